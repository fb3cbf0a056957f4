import { expect, test } from 'vitest';
import { findOptOut } from './subscriptions.ts';

const question = { type: 'comment', roles: ['author'], channel: 'email' };
const on = (row) => ({ ...row, enabled: true });
const off = (row) => ({ ...row, enabled: false });

test.each([
  ['no rows', [], false],
  ['a row for another channel', [off({ channel: 'sms' })], false],
  ['a row for everything', [off({})], true],
  [
    'type over role and channel',
    [off({ role: 'author', channel: 'email' }), on({ type: 'comment' })],
    false,
  ],
  ['role over channel', [on({ channel: 'email' }), off({ role: 'author' })], true],
  ['a tie', [on({ channel: 'email' }), off({ channel: 'email' })], true],
])('%s', (_, rows, isOff) => {
  expect(findOptOut(rows, question) !== undefined).toBe(isOff);
  expect(findOptOut(rows.toReversed(), question) !== undefined).toBe(isOff);
});

test('one role that is on is enough', () => {
  const rows = [off({ role: 'author' })];
  expect(findOptOut(rows, { ...question, roles: ['author', 'watcher'] })).toBeUndefined();
});
