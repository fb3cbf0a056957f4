import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { until } from '../support/until.js';
import { on, startBelfry } from './support/belfry.js';
import { recordsOn } from './support/kafka.js';

let belfry;

beforeAll(async () => {
  belfry = await startBelfry();
  for (const id of ['ada', 'kim', 'sam', '42']) await belfry.api('PUT', `/v1/recipients/${id}`, {});
});

afterAll(() => belfry?.close());

function byRecipient(list, describeOne) {
  return Object.fromEntries(list.map((each) => [each.recipient, describeOne(each)]));
}

function results({ deliveries }) {
  return byRecipient(deliveries, ({ status, reason }) => reason ?? status);
}

describe('recipients', () => {
  test('a number is read as an id, and a single `to` as a list', async () => {
    const id = await belfry.send({ id: 1234, type: 'ping', to: 42 });
    expect(id).toBe('1234');
    expect(results(await belfry.finished(id))).toEqual({ 42: 'sent' });
  });

  test('one that is only an address takes its id from it', async () => {
    const to = [{ email: 'Lee@Forum.example' }, { phone: '+1 500 555-0111' }];
    const trace = await belfry.finished(await belfry.send({ type: 'ping', to }), 2);
    expect(results(trace)).toEqual({ 'lee@forum.example': 'sent', '+15005550111': 'sent' });
  });

  test('an unknown one, a missing address and the actor are recorded skips', async () => {
    const event = {
      type: 'greeting',
      params: { text: 'hi' },
      to: ['ghost', 'ada', 'kim'],
      actor: 'kim',
    };
    const trace = await belfry.finished(await belfry.send(event), 6);
    expect(results(trace)).toEqual({ ghost: 'unknown-recipient', ada: 'no-address', kim: 'actor' });
    expect(trace.deliveries.map(({ status }) => status)).toEqual(Array(6).fill('skipped'));
  });

  test('an unknown one is recorded even when the notifier has no channels', async () => {
    const id = await belfry.send({ type: 'note', to: 'ghost' });
    const { notifications } = await belfry.traceWhen(id, (now) => now.notifications.length > 0);
    expect(notifications).toMatchObject([{ inbox: false, reason: 'unknown-recipient' }]);
  });

  test('fifty simultaneous events that name one new one make fifty notifications', async () => {
    const event = { type: 'note', to: { id: 'newcomer', name: 'New' } };
    await Promise.all(Array.from({ length: 50 }, () => belfry.send(event)));
    await belfry.drained('hook');
    expect(await belfry.api('GET', '/v1/recipients/newcomer')).toEqual({
      id: 'newcomer',
      name: 'New',
    });
    expect(await belfry.api('GET', '/v1/recipients/newcomer/counts')).toMatchObject({ total: 50 });
  });

  test('inline fields apply to their event and leave the stored ones alone', async () => {
    const stored = { id: 'pat', name: 'Pat', email: 'pat@forum.example' };
    await belfry.api('PUT', '/v1/recipients/pat', stored);
    const to = { id: 'pat', email: 'other@forum.example' };
    await belfry.finished(await belfry.send({ type: 'greeting', params: { text: 'hi' }, to }), 2);

    expect(belfry.sandbox.messages).toMatchObject([
      { to: 'other@forum.example', subject: 'For Pat' },
    ]);
    expect(await belfry.api('GET', '/v1/recipients/pat')).toEqual(stored);
  });

  test('ids and params that look like paths or query operators stay data', async () => {
    const id = '$where/a.b?c#d é';
    const params = { $set: { 'a.b': 1 }, 'nul\0': true };
    await belfry.api('PUT', `/v1/recipients/${encodeURIComponent(id)}`, { attributes: params });
    const trace = await belfry.finished(await belfry.send({ id, type: 'ping', to: id, params }));
    expect(results(trace)).toEqual({ [id]: 'sent' });
    expect(belfry.provider.about(id)[0].body.params).toEqual(params);
  });
});

describe('roles and subscriptions', () => {
  const subscribe = (id, row) => belfry.api('PUT', `/v1/recipients/${id}/subscriptions`, row);

  test('someone who holds two roles is told once, if either is on', async () => {
    for (const id of ['ada', 'kim']) await subscribe(id, { role: 'reviewer', enabled: false });
    const params = { author: 'ada', reviewers: ['ada', 'kim', 'sam'] };
    const trace = await belfry.finished(await belfry.send({ type: 'review', params }), 3);
    expect(results(trace)).toEqual({ ada: 'sent', kim: 'unsubscribed', sam: 'sent' });
  });

  test('a role met on a later page turns a skip into a send', async () => {
    await belfry.api('PUT', '/v1/recipients/late', {});
    await subscribe('late', { role: 'recipient', enabled: false });
    const to = ['late', { group: 'numbered', args: { count: 1001 } }];
    const id = await belfry.send({ type: 'review', to, params: { author: 'late' } });

    await until(() => belfry.provider.about(id).length === 1002, { interval: 200 });
    const trace = await belfry.finished(id, 1002);
    expect(results(trace).late).toBe('sent');
    const late = trace.notifications.find(({ recipient }) => recipient === 'late');
    expect(late).toMatchObject({
      inbox: true,
      roles: expect.arrayContaining(['recipient', 'author']),
    });
  });

  test('two concurrent opt-outs both hold, and the inbox stays on', async () => {
    await belfry.api('PUT', '/v1/recipients/quiet', {
      email: 'q@forum.example',
      phone: '+15005550112',
    });
    await subscribe('quiet', { type: 'greeting', channel: 'email', enabled: true });
    await Promise.all(
      ['email', 'sms'].map((channel) => subscribe('quiet', { channel, enabled: false })),
    );

    const id = await belfry.send({ type: 'greeting', params: { text: 'hi' }, to: 'quiet' });
    await belfry.drained('email');
    const trace = await belfry.trace(id);
    expect(on(trace, 'email').detail).toBe('the recipient switched off channel email');
    expect(on(trace, 'sms').reason).toBe('unsubscribed');
    expect(trace.notifications[0].inbox).toBe(true);
  });
});

