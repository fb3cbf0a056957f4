import { simpleParser } from 'mailparser';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { until } from '../support/until.js';
import { on, outcomes, startBelfry } from './support/belfry.js';
import { kcat, recordsOn } from './support/kafka.js';

let belfry;

beforeAll(async () => {
  belfry = await startBelfry();
  await belfry.api('PUT', '/v1/recipients/ada', { name: 'Ada' });
});

afterAll(() => belfry?.close());

function ping(answers, more) {
  return belfry.send({ type: 'ping', to: 'ada', params: { answers }, ...more });
}

test('an event from kcat arrives as an email and an SMS, and ends delivered', async () => {
  const to = { id: 'kim', name: "O'Neil & Co", email: 'kim@forum.example', phone: '+15005550110' };
  const event = { id: 'from-kcat', type: 'greeting', params: { text: '1 < 2 {{ x }}' }, to };
  await kcat(belfry, JSON.stringify(event));

  await belfry.finished('from-kcat', 2);
  const trace = await belfry.traceWhen('from-kcat', (now) => {
    return on(now, 'sms').status === 'delivered' && on(now, 'sms').responses.length === 3;
  });

  const [email] = belfry.sandbox.messages.filter((each) => each.to === to.email);
  expect(await simpleParser(email.body)).toMatchObject({
    subject: "For O'Neil & Co",
    html: expect.stringContaining('<p>1 &lt; 2 {{ x }}</p>'),
    text: expect.stringContaining('1 < 2 {{ x }}'),
  });
  expect(on(trace, 'email')).toMatchObject({
    recipient: 'kim',
    status: 'sent',
    responses: [{ outcome: 'sent', providerId: email.id, address: to.email }],
  });

  const [sms] = belfry.sandbox.messages.filter((each) => each.to === to.phone);
  expect(sms.body).toBe("O'Neil & Co: 1 < 2 {{ x }} (cheerful)");
  expect(on(trace, 'sms').responses).toMatchObject([
    { source: 'attempt', outcome: 'sent', providerId: sms.id },
    { source: 'webhook', outcome: 'progress', providerId: sms.id },
    { source: 'webhook', outcome: 'delivered', providerId: sms.id },
  ]);
});

describe('retries', () => {
  test('a provider that fails twice and then succeeds gives one message and three responses', async () => {
    const id = await ping([503, 500]);
    const [delivery] = (await belfry.finished(id)).deliveries;
    await belfry.drained('hook');

    expect(delivery.status).toBe('sent');
    expect(delivery).not.toHaveProperty('reason');
    expect((await belfry.trace(id)).deliveries[0].responses).toMatchObject([
      { attempt: 1, outcome: 'retry', code: '503' },
      { attempt: 2, outcome: 'retry', code: '500' },
      { attempt: 3, outcome: 'sent', code: '200' },
    ]);
    expect(belfry.provider.about(id)).toMatchObject(
      [503, 500, 200].map((answer) => ({ id: delivery.id, answer })),
    );
  });

  test('Retry-After is obeyed, and the wait holds up nothing behind it', async () => {
    const throttled = await ping([{ status: 429, headers: { 'retry-after': '3600' } }], {
      key: 'k',
    });
    const next = await ping([], { key: 'k' });

    expect((await belfry.finished(next)).deliveries[0].status).toBe('sent');
    const trace = await belfry.traceWhen(throttled, (now) => on(now, 'hook').status === 'waiting');
    const { reason, dueAt, responses } = on(trace, 'hook');
    expect(reason).toBe('retry');
    expect(Date.parse(dueAt) - Date.parse(responses[0].at)).toBeGreaterThan(3_599_000);
  });

  test('an exhausted delivery fails and becomes a dead letter', async () => {
    const id = await ping([500, 500, 500]);
    await belfry.finished(id);
    const trace = await belfry.traceWhen(id, ({ deadLetters }) => deadLetters.length > 0);

    expect(trace.deliveries).toMatchObject([{ status: 'failed', reason: 'exhausted' }]);
    expect(trace.deadLetters).toMatchObject([
      { reason: 'exhausted', consumer: 'sender.hook.default' },
    ]);
    expect(belfry.provider.about(id)).toHaveLength(3);
  });

  test("a notifier overrides its channel's number of attempts", async () => {
    const id = await ping([500], { type: 'ping.once' });
    expect((await belfry.finished(id)).deliveries[0].reason).toBe('exhausted');
    expect(belfry.provider.about(id)).toHaveLength(1);
  });

  test('a refusal is not retried', async () => {
    const [delivery] = (await belfry.finished(await ping([422]))).deliveries;
    expect(delivery).toMatchObject({ status: 'failed', reason: 'rejected' });
    expect(outcomes(delivery)).toEqual(['rejected']);
  });

  test('a call with no answer is recorded as unknown, and resent with the same id', async () => {
    const id = await ping(['reset']);
    const { deliveries } = await belfry.traceWhen(id, (now) => on(now, 'hook')?.responses[1]);
    expect(deliveries[0].status).toBe('sent');
    expect(outcomes(deliveries[0])).toEqual(['unknown', 'sent']);
    expect(belfry.provider.about(id).map((each) => each.id)).toEqual(
      Array(2).fill(deliveries[0].id),
    );
  });

  test('a channel that holds does not resend it', async () => {
    const id = await ping([504], { type: 'ping.careful' });
    const { deliveries } = await belfry.finished(id);
    await belfry.drained('careful');
    expect(deliveries).toMatchObject([{ status: 'unknown', reason: 'no-answer' }]);
    expect(belfry.provider.about(id)).toHaveLength(1);
  });
});

