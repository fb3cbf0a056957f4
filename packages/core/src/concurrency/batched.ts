import { Outage } from '../errors.ts';

const MAX_BATCH = 1000;

interface Call<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

/**
 * Turns a function of many items into a function of one. Calls made in the same turn of the event
 * loop, or while a batch is under way, share the next batch, so batches grow with load and a lone
 * call waits for nothing.
 *
 * `run` returns the results in the order of the items, or nothing when there are none to give.
 * `linger` is how many milliseconds a batch that is not full waits for more.
 */
export function batched<Item, Result = undefined>(
  run: (items: Item[]) => Promise<Result[] | (undefined extends Result ? undefined : never)>,
  linger = 0,
): (item: Item) => Promise<Result> {
  const waiting: Call<Item, Result>[] = [];
  let busy = false;

  async function runNext(): Promise<void> {
    const calls = waiting.splice(0, MAX_BATCH);
    try {
      const results = await run(calls.map((call) => call.item));
      calls.forEach((call, index) => call.resolve(results?.[index] as Result));
    } catch (error) {
      // Calls queued behind the batch would only wait their turn to meet the same outage.
      const behind = error instanceof Outage ? waiting.splice(0) : [];
      for (const call of [...calls, ...behind]) call.reject(error);
    }
    busy = false;
    schedule();
  }

  function schedule(): void {
    if (busy || waiting.length === 0) return;
    busy = true;
    if (linger > 0 && waiting.length < MAX_BATCH) setTimeout(() => void runNext(), linger);
    else setImmediate(() => void runNext());
  }

  return (item) =>
    new Promise((resolve, reject) => {
      waiting.push({ item, resolve, reject });
      schedule();
    });
}
