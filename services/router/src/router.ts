import { outgoing, topics, type Actor } from '@belfry/bus';
import {
  admit,
  DEFAULT_LANE,
  deferred,
  deferredUntil,
  InvalidInput,
  mayDefer,
  notifierFor,
  eventIdOf,
  readEvent,
} from '@belfry/core';
import type { Expansion } from '@belfry/schemas';
import { withoutErased } from './erased.ts';
import { expand, type Tools } from './expand.ts';

/** A consumer group that is moved far back must not send again what has been cleaned up. */
async function refuseIfForgotten({ store }: Tools, timestamp: number): Promise<void> {
  const { horizon } = await store.retention.bounds();
  if (timestamp >= horizon) return;
  const message = `the record is from before ${new Date(horizon).toISOString()}, and what was sent then is no longer known`;
  throw new InvalidInput([{ field: '', message }]);
}

/** Validates and stores each event, and expands the first page of its audience. */
export function router(tools: Tools): Actor<unknown> {
  const { catalog, store } = tools;
  return {
    name: 'router',
    mailbox: topics.events,
    concurrency: 500,
    // The batches made here stay together, so no later actor needs a pace of its own.
    pace: 30,
    orderKey: (_, { key }) => (key?.length ? key.toString('latin1') : undefined),
    eventId: eventIdOf,

    async handle(input, envelope) {
      const { event, to } = readEvent(input, envelope);
      const { timestamp } = envelope.origin;
      const isOld =
        timestamp > 0 && Date.now() - timestamp > (catalog.retention.events ?? Infinity);
      if (isOld) await refuseIfForgotten(tools, timestamp);
      const audience = await withoutErased(store, event, await admit(catalog, event, to));
      const stored = await store.events.add(event, audience);
      store.activity.countEvent(event.id);

      if (stored.isCleaned) return [];

      const first = { eventId: event.id, page: 0, entry: 0, cursor: null };
      const sendAt = stored.event.sendAt?.getTime() ?? 0;
      if (sendAt <= Date.now()) return expand(tools, stored, first);
      const { lane = DEFAULT_LANE } = notifierFor(catalog, event.type);
      return [outgoing.laterExpansion(lane, first, sendAt)];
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
      if (!tools.catalog.notifiersByName.has(stored.event.type) && mayDefer(expansion)) {
        const until = deferredUntil(expansion, Date.now());
        return [outgoing.laterExpansion(tools.lane, deferred(expansion), until)];
      }
      return expand(tools, stored, expansion);
    },
  };
}