describe('groups', () => {
  test('a stored group of several pages takes the bulk lane, and tells each member once', async () => {
    const members = Array.from({ length: 2500 }, (_, index) => `m${index}`);
    await belfry.api('POST', '/v1/groups/all/members', { add: [...members, 'gone'] });
    await belfry.api('POST', '/v1/groups/all/members', { remove: ['gone'] });
    await belfry.api('POST', '/v1/groups/all-stars/members', { add: ['outsider'] });
    const before = await recordsOn(belfry, 'candidates.default');

    const id = await belfry.send({ type: 'ping', to: [{ group: 'all' }, 'm2400'] });
    const trace = await belfry.finished(id, members.length);
    expect(trace.deliveries.map(({ recipient }) => recipient).sort()).toEqual(members.sort());
    expect(await recordsOn(belfry, 'candidates.default')).toBe(before);
  });

  test('members are listed in pages', async () => {
    await belfry.api('POST', '/v1/groups/three/members', { add: ['c', 'a', 'b', 'a'] });
    const first = await belfry.api('GET', '/v1/groups/three/members?limit=2');
    const second = await belfry.api('GET', `/v1/groups/three/members?limit=2&cursor=${first.next}`);
    expect([first.items, second]).toEqual([['a', 'b'], { items: ['c'], next: null }]);
  });

  test('someone who joins later does not get an old event that is sent again', async () => {
    const event = { id: 'old', type: 'ping', to: { group: 'club' } };
    await belfry.api('POST', '/v1/groups/club/members', { add: ['ada'] });
    await belfry.finished(await belfry.send(event));
    await belfry.api('POST', '/v1/groups/club/members', { add: ['kim'] });
    await belfry.send(event);
    await belfry.drained('hook');
    expect(results(await belfry.trace('old'))).toEqual({ ada: 'sent' });
  });

  test('an invalid member is a recorded skip, and the others are told', async () => {
    const trace = await belfry.finished(
      await belfry.send({ type: 'ping', to: { group: 'untidy' } }),
      3,
    );
    expect(results(trace)).toEqual({
      local: 'invalid-recipient',
      '""': 'invalid-recipient',
      ada: 'sent',
    });
    expect(trace.deliveries.find(({ recipient }) => recipient === 'local').detail).toMatch(
      /^phone: /,
    );
  });

  test('arguments for a group with no function are a dead letter', async () => {
    const id = await belfry.send({ type: 'note', to: { group: 'numbred', args: { count: 1 } } });
    const { deadLetters } = await belfry.traceWhen(id, (now) => now.deadLetters.length > 0);
    expect(deadLetters[0].detail).toContain('no function in the catalog');
  });

  test("a keyed event's last page is not overtaken by the next event's first", async () => {
    await belfry.api('PUT', '/v1/recipients/watcher', {});
    const crowd = Array.from({ length: 3000 }, (_, index) => `stranger-${index}`);
    await belfry.api('POST', '/v1/events', [
      { id: 'opened', type: 'ping', key: 'incident', to: [...crowd, 'watcher'] },
      { id: 'resolved', type: 'ping', key: 'incident', to: ['watcher', ...crowd.slice(0, 1000)] },
    ]);

    const told = () =>
      belfry.provider.requests.filter(({ body }) => body.recipient.id === 'watcher');
    await until(() => told().length === 2);
    expect(told().map(({ body }) => body.id)).toEqual(['opened', 'resolved']);
  });

  test('a group function that never advances is a dead letter', async () => {
    const id = await belfry.send({ type: 'note', to: { group: 'stuck' } });
    const { deadLetters } = await belfry.traceWhen(id, (now) => now.deadLetters.length > 0);
    expect(deadLetters[0].detail).toMatch(/^group stuck failed: `next`/);
  });
});

describe('the inbox', () => {
  test('lists rendered items newest first, in pages, with counts that match', async () => {
    const path = '/v1/recipients/reader';
    await belfry.api('PUT', path, { name: 'Reader' });
    const events = [1, 3, 2, 2].map((day, index) => ({
      id: `day-${index}`,
      type: 'greeting',
      to: 'reader',
      params: { text: `day ${day}` },
      occurredAt: `2026-01-0${day}T00:00:00Z`,
    }));
    await belfry.api('POST', '/v1/events', events);
    await belfry.drained('email');

    const first = await belfry.api('GET', `${path}/notifications?limit=2`);
    const second = await belfry.api('GET', `${path}/notifications?limit=2&cursor=${first.next}`);
    const items = [...first.items, ...second.items];
    expect(items.map(({ text }) => text)).toEqual(['day 3', 'day 2', 'day 2', 'day 1']);
    expect(new Set(items.map(({ id }) => id)).size).toBe(4);
    expect(second.next).toBeNull();
    expect(items[0]).toMatchObject({ title: 'Hello Reader', url: '/greetings/day-1', read: false });

    await belfry.api('PATCH', `${path}/notifications/${items[0].id}`, { read: true });
    await belfry.api('PATCH', `${path}/notifications/${items[1].id}`, { seen: true });
    expect(await belfry.api('GET', `${path}/counts`)).toEqual({ total: 4, unread: 3, unseen: 2 });

    const foreign = `/v1/recipients/ada/notifications/${items[2].id}`;
    expect((await belfry.request('PATCH', foreign, { read: true })).status).toBe(404);
  });
});
