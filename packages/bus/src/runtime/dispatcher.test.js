import { Stopped } from '@belfry/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Dispatcher } from './dispatcher.ts';
import { Partition } from './partition.ts';

// A clock that leaps makes every wave due at once.
let now = 0;
vi.stubGlobal('performance', { now: () => (now += 1000) });

const settle = () => new Promise((resolve) => setImmediate(() => setImmediate(resolve)));

/** Each of `records` is a list of messages, at the offset of its index. */
function start(records, { handle, publish = async () => undefined, concurrency = 100 }) {
  const dispatcher = new Dispatcher({
    actor: {
      name: 'test',
      concurrency,
      orderKey: ({ key }) => key,
      mayOverlap: ({ overlaps }) => overlaps,
      handle,
    },
    publish,
    encoder: { packs: false },
    log: { warn: () => undefined },
    tally: { handled: 0, inFlight: 0, deadLetters: {} },
    onProgress: () => undefined,
  });
  const partition = new Partition(0, { decode: JSON.parse }, dispatcher.wake);
  records.forEach((messages, offset) => {
    const value = Buffer.from(JSON.stringify(messages));
    partition.backlog.add({
      topic: 't',
      partition: 0,
      offset: String(offset),
      timestamp: 0,
      key: null,
      value,
    });
  });
  dispatcher.assign([partition]);
  dispatcher.wake();
  return { dispatcher, committable: () => Number(partition.backlog.resumeAt) };
}

test('however work interleaves, keys stay in order and only the published prefix is committed', async () => {
  const key = fc.option(fc.constantFrom('a', 'b', 'c'), { nil: undefined });
  const message = fc.record({ key, overlaps: fc.boolean() });
  const shapes = fc.array(fc.array(message, { maxLength: 4 }), { minLength: 1, maxLength: 8 });

  const property = fc.asyncProperty(shapes, fc.infiniteStream(fc.nat()), async (shape, choices) => {
    let count = 0;
    const records = shape.map((all, offset) =>
      all.map((each) => ({ ...each, offset, id: count++ })),
    );
    const unpublished = new Set(records.flat().map(({ id }) => id));
    const [gates, published, handling] = [[], [], new Set()];
    const gate = () => new Promise((open) => gates.push(open));

    const { committable } = start(records, {
      concurrency: 3,
      async handle(message) {
        handling.add(message);
        await gate();
        handling.delete(message);
        return [message];
      },
      async publish([message]) {
        published.push(message);
        await gate();
        unpublished.delete(message.id);
      },
    });

    for (await settle(); gates.length > 0; await settle()) {
      for (const { key, id } of [...handling].filter((each) => each.key && !each.overlaps)) {
        const earlier = records.flat().filter((each) => each.key === key && each.id < id);
        expect(published).toEqual(expect.arrayContaining(earlier));
      }
      expect(handling.size).toBeLessThanOrEqual(3);
      expect(committable()).toBe(records.flat().find(({ id }) => unpublished.has(id)).offset);
      gates.splice(choices.next().value % gates.length, 1)[0]();
    }

    expect(committable()).toBe(records.length);
    for (const name of ['a', 'b', 'c']) {
      const withKey = (messages) => messages.filter((message) => message.key === name);
      expect(withKey(published)).toEqual(withKey(records.flat()));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a throw makes a dead letter of one message, and its key goes on', async () => {
  const publish = vi.fn(async () => undefined);
  const { committable } = start([[{ key: 'a', bad: true }], [{ key: 'a' }]], {
    publish,
    handle: async ({ bad }) => (bad ? Promise.reject(new TypeError('no')) : ['fine']),
  });
  await vi.waitFor(() => expect(committable()).toBe(2));
  expect(publish.mock.calls).toMatchObject([
    [[{ message: { reason: 'error', offset: '0' } }]],
    [['fine']],
  ]);
});

test('draining begins nothing more, and leaves what was stopped uncommitted', async () => {
  let stop;
  const handle = vi.fn(() => new Promise((_, reject) => (stop = reject)));
  const publish = vi.fn();
  const { dispatcher, committable } = start([[{ key: 'a' }], [{ key: 'a' }]], { handle, publish });
  await settle();

  const drained = dispatcher.drain();
  stop(new Stopped());
  await drained;
  expect([handle.mock.calls.length, publish.mock.calls.length, committable()]).toEqual([1, 0, 0]);
});

test('a message that overlaps is not published when an earlier one is left to the next owner', async () => {
  const finishers = [];
  const handle = vi.fn(({ id }) => new Promise((resolve) => finishers.push(() => resolve([id]))));
  const publish = vi.fn(async () => undefined);
  const records = [
    [{ key: 'a', id: 'begun' }],
    [{ key: 'a', id: 'left' }],
    [{ key: 'a', id: 'overlapping', overlaps: true }],
  ];
  const { dispatcher, committable } = start(records, { handle, publish });
  await settle();
  expect(handle.mock.calls.map(([{ id }]) => id)).toEqual(['begun', 'overlapping']);

  const drained = dispatcher.drain();
  for (const finish of finishers) finish();
  await drained;
  expect(publish.mock.calls).toEqual([[['begun']]]);
  expect(committable()).toBe(1);
});
