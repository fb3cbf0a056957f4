import { Stopped, type Logger } from '@belfry/core';
import type { Encoder } from '../encoding.ts';
import type { Publish } from '../publisher.ts';
import type { Outgoing } from '../topics.ts';
import { attributesOf, traceparentOf, type Tracing } from '../tracing.ts';
import type { Behaviour, Envelope, Failure } from './actor.ts';
import { deadLetter, failureOf } from './dead-letter.ts';
import type { Partition, Task } from './partition.ts';

/** What an actor has done in this process. Plain numbers, as every message moves them. */
export interface Tally {
  handled: number;
  inFlight: number;
  deadLetters: Record<Failure['reason'], number>;
}

export interface DispatcherOptions<Message> {
  actor: Behaviour<Message>;
  publish: Publish;
  /** The mailbox's encoder, to cut a failed message out of a packed record. */
  encoder: Encoder | undefined;
  log: Logger;
  tally: Tally;
  tracing: Tracing | undefined;
  /** Called when tasks have been taken or finished. */
  onProgress: () => void;
}

/**
 * An actor that is working at its limit takes new messages in waves, this many milliseconds apart.
 * Taking each as another finishes would shrink every batch behind it to a handful.
 */
const WAVE_INTERVAL = 50;

interface Job<Message> {
  task: Task<Message>;
  envelope: Envelope;
  orderKey: string | undefined;
  /** Set for a job that was begun before its turn, to tell it that its turn has come. */
  onTurn?: () => void;
}

/** Runs tasks through an actor: in order within a key, and concurrently across keys. */
export class Dispatcher<Message> {
  #partitions: Partition<Message>[] = [];
  /** For each key, the jobs behind the one whose turn it is. */
  readonly #queues = new Map<string, Job<Message>[]>();
  #handling = 0;
  #turn = 0;
  #scheduled = false;
  #nextWaveAt = 0;
  #onDrained: (() => void) | undefined;

  constructor(private readonly options: DispatcherOptions<Message>) {}

  assign(partitions: Partition<Message>[]): void {
    for (const partition of this.#partitions) partition.revoked = true;
    this.#partitions = partitions;
  }

  /** Takes more work soon. Call it whenever more may have become possible. */
  wake = (): void => {
    if (this.#scheduled) return;
    this.#scheduled = true;
    const refill = () => {
      this.#scheduled = false;
      this.#fill();
      this.options.onProgress();
    };
    const wait = this.#nextWaveAt - performance.now();
    if (wait > 0) setTimeout(refill, wait);
    else setImmediate(refill);
  };

  /** Begins nothing more, and resolves when what has begun is over. */
  drain(): Promise<void> {
    this.assign([]);
    return new Promise((resolve) => {
      this.#onDrained = resolve;
      if (this.options.tally.inFlight === 0) resolve();
    });
  }

  /** Partitions take turns, so that a backlog on one delays no other. */
  #fill(): void {
    const { length } = this.#partitions;
    let empty = 0;
    let taken = false;
    while (empty < length && this.#handling < this.options.actor.concurrency) {
      this.#turn = (this.#turn + 1) % length;
      const task = this.#partitions[this.#turn]?.next();
      empty = task ? 0 : empty + 1;
      if (!task) continue;
      taken = true;
      this.#admit(task);
    }
    const isAtLimit = empty < length;
    if (taken && isAtLimit) this.#nextWaveAt = performance.now() + WAVE_INTERVAL;
  }

  #admit(task: Task<Message>): void {
    const { record, content } = task;
    const envelope: Envelope = {
      origin: record,
      key: record.key,
      deadLetter: (failure) => this.#deadLetter(job, failure),
    };
    const orderKey =
      'message' in content ? this.options.actor.orderKey?.(content.message, envelope) : undefined;
    const job: Job<Message> = { task, envelope, orderKey };

    if (orderKey !== undefined) {
      const queue = this.#queues.get(orderKey);
      if (queue) {
        this.#enqueue(queue, job);
        return;
      }
      this.#queues.set(orderKey, []);
    }
    this.#begin(job);
  }

