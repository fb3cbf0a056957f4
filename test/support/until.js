import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats a check until it neither throws nor returns false or nothing, and returns its result. */
export async function until(check, { timeout = 90_000, interval = 50 } = {}) {
  const deadline = Date.now() + timeout;
  for (;;) {
    let failure = new Error(`Still not true after ${timeout / 1000} s: ${check}`);
    try {
      const result = await check();
      if (result) return result;
    } catch (error) {
      failure = error;
    }
    if (Date.now() > deadline) throw failure;
    await sleep(interval);
  }
}
