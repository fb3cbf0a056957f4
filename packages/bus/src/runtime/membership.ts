import { setTimeout as sleep } from 'node:timers/promises';
import { LATEST_TIME, Outage, type Patience } from '@belfry/core';
import type { Consumer, EachBatchPayload, Kafka } from 'kafkajs';
import type { Fetched } from './backlog.ts';

export interface MembershipOptions {
  kafka: Kafka;
  group: string;
  topic: string;
  sessionTimeout: number;
  /** The longest that a fetch waits for records, in milliseconds. */
  maxWait?: number;
  /** After records have come, it waits this many milliseconds before it fetches again. */
  pace?: number | undefined;
  patience: Patience;
  /** Fetching starts again from the committed offsets, whether or not a partition has moved. */
  onAssigned: (partitions: number[]) => void;
  /** Must not block: the client sends heartbeats only between batches. */
  onFetched: (partition: number, records: Fetched[]) => void;
  /** Fetching has got this far, which counts what transactions leave among the records. */
  onReached: (partition: number, offset: string) => void;
}

/** Just over a broker's default limit, so that the largest batch fits wherever it is in a fetch. */
const MAX_PARTITION_BYTES = 1100 * 1024;

/** Zero for a record with no timestamp, or one that its producer did not count in milliseconds. */
function timeOf(timestamp: string): number {
  const time = Number(timestamp);
  return time > 0 && time <= LATEST_TIME ? time : 0;
}

/** A place in a consumer group, kept through crashes and outages. */
export class Membership {
  #consumer: Consumer | undefined;
  #left = false;
  #nextFetchAt = 0;

  constructor(private readonly options: MembershipOptions) {}

  /** Resolves once it has joined. */
  join(): Promise<void> {
    return this.options.patience('Kafka', async () => {
      if (!this.#left) await this.#connect();
    });
  }

  setPaused(partition: number, paused: boolean): void {
    const selection = [{ topic: this.options.topic, partitions: [partition] }];
    try {
      if (paused) this.#consumer?.pause(selection);
      else this.#consumer?.resume(selection);
    } catch {
      // The consumer has crashed, and its successor starts with nothing paused.
    }
  }

  seek(partition: number, offset: string): void {
    this.#consumer?.seek({ topic: this.options.topic, partition, offset });
  }

  async commit(offsets: { partition: number; offset: string }[]): Promise<void> {
    const { topic } = this.options;
    await this.#consumer?.commitOffsets(offsets.map((offset) => ({ topic, ...offset })));
  }

  async leave(): Promise<void> {
    this.#left = true;
    await this.#consumer?.disconnect().catch(() => undefined);
  }

  async #connect(): Promise<void> {
    const { kafka, group, topic, sessionTimeout, onAssigned, onReached } = this.options;
    const consumer = kafka.consumer({
      groupId: group,
      sessionTimeout,
      rebalanceTimeout: sessionTimeout * 2,
      heartbeatInterval: sessionTimeout / 5,
      // Also how long a resumed partition, or a shutdown, may wait for the fetch under way.
      maxWaitTimeInMs: this.options.maxWait ?? Math.min(1000, Math.round(sessionTimeout / 10)),
      maxBytesPerPartition: MAX_PARTITION_BYTES,
      maxBytes: 2 * MAX_PARTITION_BYTES,
      allowAutoTopicCreation: false,
      // The client restarts after only some errors; #replace starts afresh after any.
      retry: { retries: 5, restartOnFailure: () => Promise.resolve(false) },
    });
    this.#consumer = consumer;

    const crashes: Error[] = [];
    let running = false;
    consumer.on(consumer.events.CRASH, ({ payload }) => {
      crashes.push(payload.error);
      if (running) this.#replace(consumer);
    });
    consumer.on(consumer.events.GROUP_JOIN, ({ payload }) => {
      if (this.#consumer !== consumer) return;
      consumer.resume([{ topic }]);
      onAssigned(payload.memberAssignment[topic] ?? []);
    });
    consumer.on(consumer.events.END_BATCH_PROCESS, ({ payload }) => {
      if (this.#consumer === consumer) onReached(payload.partition, payload.lastOffset);
    });

    try {
      await consumer.connect();
      await consumer.subscribe({ topic, fromBeginning: true });
      await consumer.run({
        autoCommit: false,
        eachBatchAutoResolve: false,
        beforeFetch: () => this.#keepPace(),
        eachBatch: (payload) => {
          if (this.#consumer === consumer) this.#receive(payload);
          return Promise.resolve();
        },
      });
      if (crashes[0]) throw crashes[0];
      running = true;
    } catch (error) {
      void consumer.disconnect().catch(() => undefined);
      throw new Outage('Kafka', error);
    }
  }

  #replace(crashed: Consumer): void {
    if (this.#consumer !== crashed) return;
    this.#consumer = undefined;
    this.options.onAssigned([]);
    // It rejects only when the process is stopping.
    this.join().catch(() => undefined);
  }

  #keepPace(): Promise<void> | undefined {
    const wait = this.#nextFetchAt - performance.now();
    return wait > 0 ? sleep(wait) : undefined;
  }

  #receive(payload: EachBatchPayload): void {
    // With several brokers, one's records must not put off a fetch that another is waiting for.
    const now = performance.now();
    if (now >= this.#nextFetchAt) this.#nextFetchAt = now + (this.options.pace ?? 0);

    const { topic, partition, messages } = payload.batch;
    const records = messages.map(({ offset, timestamp, key, value, headers }) => {
      return { topic, partition, offset, timestamp: timeOf(timestamp), key, value, headers };
    });
    this.options.onFetched(partition, records);
    // This moves only the place of the next fetch. Commits are made as records finish.
    payload.resolveOffset(payload.batch.lastOffset());
  }
}
