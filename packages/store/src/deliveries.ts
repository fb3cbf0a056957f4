import { batched, groupBy, rankOf, type Attempt, type Reason, type Status } from '@belfry/core';
import type { Collection } from 'mongodb';
import { FORMAT_VERSION, SMALL_DOCUMENT_BYTES, startingWith, type Access } from './access.ts';

export interface StoredResponse extends Attempt {
  /** `check` is an attempt that ended before the provider was called. */
  source: 'attempt' | 'webhook' | 'check';
  outcome: string;
  at: Date;
  providerId?: string | undefined;
  address?: string | undefined;
  code?: string | undefined;
  detail?: string | undefined;
}

export interface DeliveryState {
  status: Status;
  reason?: Reason | undefined;
  detail?: string | undefined;
  dueAt?: Date | undefined;
}

export interface NewDelivery extends DeliveryState {
  _id: string;
  eventId: string;
  recipient: string | null;
  channel: string;
}

export interface StoredDelivery extends NewDelivery {
  v: number;
  /** The latest attempt claimed, as `stepOf` numbers it, with the claim's token and deadline. */
  step: number;
  claim?: string;
  deadline?: Date;
  /** The rank of the response that set the status. */
  rank: number;
  responses?: StoredResponse[];
}

interface Answer {
  id: string;
  state: DeliveryState;
  response: StoredResponse;
}

export function deliveryCollection(access: Access): Collection<StoredDelivery> {
  return access.db.collection('deliveries');
}

function setState({ status, ...rest }: DeliveryState, rank: number) {
  const $set: Partial<StoredDelivery> = { status, rank, ...rest };
  const $unset: Record<string, true> = {};
  for (const name of ['reason', 'detail', 'dueAt'] as const) {
    if (rest[name] === undefined) $unset[name] = true;
  }
  return { $set, $unset };
}

/** A busy channel gets many answers that say the same in one millisecond. They share an update. */
function groupAlike(answers: Answer[]) {
  return [...groupBy(answers, ({ state, response }) => JSON.stringify([state, response])).values()];
}

/** A response that outranks all before it cannot be among them, so it needs no check for repeats. */
function advance(alike: [Answer, ...Answer[]]) {
  const [{ state, response }] = alike;
  const { run, attempt, source } = response;
  const rank = rankOf({ run, attempt, source, status: state.status });
  return {
    updateMany: {
      filter: { _id: { $in: alike.map(({ id }) => id) }, rank: { $lt: rank } },
      update: { ...setState(state, rank), $push: { responses: response } },
    },
  };
}

function appendIfNew({ id, response }: Answer) {
  const { source, run, attempt, outcome, code } = response;
  return {
    updateOne: {
      filter: {
        _id: id,
        responses: { $not: { $elemMatch: { source, run, attempt, outcome, code } } },
      },
      update: { $push: { responses: response } },
    },
  };
}

export function deliveriesIn(access: Access) {
  const collection = deliveryCollection(access);
  const insert = batched((all: StoredDelivery[]) =>
    access.insertNew(collection, all, () => SMALL_DOCUMENT_BYTES),
  );

  return {
    /**
     * Stores a delivery unless it exists, and returns the one that stands. One seen again may turn
     * a subscription's skip into a send, never the reverse.
     */
    async add(delivery: NewDelivery): Promise<StoredDelivery> {
      const document = { v: FORMAT_VERSION, step: 0, rank: 0, ...delivery };
      const earlier = await insert(document);
      if (!earlier) return document;
      const revives =
        earlier.reason === 'unsubscribed' && earlier.step === 0 && delivery.status !== 'skipped';
      if (!revives) return earlier;

      const filter = { _id: delivery._id, reason: 'unsubscribed', step: 0 } as const;
      await access.mongo(() => collection.replaceOne(filter, document));
      return document;
    },

    find: batched((ids: string[]) => access.findEach(collection, ids)),

    findByProviderId: batched(async (wanted: { channel: string; providerId: string }[]) => {
      const providerIds = wanted.map(({ providerId }) => providerId);
      const found = await access.find(collection, { 'responses.providerId': { $in: providerIds } });
      const byKey = new Map<string, StoredDelivery>();
      for (const delivery of found) {
        for (const { providerId = '' } of delivery.responses ?? []) {
          byKey.set(`${delivery.channel}\n${providerId}`, delivery);
        }
      }
      return wanted.map(({ channel, providerId }) => byKey.get(`${channel}\n${providerId}`));
    }),

    /** Adds a response once, and moves the status if the response outranks the others. */
    record: batched(async (answers: Answer[]) => {
      const write = (updates: ReturnType<typeof advance | typeof appendIfNew>[]) =>
        access.mongo(() => collection.bulkWrite(updates, { ordered: false }));
      const { modifiedCount } = await write(groupAlike(answers).map(advance));
      if (modifiedCount < answers.length) await write(answers.map(appendIfNew));
      return undefined;
    }),

    /** Those whose ids start with the prefix and come after `after`, in id order. */
    range(prefix: string, after: string | undefined, limit: number) {
      const filter = { _id: startingWith(prefix, after) };
      return access.find(collection, filter, { sort: { _id: 1 }, limit });
    },
  };
}
