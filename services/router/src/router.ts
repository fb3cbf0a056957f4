import { outgoing, topics, type Actor } from '@belfry/bus';
import { audienceOf, checkParams, DEFAULT_LANE, notifierFor } from '@belfry/core';
import type { Expansion } from '@belfry/schemas';
import { expand, type Tools } from './expand.ts';
import { eventIdOf, readEvent } from './read-event.ts';

/** Validates and stores each event, and expands the first page of its audience. */
export function router(tools: Tools): Actor<unknown> {
  const { catalog, store } = tools;
  return {
    name: 'router',
    mailbox: topics.events,
    concurrency: 500,
    // The batches made here stay together, so no later actor needs a pace of its own.
    pace: 20,
    orderKey: (_, { key }) => (key?.length ? key.toString('latin1') : undefined),
    eventId: eventIdOf,

    async handle(input, envelope) {
      const { event, to } = readEvent(input, envelope);
      const notifier = notifierFor(catalog, event.type);
      event.params = await checkParams(notifier, event.params);
      const stored = await store.events.add(event, await audienceOf(notifier, event, to));

      const first = { eventId: event.id, page: 0, entry: 0, cursor: null };
      const sendAt = stored.event.sendAt?.getTime() ?? 0;
      if (sendAt <= Date.now()) return expand(tools, stored, first);
      return [outgoing.laterExpansion(notifier.lane ?? DEFAULT_LANE, first, sendAt)];
    },
  };
}

/** Expands each further page of a large audience, and the first page of an event that waited. */
export function expander(tools: Tools): Actor<Expansion> {
  return {
    name: `router.${tools.lane}`,
    mailbox: topics.expansions(tools.lane),
    concurrency: 100,
    orderKey: ({ eventId }) => eventId,
    eventId: ({ eventId }) => eventId,

    async handle(expansion) {
      const stored = await tools.store.events.findWithAudience(expansion.eventId);
      if (!stored) throw new Error(`event ${expansion.eventId} is not stored`);
      return expand(tools, stored, expansion);
    },
  };
}
