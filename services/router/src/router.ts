import { outgoing, topics, type Actor, type Outgoing, type Publish } from '@belfry/bus';
import {
  audienceOf,
  BULK_LANE,
  checkParams,
  DEFAULT_LANE,
  isGroup,
  notifierFor,
  type LoadedCatalog,
} from '@belfry/core';
import type { Expansion } from '@belfry/schemas';
import type { Store, StoredEvent } from '@belfry/store';
import { readPage } from './page.ts';
import { eventIdOf, readEvent } from './read-event.ts';

interface Tools {
  catalog: LoadedCatalog;
  store: Store;
  publish: Publish;
  lane: string;
}

/** Validates and stores each event, and expands the first page of its audience. */
export function router(tools: Tools): Actor<unknown> {
  const { catalog, store } = tools;
  return {
    name: 'router',
    mailbox: topics.events,
    concurrency: 500,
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

async function expand(tools: Tools, stored: StoredEvent, at: Expansion): Promise<Outgoing[]> {
  const { catalog, store, publish } = tools;
  const { event, audience } = stored;
  // A page that is done is not read again, so those who joined a group since get nothing old.
  if (stored.pages > at.page) return [];

  const notifier = notifierFor(catalog, event.type);
  const { candidates, inline, next } = await readPage(tools, stored, at);
  await Promise.all(inline.map((recipient) => store.recipients.addIfNew(recipient)));

  const isLarge = at.page > 0 || next !== undefined;
  const lane = notifier.lane ?? (isLarge ? BULK_LANE : DEFAULT_LANE);
  const emitted = candidates.map((candidate) => outgoing.candidate(lane, candidate));
  if (at.page === 0 && notifier.broadcast.length > 0) {
    const nobody = { recipient: null, roles: [], inline: null };
    const broadcast = { eventId: event.id, key: event.key ?? null, ...nobody };
    emitted.push(outgoing.candidate(notifier.lane ?? DEFAULT_LANE, broadcast));
  }
  // A short list expands the same way every time, so it is not worth a write to mark it done.
  if (!isLarge && !audience.some(({ to }) => isGroup(to))) return emitted;

  // In this order, a later page or a mark always implies that all before it is on Kafka.
  await publish(emitted);
  if (next) await publish([outgoing.expansion(lane, next)]);
  await store.events.markPages({ id: event.id, pages: at.page + 1 });
  return [];
}
