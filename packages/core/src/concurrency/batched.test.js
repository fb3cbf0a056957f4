import { expect, test, vi } from 'vitest';
import { batched } from './batched.ts';

test('concurrent calls share batches of at most a thousand, and each gets its own result', async () => {
  const run = vi.fn(async (numbers) => numbers.map((number) => number * 2));
  const numbers = Array.from({ length: 2500 }, (_, number) => number);

  expect(await Promise.all(numbers.map(batched(run)))).toEqual(numbers.map((number) => number * 2));
  expect(run.mock.calls.map(([batch]) => batch.length)).toEqual([1000, 1000, 500]);
});

test('a batch that fails does not spoil later calls', async () => {
  const call = batched(vi.fn(async (items) => items).mockRejectedValueOnce(new Error('down')));
  await expect(call('first')).rejects.toThrow('down');
  expect(await call('second')).toBe('second');
});
