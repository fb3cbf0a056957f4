import { setTimeout as sleep } from 'node:timers/promises';
import { Stopped } from '../errors.ts';

/** Waits, or throws `Stopped` as soon as the signal fires. */
export async function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  try {
    await sleep(milliseconds, undefined, { signal });
  } catch {
    throw new Stopped();
  }
}
