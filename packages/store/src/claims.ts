import { randomBytes } from 'node:crypto';
import { batched, groupBy, rankOf, stepOf, type Attempt } from '@belfry/core';
import type { Access } from './access.ts';
import { deliveryCollection } from './deliveries.ts';

/** Beyond the call's timeout: time to make the claim, to keep the outcome, and for clocks to differ. */
const GRACE = 5000;
/** A claim that took longer has used too much of its grace, and is made again. */
const MAX_CLAIM_TIME = 2000;

export interface Claim extends Attempt {
  id: string;
  /** How long the call may take, in milliseconds. */
  timeout: number;
}

function kindOf(claim: Claim): string {
  return `${stepOf(claim)}:${claim.timeout}`;
}

export function claimsIn(access: Access) {
  const collection = deliveryCollection(access);

  /** Claims one attempt of many deliveries, and returns the ids won. */
  async function claimAll(alike: [Claim, ...Claim[]]): Promise<Set<string>> {
    const [{ run, attempt, timeout }] = alike;
    const ids = [...new Set(alike.map(({ id }) => id))];
    // The token lets a write whose answer was lost be repeated and recognised.
    const claim = randomBytes(9).toString('base64url');
    const step = stepOf({ run, attempt });
    // Any higher rank means that this attempt has been answered, or that a provider took another.
    const rank = { $lt: rankOf({ run, attempt, source: 'attempt', status: 'waiting' }) };
    const open = { _id: { $in: ids }, rank };

    return access.mongo(async () => {
      const started = Date.now();
      const { matchedCount } = await collection.updateMany(
        { $or: [{ step: { $lt: step } }, { step, claim }], ...open },
        { $set: { step, claim }, $max: { deadline: new Date(started + timeout + GRACE) } },
      );
      const won =
        matchedCount === ids.length ? ids : await collection.distinct('_id', { claim, ...open });
      if (Date.now() - started > MAX_CLAIM_TIME) throw new Error('a claim took over 2 s');
      return new Set(won);
    });
  }

  return {
    /** Whether this caller, and no other in any process, may make this attempt. */
    take: batched(async (claims: Claim[]) => {
      const won = new Map<string, Set<string>>();
      await Promise.all(
        [...groupBy(claims, kindOf)].map(async ([kind, alike]) =>
          won.set(kind, await claimAll(alike)),
        ),
      );
      // Deleting gives an attempt that is in the batch twice to the first caller alone.
      return claims.map((claim) => won.get(kindOf(claim))?.delete(claim.id) ?? false);
    }),
  };
}
