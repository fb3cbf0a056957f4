import { Stopped } from '@belfry/core';
import { expect, test } from 'vitest';
import { Outlet } from './outlet.ts';

function open(send, stopping = new AbortController()) {
  const provider = { connect: async () => ({ send }) };
  return Outlet.open({ provider, concurrency: 1, timeout: 1 }, stopping.signal);
}

test('a freed slot goes to other lanes before bulk, and stopping turns away the rest', async () => {
  const stopping = new AbortController();
  const outlet = await open(undefined, stopping);
  await outlet.takeSlot(true);
  const bulk = outlet.takeSlot(true);
  const urgent = outlet.takeSlot(false);

  outlet.releaseSlot();
  await urgent;
  stopping.abort();
  await expect(bulk).rejects.toThrow(Stopped);
});

test.each([
  ['throws', () => Promise.reject(new Error('bug'))],
  ['never answers', () => new Promise(() => undefined)],
])('a provider that %s may have sent', async (_, send) => {
  expect(await (await open(send)).send({})).toMatchObject({ kind: 'unknown' });
});
