export interface RetryPolicy {
  attempts: number;
  delay: number;
  maxDelay: number;
}

/** A mistaken Retry-After must not put a delivery off for good. */
const MAX_RETRY_AFTER = 24 * 3_600_000;

/**
 * The wait after a delivery's latest failure. Jitter only lengthens it, so deliveries that failed
 * together spread out and none returns before the provider asked.
 */
export function retryDelay(
  policy: RetryPolicy,
  failures: number,
  retryAfter = 0,
  random = Math.random(),
): number {
  const backOff = Math.min(policy.delay * 2 ** (failures - 1), policy.maxDelay);
  const least = Math.max(backOff, Math.min(retryAfter, MAX_RETRY_AFTER));
  return Math.ceil(least + (backOff * random) / 2);
}
