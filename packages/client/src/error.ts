import { describeError, InvalidInput, Outage, type Issue } from '@belfry/core';

export class BelfryError extends Error {
  override readonly name = 'BelfryError';

  constructor(
    /**
     * - `invalid`: nothing was accepted, and `errors` names the fields.
     * - `refused`: nothing was accepted, for another reason such as a wrong key.
     * - `unavailable`: it may have been accepted. Sending it again with the same id is safe.
     */
    readonly kind: 'invalid' | 'refused' | 'unavailable',
    message: string,
    readonly errors: readonly Issue[] = [],
  ) {
    super(message);
  }
}

export function throwAsBelfryError(error: unknown): never {
  if (error instanceof BelfryError) throw error;
  if (error instanceof InvalidInput) throw new BelfryError('invalid', error.message, error.issues);
  throw new BelfryError(error instanceof Outage ? 'unavailable' : 'refused', describeError(error));
}
