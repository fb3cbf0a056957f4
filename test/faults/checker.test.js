import { expect, test } from 'vitest';
import { check, demandNoViolations } from './checker.js';

/** Two events with one key and one piece of poison, with nothing amiss. */
function soundRecords() {
  const events = [1, 2].map((number) => ({
    id: `e${number}`,
    number,
    key: 'k',
    recipients: ['r'],
  }));
  const each = (fields) => events.map(({ id }) => ({ eventId: id, recipient: 'r', ...fields(id) }));
  const sent = () => [{ run: 1, attempt: 1, outcome: 'sent' }];
  const poison = { key: 'p', value: Buffer.from('{'), reason: 'unreadable' };
  return {
    acknowledged: { events, poison: [poison] },
    ledger: each((id) => ({ webhookId: `d-${id}`, answer: 'accepted' })),
    stored: {
      deliveries: each((id) => ({ _id: `d-${id}`, status: 'sent', responses: sent() })),
      notifications: each(() => ({ inbox: true })),
      deadLetters: [{ ...poison, key: Buffer.from('p') }],
    },
    crashes: [],
  };
}

/** The first event's call goes unanswered, and is made again after the second event's. */
function resend({ ledger, stored }, changes) {
  ledger.push({ ...ledger[0], ...changes });
  ledger[0].answer = 'none';
  stored.deliveries[0].responses = [
    { run: 1, attempt: 1, outcome: 'unknown' },
    { run: 1, attempt: 2, outcome: 'sent' },
  ];
}

const ALLOWED = {
  'nothing amiss': () => undefined,
  'a second copy after an unknown': (records) => resend(records),
  'a refused call': ({ ledger }) => ledger.unshift({ ...ledger[0], answer: 'refused' }),
  'a retry that is overtaken': ({ ledger, stored }) => {
    ledger.reverse();
    stored.deliveries[0].responses[0].attempt = 2;
  },
};

const FORBIDDEN = [
  ['lost', 'an event that never arrives', ({ ledger }) => ledger.pop()],
  ['lost', 'an event that is only refused', ({ ledger }) => (ledger[0].answer = 'refused')],
  ['duplicate', 'a second copy with no unknown', ({ ledger }) => ledger.push(ledger[1])],
  [
    'duplicate',
    'a third copy after one unknown',
    (records) => {
      resend(records);
      records.ledger.push(records.ledger[2]);
    },
  ],
  ['id', 'a second copy with a new id', (records) => resend(records, { webhookId: 'new' })],
  ['status', 'a pending delivery', ({ stored }) => (stored.deliveries[0].status = 'pending')],
  ['status', 'a missing delivery', ({ stored }) => stored.deliveries.pop()],
  ['status', 'an invented answer', ({ ledger }) => (ledger[0].answer = 'none')],
  ['inbox', 'a missing item', ({ stored }) => stored.notifications.pop()],
  ['inbox', 'a second item', ({ stored }) => stored.notifications.push(stored.notifications[0])],
  ['stray', 'a wrong recipient', ({ ledger }) => ledger.push({ ...ledger[0], recipient: 'x' })],
  ['order', 'a swap within a key', ({ ledger }) => ledger.reverse()],
  ['poison', 'poison that vanishes', ({ stored }) => stored.deadLetters.pop()],
  ['poison', 'poison without its bytes', ({ stored }) => (stored.deadLetters[0].value = null)],
  [
    'poison',
    'poison with a wrong reason',
    ({ stored }) => (stored.deadLetters[0].reason = 'error'),
  ],
  ['dead-letter', 'any other dead letter', ({ stored }) => stored.deadLetters.push({ key: null })],
  ['crash', 'a process that exits', ({ crashes }) => crashes.push('router-1 exited')],
];

test.each(Object.entries(ALLOWED))('the checker allows %s', (_name, change) => {
  const records = soundRecords();
  change(records);
  expect(check(records).violations).toEqual([]);
});

test.each(FORBIDDEN)('the rule "%s" catches %s', (rule, _name, change) => {
  const records = soundRecords();
  change(records);
  expect(() => demandNoViolations(check(records))).toThrow(`\n${rule}: 1\n`);
});
