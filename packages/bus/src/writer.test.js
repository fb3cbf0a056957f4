import { Outage } from '@belfry/core';
import { expect, test, vi } from 'vitest';
import { intoRequests, Writer } from './writer.ts';

const record = (partition, size = 1) => ({ topic: 't', partition, value: Buffer.alloc(size) });

test('a write fails when a partition is missing from the answer, and its producer is replaced', async () => {
  const producer = vi.fn(() => ({
    connect: async () => undefined,
    disconnect: async () => undefined,
    sendBatch: async () => [{ topicName: 't', partition: 0 }],
  }));
  const writer = new Writer({ producer });

  await expect(writer.write([record(0), record(1)])).rejects.toThrow(Outage);
  await writer.write([record(0)]);
  await writer.write([record(0)]);
  expect(producer).toHaveBeenCalledTimes(2);
});

test("records are split, in order, to stay under a broker's limit", () => {
  const records = [400_000, 400_000, 400_000, 2_000_000, 10].map((size, index) =>
    record(index, size),
  );
  const partitions = intoRequests(records).map((request) => request.map((each) => each.partition));
  expect(partitions).toEqual([[0, 1], [2], [3], [4]]);
});
