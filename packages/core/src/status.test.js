import { expect, test } from 'vitest';
import { rankOf } from './status.ts';

test('responses rank by run, then by whether a provider took the message, then by attempt', () => {
  const ascending = [
    [1, 1, 'attempt', 'waiting'],
    [1, 1, 'attempt', 'unknown'],
    [1, 1, 'attempt', 'failed'],
    [1, 2, 'attempt', 'waiting'],
    [1, 2, 'check', 'skipped'],
    [1, 100, 'attempt', 'failed'],
    [1, 1, 'attempt', 'sent'],
    [1, 1, 'webhook', 'failed'],
    [1, 2, 'attempt', 'sent'],
    [1, 1, 'webhook', 'delivered'],
    [2, 1, 'attempt', 'waiting'],
  ];
  const ranks = ascending.map(([run, attempt, source, status]) => {
    return rankOf({ run, attempt, source, status });
  });
  expect(ranks).toEqual([...new Set(ranks)].sort((a, b) => a - b));
});
