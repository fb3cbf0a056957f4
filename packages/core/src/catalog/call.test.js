import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { callCatalog } from './call.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a function that never returns fails, naming its place', async () => {
  const call = callCatalog('group staff', () => new Promise(() => undefined));
  await Promise.all([
    expect(call).rejects.toThrow('group staff failed: no answer within 30 s'),
    vi.advanceTimersByTimeAsync(30_000),
  ]);
});

test('time for which the process was frozen does not count against a function', async () => {
  let answer;
  const call = callCatalog('group staff', () => new Promise((resolve) => (answer = resolve)));
  // As on waking, the timers that are due fire before any answer is read.
  vi.advanceTimersByTime(60_000);
  answer('members');
  await expect(call).resolves.toBe('members');
});