describe('the same event id twice', () => {
  test('is one event, whose first content wins', async () => {
    const event = { id: 'twice', type: 'ping', to: 'ada', params: { version: 1 } };
    await belfry.api('POST', '/v1/events', [event, event]);
    await belfry.finished('twice');
    await belfry.send({ ...event, to: ['ada', 'kim'], params: { version: 2 } });
    await belfry.drained('hook');

    const trace = await belfry.trace('twice');
    expect(trace.event.params).toEqual({ version: 1 });
    expect(trace.notifications).toHaveLength(1);
    expect(trace.deliveries.map(outcomes)).toEqual([['sent']]);
    expect(belfry.provider.about('twice')).toHaveLength(1);
  });
});

describe('order', () => {
  test('events with one key arrive in order', async () => {
    const numbers = Array.from({ length: 60 }, (_, number) => number);
    const lines = numbers.map((number) => {
      return `order-7|${JSON.stringify({ type: 'ping', to: 'ada', params: { ordered: number } })}`;
    });
    await kcat(belfry, lines.join('\n'), '-K', '|');

    const arrived = () =>
      belfry.provider.requests.flatMap(({ body }) => body.params?.ordered ?? []);
    await until(() => arrived().length === numbers.length);
    expect(arrived()).toEqual(numbers);
  });

  test('a slow call delays only its own key', async () => {
    const slow = await ping(['stall'], { key: 'slow' });
    const behind = await ping([], { key: 'slow' });
    await belfry.traceWhen(behind, ({ deliveries }) => deliveries.length > 0);
    await until(() => belfry.provider.about(slow).length > 0);

    await belfry.finished(await ping([], { key: 'other' }));
    expect(belfry.provider.about(behind)).toEqual([]);
    belfry.provider.release();
    expect((await belfry.finished(behind)).deliveries[0].status).toBe('sent');
  });
});

describe('time', () => {
  test('each channel waits as long as its notifier says', async () => {
    const id = await ping([], { type: 'ping.later' });
    const trace = await belfry.traceWhen(id, (now) => on(now, 'careful')?.status === 'sent');
    expect(on(trace, 'hook')).toMatchObject({ status: 'waiting', reason: 'wait', responses: [] });
    expect(belfry.provider.about(id)).toMatchObject([{ path: '/careful' }]);
  });

  test('nobody is told before sendAt', async () => {
    const sendAt = Date.now() + 1500;
    const distant = await ping([], { sendAt: '2999-01-01T00:00:00Z' });
    const { deliveries } = await belfry.finished(await ping([], { sendAt }));

    expect(Date.parse(deliveries[0].responses[0].at)).toBeGreaterThanOrEqual(sendAt);
    await belfry.drained('hook');
    expect(await belfry.trace(distant)).toMatchObject({ notifications: [], deliveries: [] });
  });

  test('nothing is sent after expiresAt', async () => {
    const id = await ping([], { expiresAt: '2020-01-01T00:00:00Z' });
    const { deliveries } = await belfry.finished(id);
    expect(deliveries).toMatchObject([{ status: 'skipped', reason: 'expired', responses: [] }]);
    expect(belfry.provider.about(id)).toEqual([]);
  });

  test('a condition is asked at the last moment', async () => {
    await ping(['stall'], { key: 'unread' });
    const id = await ping([], { type: 'ping.unless-read', key: 'unread' });
    const { notifications } = await belfry.traceWhen(id, (now) => now.notifications.length > 0);
    await belfry.api('PATCH', `/v1/recipients/ada/notifications/${notifications[0].id}`, {
      read: true,
    });

    const { deliveries } = await belfry.traceWhen(id, (now) => {
      belfry.provider.release();
      return on(now, 'hook')?.status === 'skipped';
    });
    expect(deliveries[0].reason).toBe('condition');
  });
});

describe('a notifier', () => {
  test('can name its own lane, and send without an inbox item', async () => {
    const trace = await belfry.finished(await ping([], { type: 'ping.urgent' }));
    expect(trace.deliveries[0].status).toBe('sent');
    expect(trace.notifications).toMatchObject([{ inbox: false }]);
    expect(await recordsOn(belfry, 'deliveries.hook.urgent')).toBe(1);
  });

  test("can compute a provider's option", async () => {
    const id = await ping([], { type: 'ping.computed' });
    await belfry.finished(id);
    expect(belfry.provider.about(id)[0].headers['x-name']).toBe('Ada');
  });

  test('can broadcast with no recipients', async () => {
    const id = await belfry.send({ type: 'announcement', params: { version: 3 } });
    expect((await belfry.finished(id)).deliveries).toMatchObject([
      { recipient: null, status: 'sent' },
    ]);
    expect(belfry.provider.about(id)[0].body).toMatchObject({ params: { version: 3 } });
  });

  test('whose template fails for one recipient still reaches the others', async () => {
    const id = await belfry.send({ type: 'broken', to: ['ada', { id: 'seven', name: '7' }] });
    await belfry.finished(id, 2);
    const trace = await belfry.traceWhen(id, ({ deadLetters }) => deadLetters.length > 0);

    const statuses = Object.fromEntries(
      trace.deliveries.map((each) => [each.recipient, each.status]),
    );
    expect(statuses).toEqual({ ada: 'failed', seven: 'sent' });
    expect(trace.deadLetters[0].detail).toContain('templates/broken/hook.json.liquid');
  });
});
