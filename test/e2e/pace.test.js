import { randomUUID } from 'node:crypto';
import { keepTryingFor } from '@belfry/core';
import { expect, inject, onTestFinished, test } from 'vitest';
import { createKafka } from '../../packages/bus/src/kafka.ts';
import { Runner } from '../../packages/bus/src/runtime/runner.ts';
import { until } from '../support/until.js';
import { produce, recordsOn, withAdmin } from './support/kafka.js';

const PACE = 1500;
/** A timer counts from the start of its turn of the event loop, so it can seem to be early. */
const SLACK = 500;

test('records that come just after a fetch wait for the pace, and none is missed', async () => {
  const belfry = { env: inject('servers'), namespace: `pace-${randomUUID()}` };
  const topic = `${belfry.namespace}.events`;
  await withAdmin(belfry, (admin) =>
    admin.createTopics({ topics: [{ topic, numPartitions: 1 }], waitForLeaders: false }),
  );
  await until(async () => (await recordsOn(belfry, 'events')) === 0);

  const fetched = [];
  const runner = new Runner({
    kafka: createKafka({ brokers: belfry.env.KAFKA_BROKERS.split(',') }),
    group: belfry.namespace,
    topic,
    sessionTimeout: 30_000,
    patience: keepTryingFor(90_000),
    log: console,
    publish: async () => {},
    decoder: { decode: (value) => [{ text: String(value), at: performance.now() }] },
    actor: {
      name: 'paced',
      concurrency: 10,
      pace: PACE,
      async handle(message) {
        fetched.push(message);
        return [];
      },
    },
  });
  onTestFinished(() => runner.stop());
  await runner.start();

  await produce(belfry, ['first']);
  await until(() => fetched.length === 1);
  await produce(belfry, ['second', 'third']);
  await until(() => fetched.length === 3);

  expect(fetched.map(({ text }) => text)).toEqual(['first', 'second', 'third']);
  expect(fetched[1].at - fetched[0].at).toBeGreaterThan(PACE - SLACK);
});
