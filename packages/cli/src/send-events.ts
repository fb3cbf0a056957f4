import { createClient } from '@belfry/client';
import {
  acceptEvent,
  describeError,
  InvalidInput,
  MAX_BATCH_EVENTS,
  SetupError,
  type AcceptedEvent,
  type LoadedCatalog,
} from '@belfry/core';
import type { PlacedEvent } from './event-file.ts';
import { kafkaSettings, type Env } from './settings.ts';

const MAX_MISTAKES_SHOWN = 20;

/** Checks every event before any is sent, so that a file is never half done. */
export async function checkEvents(events: PlacedEvent[], catalog?: LoadedCatalog) {
  const accepted: AcceptedEvent[] = [];
  const mistakes: string[] = [];
  for (const { place, input } of events) {
    try {
      accepted.push(await acceptEvent(input, catalog));
    } catch (error) {
      if (!(error instanceof InvalidInput)) throw error;
      mistakes.push(`  ${place}: ${describeError(error)}`);
    }
  }
  if (mistakes.length === 0) return accepted;

  const hidden = mistakes.splice(MAX_MISTAKES_SHOWN).length;
  if (hidden > 0) mistakes.push(`  and ${hidden} more`);
  throw new SetupError(['Nothing was sent:', ...mistakes].join('\n'));
}

export async function sendEvents(events: AcceptedEvent[], env: Env): Promise<void> {
  const client = createClient(kafkaSettings(env));
  try {
    for (let start = 0; start < events.length; start += MAX_BATCH_EVENTS) {
      await client
        .sendBatch(events.slice(start, start + MAX_BATCH_EVENTS))
        .catch((error: unknown) => {
          const sent = start > 0 ? ` The first ${start} events were sent.` : '';
          throw new SetupError(
            `${describeError(error)}.${sent} Only events with ids are safe to send again.`,
          );
        });
    }
  } finally {
    await client.close();
  }
}
