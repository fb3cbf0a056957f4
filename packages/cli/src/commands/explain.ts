import { SetupError } from '@belfry/core';
import { readTrace } from '@belfry/store';
import { withDevDefaults } from '../data-folder.ts';
import { describeTrace } from '../describe-trace.ts';
import { print, printJson } from '../output.ts';
import { TRACE_PAGE, withStore } from '../traces.ts';

interface Options {
  json?: boolean;
  recipient?: string;
  cursor?: string;
}

export async function explain(id: string, { json, recipient, cursor }: Options): Promise<void> {
  const query = { recipient, cursor, limit: TRACE_PAGE };
  const trace = await withStore(withDevDefaults().env, (store) => readTrace(store, id, query));
  if (!trace) {
    throw new SetupError(
      `There is no event "${id}"; if it was just sent, check that a router runs.`,
    );
  }
  if (json) printJson(trace);
  else print(describeTrace(trace, recipient));
}
