import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InvalidInput } from './errors.ts';
import { parseEvent } from './event.ts';

function fieldsRefused(event) {
  try {
    parseEvent({ type: 'ping', ...event });
  } catch (error) {
    return error.issues.map(({ field }) => field);
  }
  return [];
}

test.each([
  [{ id: '' }, 'id'],
  [{ id: 'a'.repeat(257) }, 'id'],
  [{ id: 2 ** 53 }, 'id'],
  [{ id: 1.5 }, 'id'],
  [{ id: 'half \uD83D' }, 'id'],
  [{ key: 'line\nbreak' }, 'key'],
  [{ params: [] }, 'params'],
  [{ params: '{}' }, 'params'],
  [{ to: ' ' }, 'to'],
  [{ to: [null] }, 'to[0]'],
  [{ to: [['ada']] }, 'to[0]'],
  [{ to: [{ name: 'Nobody' }] }, 'to[0].id'],
  [{ to: { id: 'ada', phone: '5550110' } }, 'to.phone'],
  [{ to: { id: 'ada', email: 'a@b.example\r\nBcc: c@d.example' } }, 'to.email'],
  [{ to: { id: 'ada', timeZone: 'Mars/Olympus' } }, 'to.timeZone'],
  [{ to: { id: 'ada', mail: 'a@b.example' } }, 'to.mail'],
  [{ to: { group: 'all', id: 'ada' } }, 'to.id'],
  [{ to: Array(5000).fill('x'.repeat(200)) }, 'to'],
  [{ subject: { type: 'thread' } }, 'subject.id'],
  [{ sendAt: '2026-01-02 10:00' }, 'sendAt'],
  [{ sendAt: '2026-01-02T10:00:00' }, 'sendAt'],
  [{ occurredAt: 1_767_225_600 }, 'occurredAt'],
])('case %# is refused, naming its field', (event, field) => {
  expect(fieldsRefused(event)).toEqual([field]);
});

test('null stands for a field that is not set', () => {
  const event = parseEvent({ type: 'ping', id: null, params: null, to: null, sendAt: null });
  expect(event).toEqual({ type: 'ping', params: {}, to: [] });
});

test('times are read with their offset', () => {
  const event = parseEvent({ type: 'ping', sendAt: '2026-01-02T10:00:00+02:00', expiresAt: 2e12 });
  expect(event.sendAt).toEqual(new Date('2026-01-02T08:00:00Z'));
  expect(event.expiresAt).toEqual(new Date(2e12));
});

test.each(['2026-01-02 10:00:00+02:00', '2026-01-02T10:00:00+0200', '2026-01-02 03:00:00.000-05'])(
  '%s is read too',
  (sendAt) => {
    expect(parseEvent({ type: 'ping', sendAt }).sendAt).toEqual(new Date('2026-01-02T08:00:00Z'));
  },
);

test('an object with only an id names a stored recipient, and makes none', () => {
  expect(parseEvent({ type: 'ping', to: { id: 7, name: null } }).to).toEqual(['7']);
});

test('any JSON is either refused as invalid, or accepted in a form that is accepted again', () => {
  const optionalKeys = { requiredKeys: [] };
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.string({ minLength: 1 }));
  const inline = fc.record({ id: value, name: value, attributes: value }, optionalKeys);
  const to = fc.oneof(value, inline, fc.array(inline));
  const events = fc.record({ id: value, params: value, to, sendAt: value }, optionalKeys);

  fc.assert(
    fc.property(events, (fields) => {
      let event;
      try {
        event = parseEvent({ type: 'ping', ...fields });
      } catch (error) {
        expect(error).toBeInstanceOf(InvalidInput);
        return;
      }
      const json = JSON.stringify(event);
      expect(JSON.parse(JSON.stringify(parseEvent(JSON.parse(json))))).toEqual(JSON.parse(json));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