  #enqueue(queue: Job<Message>[], job: Job<Message>): void {
    queue.push(job);
    const { content } = job.task;
    if ('message' in content && this.options.actor.mayOverlap?.(content.message)) {
      this.#begin(job, new Promise((resolve) => (job.onTurn = resolve)));
    }
  }

  #begin(job: Job<Message>, turn?: Promise<void>): void {
    const { actor, tracing } = this.options;
    if (!tracing) return void this.#run(job, turn);

    const { record, content } = job.task;
    const message = 'message' in content ? content.message : undefined;
    const parent = traceparentOf(message, record.headers);
    const attributes = attributesOf(record, this.#eventIdOf(job));
    const span = tracing.startSpan(actor.name, 'consumer', parent, attributes);
    void span.around(() => this.#run(job, turn)).finally(span.end);
  }

  async #run(job: Job<Message>, turn: Promise<void> | undefined): Promise<void> {
    const { tally } = this.options;
    tally.inFlight += 1;
    this.#handling += 1;
    let emitted = await this.#handle(job);
    this.#handling -= 1;
    if (turn) {
      this.wake();
      await turn;
      // Earlier messages may have been left to the partition's next owner, and must not be overtaken.
      if (job.task.partition.revoked) emitted = undefined;
    }
    // The publisher keeps the order of its calls, so the key's next message need not wait for Kafka.
    const published = emitted && this.#publish(job, emitted);
    this.#runNextOfKey(job);
    this.wake();

    if (await published) {
      job.task.partition.finish(job.task);
      tally.handled += 1;
    }
    tally.inFlight -= 1;
    if (tally.inFlight === 0) this.#onDrained?.();
    this.wake();
  }

  /** `undefined` when the process is stopping, and the message is left for the next. */
  async #handle(job: Job<Message>): Promise<Outgoing[] | undefined> {
    const { content } = job.task;
    try {
      if ('error' in content) throw content.error;
      return await this.options.actor.handle(content.message, job.envelope);
    } catch (error) {
      return error instanceof Stopped ? undefined : [this.#deadLetter(job, failureOf(error))];
    }
  }

  async #publish(job: Job<Message>, emitted: Outgoing[]): Promise<boolean> {
    const { publish } = this.options;
    try {
      await publish(emitted).catch((error: unknown) => {
        if (error instanceof Stopped) throw error;
        return publish([this.#deadLetter(job, failureOf(error))]);
      });
      return true;
    } catch (error) {
      if (error instanceof Stopped) return false;
      // Going on would hold the partition's offset for good with nobody told, so end the process.
      throw error;
    }
  }

  #runNextOfKey({ orderKey }: Job<Message>): void {
    if (orderKey === undefined) return;
    const queue = this.#queues.get(orderKey) ?? [];
    for (let next = queue.shift(); next; next = queue.shift()) {
      if (next.onTurn) next.onTurn();
      else if (next.task.partition.revoked) continue;
      else this.#begin(next);
      return;
    }
    this.#queues.delete(orderKey);
  }

  #eventIdOf({ task: { content }, envelope }: Job<Message>): string | undefined {
    return 'message' in content
      ? this.options.actor.eventId?.(content.message, envelope)
      : undefined;
  }

  #deadLetter(job: Job<Message>, failure: Failure): Outgoing {
    const { actor, encoder, log, tally, tracing } = this.options;
    const { record, index, content } = job.task;
    const eventId = this.#eventIdOf(job);
    const value =
      'message' in content && encoder?.packs
        ? encoder.frame([encoder.encode(content.message)])
        : record.value;

    const letter = deadLetter({ consumer: actor.name, record, index, value, eventId }, failure);
    // The detail may quote the message, so it is kept out of the log.
    const fields = { consumer: actor.name, deadLetter: letter.message.id, eventId };
    log.warn(fields, `dead letter (${failure.reason})`);
    tally.deadLetters[failure.reason] += 1;
    tracing?.fail(failure.reason);
    return letter;
  }
}
