import { expect, test } from 'vitest';
import { retryDelay } from './retry.ts';

const policy = { attempts: 10, delay: 1000, maxDelay: 5000 };

test('the delay doubles up to its maximum', () => {
  const delays = [1, 2, 3, 4, 5].map((failures) => retryDelay(policy, failures, 0, 0));
  expect(delays).toEqual([1000, 2000, 4000, 5000, 5000]);
});

test('jitter adds up to half', () => {
  expect(retryDelay(policy, 2, 0, 1)).toBe(3000);
});

test('Retry-After lengthens the wait, up to a day, and never shortens it', () => {
  const delays = [10, 60_000, 1e15].map((retryAfter) => retryDelay(policy, 1, retryAfter, 0));
  expect(delays).toEqual([1000, 60_000, 86_400_000]);
});
