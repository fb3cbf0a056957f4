import { randomUUID } from 'node:crypto';
import { notifierFor, type LoadedCatalog } from './catalog/loaded.ts';
import { checkParams } from './catalog/params.ts';
import { InvalidInput, type Issue } from './errors.ts';
import { parseEvent, type ParsedEvent } from './event.ts';

export const MAX_BATCH_EVENTS = 1000;

export type AcceptedEvent = ParsedEvent & { id: string };

/**
 * Refuses an event that the router would refuse, before it is produced, and gives it an id so that
 * producing it twice makes one event. Without a catalog, only its shape and limits are checked.
 */
export async function acceptEvent(input: unknown, catalog?: LoadedCatalog): Promise<AcceptedEvent> {
  const event = parseEvent(input);
  // The params go on as given, because the router applies the schema's defaults and transforms.
  if (catalog) await checkParams(notifierFor(catalog, event.type), event.params);
  return { ...event, id: event.id ?? randomUUID() };
}

/** Accepts all of a batch, or none of it. */
export async function acceptEvents(
  inputs: readonly unknown[],
  catalog?: LoadedCatalog,
): Promise<AcceptedEvent[]> {
  if (inputs.length > MAX_BATCH_EVENTS) {
    const message = `a batch must hold at most ${MAX_BATCH_EVENTS} events`;
    throw new InvalidInput([{ field: '', message }]);
  }

  const events: AcceptedEvent[] = [];
  const issues: Issue[] = [];
  for (const [index, input] of inputs.entries()) {
    try {
      events.push(await acceptEvent(input, catalog));
    } catch (error) {
      if (!(error instanceof InvalidInput)) throw error;
      for (const { field, message } of error.issues) {
        issues.push({ field: field ? `[${index}].${field}` : `[${index}]`, message });
      }
    }
  }
  if (issues.length > 0) throw new InvalidInput(issues);
  return events;
}
