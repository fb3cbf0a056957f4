import {
  retryDelay,
  shorten,
  type Outcome,
  type Reason,
  type RetryPolicy,
  type Status,
} from '@belfry/core';
import type { Delivery, Receipt } from '@belfry/schemas';

const MAX_DETAIL = 500;

/** What an attempt means for its delivery. */
export interface Verdict {
  status: Status;
  reason?: Reason;
  detail?: string | undefined;
  retryAt?: number;
}

export interface Policy {
  retry: RetryPolicy;
  onUnknown: 'resend' | 'hold';
}

/** The one place where a provider's outcome is interpreted. `failures` includes this attempt. */
export function judge(outcome: Outcome, policy: Policy, failures: number, now: number): Verdict {
  const retryOr = (status: Status): Verdict => {
    if (failures >= policy.retry.attempts) return { status, reason: 'exhausted' };
    const retryAt = now + retryDelay(policy.retry, failures, outcome.retryAfter);
    return { status: 'waiting', reason: 'retry', retryAt };
  };

  switch (outcome.kind) {
    case 'sent':
      return { status: 'sent' };
    case 'rejected':
    case 'dead-address':
      return { status: 'failed', reason: outcome.kind };
    case 'retry':
      return retryOr('failed');
    case 'unknown':
      if (policy.onUnknown === 'hold') return { status: 'unknown', reason: 'no-answer' };
      return retryOr('unknown');
  }
}

export function receiptOf(
  { id, run, attempt, channel }: Delivery,
  verdict: Verdict,
  outcome?: Outcome,
  address?: string,
): Receipt {
  const detail = outcome?.detail ?? verdict.detail;
  return {
    deliveryId: id,
    run,
    attempt,
    at: Date.now(),
    status: verdict.status,
    reason: verdict.reason ?? null,
    outcome: outcome?.kind ?? null,
    channel,
    address: address ?? null,
    providerId: outcome?.providerId ?? null,
    code: outcome?.code ?? null,
    detail: detail === undefined ? null : shorten(detail, MAX_DETAIL),
    retryAt: verdict.retryAt ?? null,
  };
}
