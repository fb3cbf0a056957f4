import { expect, onTestFinished, test } from 'vitest';
import { until } from '../support/until.js';
import { createBelfry, outcomes } from './support/belfry.js';
import { assignmentsOf, withAdmin } from './support/kafka.js';

async function create(env) {
  const belfry = await createBelfry(env);
  onTestFinished(() => belfry.close());
  return belfry;
}

function pings(count, event) {
  return Array.from({ length: count }, (_, index) => {
    return { type: 'ping', to: { id: `r${index}`, type: 'user' }, ...event };
  });
}

test('services that start together on an empty namespace each run alone', async () => {
  const belfry = await create({ BELFRY_PARTITIONS: '3', BELFRY_RETENTION: '2d' });
  const services = ['router', 'resolver', 'scheduler', 'sender:hook', 'tracker', 'gateway'];
  const processes = await Promise.all(services.map((service) => belfry.run([service])));

  const id = await belfry.send(pings(1, { params: { answers: [500] } })[0]);
  expect((await belfry.finished(id)).deliveries[0].status).toBe('sent');

  const name = `${belfry.namespace}.events`;
  await withAdmin(belfry, async (admin) => {
    expect(await admin.fetchTopicOffsets(name)).toHaveLength(3);
    const resources = [{ type: 2, name, configNames: ['retention.ms'] }];
    const described = await admin.describeConfigs({ resources });
    expect(described.resources[0].configEntries[0].configValue).toBe(String(2 * 86_400_000));
  });

  const exits = await Promise.all(processes.map((each) => each.end()));
  expect(exits.map(({ code, stderr }) => [code, stderr])).toEqual(services.map(() => [0, '']));
});

test("two senders share a channel's partitions, and a stalled channel delays no other", async () => {
  const belfry = await create({ BELFRY_PARTITIONS: '4' });
  const others = ['gateway', 'router', 'resolver', 'tracker'];
  const senders = ['sender:hook', 'sender:careful'];
  const [, first] = await Promise.all([
    belfry.run(others),
    belfry.run(senders),
    belfry.run(senders),
  ]);

  const shares = await until(async () => {
    const members = await assignmentsOf(belfry, 'sender.hook.default');
    return members.length === 2 && members;
  });
  expect(shares.map((share) => share.length)).toEqual([2, 2]);

  // Each process has 64 slots for the channel, so 128 calls at once means that both are full.
  const stalling = pings(400, { type: 'ping.careful', params: { answers: ['stall'] } });
  await belfry.api('POST', '/v1/events', stalling);
  const callsTo = (path) => belfry.provider.requests.filter((request) => request.path === path);
  await until(() => callsTo('/careful').length >= 128);

  const { ids } = await belfry.api('POST', '/v1/events', pings(100));
  for (const id of ids) expect((await belfry.finished(id)).deliveries[0].status).toBe('sent');
  expect(callsTo('/hook')).toHaveLength(100);
  expect(callsTo('/careful')).toHaveLength(128);
  expect(first.alive).toBe(true);
});

test('kill -9 of every service in mid-stream loses nothing', async () => {
  const belfry = await create({ HOOK_TIMEOUT: '2s', BELFRY_SESSION_TIMEOUT: '4s' });
  const first = await belfry.run();

  const inFlight = await belfry.send(pings(1, { params: { answers: ['stall'] } })[0]);
  const large = await belfry.send({
    type: 'ping',
    to: { group: 'numbered', args: { count: 4000 } },
  });
  const { ids } = await belfry.api('POST', '/v1/events', pings(500));
  await until(() => belfry.provider.about(inFlight).length > 0, { interval: 5 });
  await until(() => belfry.provider.requests.length > 100, { interval: 5 });
  await first.end('SIGKILL');
  expect(belfry.provider.requests.length).toBeLessThan(4501);

  await belfry.run();
  await until(() => new Set(belfry.provider.requests.map(({ id }) => id)).size === 4501);
  const traces = [await belfry.finished(large, 4000)];
  for (const id of [inFlight, ...ids]) traces.push(await belfry.finished(id));

  const copies = new Map();
  for (const { id } of belfry.provider.requests) copies.set(id, (copies.get(id) ?? 0) + 1);
  await belfry.drained('hook');
  for (const { notifications, deliveries, deadLetters } of traces) {
    expect(notifications).toHaveLength(deliveries.length);
    expect(deadLetters).toEqual([]);
    for (const delivery of deliveries) {
      const unknowns = outcomes(delivery).filter((outcome) => outcome === 'unknown').length;
      expect(delivery.status).toBe('sent');
      expect(copies.get(delivery.id)).toBeLessThanOrEqual(1 + unknowns);
    }
  }
  expect(outcomes(traces[1].deliveries[0])).toEqual(['unknown', 'sent']);
});
