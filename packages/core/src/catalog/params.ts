import { InvalidInput } from '../errors.ts';
import { paramsSchema, type Params } from '../event.ts';
import { fieldName, parse } from '../validation.ts';
import { callCatalog } from './call.ts';
import type { LoadedNotifier } from './loaded.ts';

/** Returns the params as the notifier's schema outputs them. */
export async function checkParams(notifier: LoadedNotifier, params: Params): Promise<Params> {
  const schema = notifier.params?.['~standard'];
  if (!schema) return params;

  const result = await callCatalog('the params schema', () => schema.validate(params));
  if (!result.issues) return parse(paramsSchema, result.value, ['params']);
  throw new InvalidInput(
    result.issues.map(({ path = [], message }) => {
      const keys = path.map((part) => (typeof part === 'object' ? part.key : part));
      return { field: fieldName(['params', ...keys]), message };
    }),
  );
}
