import { within } from '../concurrency/within.ts';
import { describeError } from '../errors.ts';

/** A function that never returned would hold its partition's offset for good. */
const TIMEOUT = 30_000;

/** Runs a catalog function, and names its place when it fails. */
export async function callCatalog<Result>(
  place: string,
  call: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    const result = call();
    if (!(result instanceof Promise)) return result;
    return await within(TIMEOUT, result);
  } catch (error) {
    throw new Error(`${place} failed: ${describeError(error)}`, { cause: error });
  }
}
