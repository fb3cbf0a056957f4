import {
  describeError,
  Stopped,
  within,
  type Connection,
  type LoadedChannel,
  type Message,
  type Outcome,
} from '@belfry/core';

type Options = Record<string, unknown>;

/** A provider keeps its own timeout, as only it knows whether it had written. This is the backstop. */
const TIMEOUT_MARGIN = 500;

interface Waiter {
  resolve: () => void;
  reject: (error: Stopped) => void;
}

/** A channel's connection to its provider, and the slots for calls that its lanes share. */
export class Outlet {
  #free: number;
  readonly #urgent: Waiter[] = [];
  readonly #bulk: Waiter[] = [];

  private constructor(
    readonly channel: LoadedChannel,
    private readonly connection: Connection<Options>,
    private readonly stopping: AbortSignal,
  ) {
    this.#free = channel.concurrency;
    stopping.addEventListener('abort', () => {
      for (const waiter of [...this.#urgent.splice(0), ...this.#bulk.splice(0)]) {
        waiter.reject(new Stopped());
      }
    });
  }

  static async open(channel: LoadedChannel, stopping: AbortSignal): Promise<Outlet> {
    const { provider, options, concurrency, timeout } = channel;
    return new Outlet(channel, await provider.connect(options, { concurrency, timeout }), stopping);
  }

  /** Bulk work gets a slot only when nothing else is waiting for one. */
  async takeSlot(isBulk: boolean): Promise<void> {
    if (this.stopping.aborted) throw new Stopped();
    if (this.#free > 0) {
      this.#free -= 1;
      return;
    }
    await new Promise<void>((resolve, reject) => {
      (isBulk ? this.#bulk : this.#urgent).push({ resolve, reject });
    });
  }

  releaseSlot(): void {
    const next = this.#urgent.shift() ?? this.#bulk.shift();
    if (next) next.resolve();
    else this.#free += 1;
  }

  async send(message: Message<Options>): Promise<Outcome> {
    try {
      return await within(this.channel.timeout + TIMEOUT_MARGIN, this.connection.send(message));
    } catch (error) {
      return { kind: 'unknown', detail: describeError(error) };
    }
  }

  async close(): Promise<void> {
    await this.connection.close();
  }
}
