import { Stopped } from '@belfry/core';

/** A sleep that can be brought forward. */
export class Alarm {
  #dueAt = Infinity;
  #timer: NodeJS.Timeout | undefined;
  #ring: (() => void) | undefined;

  constructor(private readonly stopping: AbortSignal) {
    stopping.addEventListener('abort', () => this.#ring?.());
  }

  /** Makes the current sleep, or else the next, end no later than this. */
  ringBy(time: number): void {
    if (time >= this.#dueAt) return;
    this.#dueAt = time;
    this.#arm();
  }

  async sleepUntil(time: number): Promise<void> {
    this.#dueAt = Math.min(this.#dueAt, time);
    if (!this.stopping.aborted) {
      await new Promise<void>((resolve) => {
        this.#ring = resolve;
        this.#arm();
      });
    }
    clearTimeout(this.#timer);
    this.#ring = undefined;
    this.#dueAt = Infinity;
    if (this.stopping.aborted) throw new Stopped();
  }

  #arm(): void {
    clearTimeout(this.#timer);
    if (this.#ring) this.#timer = setTimeout(this.#ring, Math.max(0, this.#dueAt - Date.now()));
  }
}
