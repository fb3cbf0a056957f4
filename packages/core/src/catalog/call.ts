import { within } from '../concurrency/within.ts';
import { describeError } from '../errors.ts';

/** A function that never returned would hold its partition's offset for good. */
const TIMEOUT_SECONDS = 30;

/** Counts second by second, so that a freeze of the whole process is not blamed on the function. */
async function inTime<Result>(result: Promise<Result>): Promise<Result> {
  const settled = Promise.allSettled([result]);
  for (let second = 0; second < TIMEOUT_SECONDS; second++) {
    if (await within(1000, settled).catch(() => false)) return result;
  }
  throw new Error(`no answer within ${TIMEOUT_SECONDS} s`);
}

/** Runs a catalog function, and names its place when it fails. */
export async function callCatalog<Result>(
  place: string,
  call: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    const result = call();
    if (!(result instanceof Promise)) return result;
    return await inTime<Result>(result);
  } catch (error) {
    throw new Error(`${place} failed: ${describeError(error)}`, { cause: error });
  }
}
