import { describeError, Stopped } from '@belfry/core';
import type { Decodes } from '../decoding.ts';
import type { Fetched } from './backlog.ts';
import { Dispatcher, type DispatcherOptions, type Tally } from './dispatcher.ts';
import { Membership, type MembershipOptions } from './membership.ts';
import { Partition } from './partition.ts';

const COMMIT_INTERVAL = 500;

export type RunnerOptions<Message> = Omit<DispatcherOptions<Message>, 'onProgress' | 'tally'> &
  Omit<MembershipOptions, 'pace' | 'onAssigned' | 'onFetched' | 'onReached'> & {
    decoder: Decodes<Message>;
  };

/** Joins an actor to its mailbox: fetches up to a bound, and commits each finished prefix. */
export class Runner<Message> {
  readonly tally: Tally = {
    handled: 0,
    inFlight: 0,
    deadLetters: { unreadable: 0, invalid: 0, error: 0, exhausted: 0, 'no-answer': 0 },
  };
  readonly #dispatcher: Dispatcher<Message>;
  readonly #membership: Membership;
  #partitions = new Map<number, Partition<Message>>();
  #commitTimer: NodeJS.Timeout | undefined;
  #committing = Promise.resolve();
  #background: Promise<void> | undefined;
  #stopping = false;

  constructor(readonly options: RunnerOptions<Message>) {
    this.#dispatcher = new Dispatcher({
      ...options,
      tally: this.tally,
      onProgress: () => this.#progressed(),
    });
    this.#membership = new Membership({
      ...options,
      pace: options.actor.pace,
      onAssigned: (partitions) => this.#assign(partitions),
      onFetched: (partition, records) => this.#receive(partition, records),
      onReached: (partition, offset) => this.#reached(partition, offset),
    });
  }

  start(): Promise<void> {
    // Any other error is a bug, and ends the process rather than leave the work silently undone.
    this.#background = this.options.actor.background?.().catch((error: unknown) => {
      if (!(error instanceof Stopped)) throw error;
    });
    return this.#membership.join();
  }

  /** It stays in the group until its work is committed, so that no other process repeats it. */
  async stop(): Promise<void> {
    this.#stopping = true;
    await Promise.all([this.#dispatcher.drain(), this.#background]);
    clearTimeout(this.#commitTimer);
    await this.#committing;
    await this.#commit();
    await this.#membership.leave();
  }

  #assign(ids: number[]): void {
    const partitions = ids.map(
      (id) => new Partition(id, this.options.decoder, this.#dispatcher.wake),
    );
    this.#partitions = new Map(partitions.map((partition) => [partition.id, partition]));
    if (!this.#stopping) this.#dispatcher.assign(partitions);
  }

  #receive(id: number, records: Fetched[]): void {
    const partition = this.#partitions.get(id);
    if (!partition) return;
    for (const record of records) partition.backlog.add(record);
    this.#applyBackPressure(partition);
    this.#dispatcher.wake();
  }

  /** Without this, a transaction's closing marker would count as lag until the next record. */
  #reached(id: number, offset: string): void {
    this.#partitions.get(id)?.backlog.passOver(offset);
    this.#commitSoon();
  }

  #applyBackPressure(partition: Partition<Message>): void {
    if (partition.paused === partition.backlog.full) return;
    partition.paused = partition.backlog.full;
    this.#membership.setPaused(partition.id, partition.paused);
  }

  #progressed(): void {
    for (const partition of this.#partitions.values()) this.#applyBackPressure(partition);
    this.#commitSoon();
  }

  #commitSoon(): void {
    if (this.#commitTimer || this.#stopping) return;
    this.#commitTimer = setTimeout(() => {
      this.#committing = this.#commit().then((tried) => {
        this.#commitTimer = undefined;
        // More may have finished meanwhile, or the commit may have failed.
        if (tried) this.#commitSoon();
      });
    }, COMMIT_INTERVAL);
  }

  /** Returns whether there was anything to commit. */
  async #commit(): Promise<boolean> {
    const moved = [...this.#partitions.values()].flatMap((partition) => {
      const offset = partition.backlog.resumeAt;
      return offset === undefined || offset === partition.committed ? [] : { partition, offset };
    });
    if (moved.length === 0) return false;

    try {
      await this.#membership.commit(
        moved.map(({ partition, offset }) => ({ partition: partition.id, offset })),
      );
      for (const { partition, offset } of moved) partition.committed = offset;
    } catch (error) {
      const { actor, log } = this.options;
      log.debug({ consumer: actor.name }, `commit failed: ${describeError(error)}`);
    }
    return true;
  }
}
