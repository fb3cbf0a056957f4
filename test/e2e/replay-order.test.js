import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { until } from '../support/until.js';
import { createBelfry } from './support/belfry.js';
import { recordsOn } from './support/kafka.js';

const CATALOG = fileURLToPath(new URL('replay-order-catalog/belfry.config.js', import.meta.url));

test('replayed events with one key are resolved side by side, and sent in order', async () => {
  const belfry = await createBelfry({}, CATALOG);
  onTestFinished(() => belfry.close());
  // With no router, only the replay reads the events.
  await belfry.run(['gateway', 'resolver', 'sender']);
  const ids = Array.from({ length: 20 }, (_, index) => `event-${index}`);
  const shared = { type: 'ping', key: 'busy', to: { id: 'ada', name: 'Ada' } };
  const events = ids.map((id) => ({ ...shared, id, params: { isLast: id === ids.at(-1) } }));
  await belfry.api('POST', '/v1/events', events);

  const { code, stderr } = await belfry.command(['replay', '--from', 'earliest']).exited;
  expect(code, stderr).toBe(0);

  const { requests } = belfry.provider;
  await until(async () => requests.length >= ids.length || recordsOn(belfry, 'dead-letters'));
  expect(requests.map(({ body }) => body.id)).toEqual(ids);
});
