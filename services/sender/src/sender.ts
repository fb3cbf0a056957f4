import {
  outgoing,
  recipientOrder,
  topics,
  type Actor,
  type Envelope,
  type Outgoing,
  type Publish,
} from '@belfry/bus';
import { BULK_LANE, type Logger, type Outcome } from '@belfry/core';
import type { Delivery, Receipt } from '@belfry/schemas';
import type { Outlet } from './outlet.ts';
import { planAttempt, type Plan, type PlanTools } from './plan.ts';
import { recover } from './recover.ts';
import { judge, receiptOf } from './verdict.ts';

/** A plan that has waited longer than this for a slot is made again. */
const MAX_PLAN_AGE = 1000;

const ABANDONED: Outcome = { kind: 'unknown', detail: 'the sender stopped before it reported' };

interface Tools extends PlanTools {
  publish: Publish;
  lane: string;
  log: Logger;
  stopping: AbortSignal;
}

/** Checks, renders, claims, sends and reports the deliveries of one channel in one lane. */
export function sender(tools: Tools, outlet: Outlet): Actor<Delivery> {
  const { store, publish, lane, log, stopping } = tools;
  const { channel } = outlet;

  function report(delivery: Delivery, plan: Plan, outcome: Outcome, failures: number): Receipt {
    const policy = { retry: plan.retry ?? channel.retry, onUnknown: channel.onUnknown };
    const address = 'message' in plan ? plan.message.address : undefined;
    return receiptOf(delivery, judge(outcome, policy, failures, Date.now()), outcome, address);
  }

  /** Even a skip is claimed, as it must not hide an attempt that an earlier process began. */
  async function attemptOnce(delivery: Delivery, plan: Plan): Promise<Receipt | undefined> {
    const { id, run, attempt } = delivery;
    if (!(await store.claims.take({ id, run, attempt, timeout: channel.timeout })))
      return undefined;
    if ('skip' in plan) return receiptOf(delivery, { status: 'skipped', ...plan.skip });
    if ('error' in plan) {
      return receiptOf(delivery, { status: 'failed', reason: 'error', detail: plan.error });
    }

    const outcome = await outlet.send(plan.message);
    if (outcome.kind === 'rejected') {
      // A wrong password looks like this, and fails every message until somebody notices.
      const fields = { channel: channel.name, eventId: delivery.eventId, code: outcome.code };
      log.warn(fields, 'the provider refused a message');
    }
    const failed = outcome.kind === 'retry' || outcome.kind === 'unknown';
    const failures = failed
      ? await store.attempts.countFailure({ deliveryId: id, run, attempt })
      : 0;
    return report(delivery, plan, outcome, failures);
  }

  async function settle(delivery: Delivery): Promise<Receipt | undefined> {
    const plannedAt = Date.now();
    let plan = await planAttempt(tools, delivery);
    let receipt: Receipt | undefined;

    await outlet.takeSlot(lane === BULK_LANE);
    try {
      if (Date.now() - plannedAt > MAX_PLAN_AGE) plan = await planAttempt(tools, delivery);
      receipt = await attemptOnce(delivery, plan);
    } finally {
      outlet.releaseSlot();
    }
    if (receipt) {
      await store.attempts.keep(receipt);
      return receipt;
    }

    const found = await recover(store, delivery, stopping);
    if (found !== 'abandoned') return found === 'settled' ? undefined : found;
    const unknown = report(delivery, plan, ABANDONED, delivery.attempt);
    // The silent sender may yet wake and report a success, so the reason for a resend goes first.
    if (unknown.retryAt !== null) await publish([outgoing.receipt(lane, unknown)]);
    return unknown;
  }

  function followUp(delivery: Delivery, receipt: Receipt, envelope: Envelope): Outgoing[] {
    const { reason, retryAt, code, detail } = receipt;
    if (retryAt !== null) {
      return [
        outgoing.laterDelivery(lane, { ...delivery, attempt: delivery.attempt + 1 }, retryAt),
      ];
    }
    if (reason !== 'exhausted' && reason !== 'error') return [];
    const cause = [code, detail].filter(Boolean).join(' ');
    return [envelope.deadLetter({ id: `${delivery.id}-${delivery.run}`, reason, detail: cause })];
  }

  return {
    name: `sender.${channel.name}.${lane}`,
    mailbox: topics.deliveries(channel.name, lane),
    // More than there are slots, so that the next messages are rendered by the time one is free.
    concurrency: Math.max(200, channel.concurrency * 8),
    orderKey: recipientOrder,
    eventId: ({ eventId }) => eventId,

    async handle(delivery, envelope) {
      const receipt = await settle(delivery);
      if (!receipt) return [];
      // The receipt goes last, so that a stored answer proves that its follow-up is on Kafka.
      await publish(followUp(delivery, receipt, envelope));
      return [outgoing.receipt(lane, receipt)];
    },
  };
}
