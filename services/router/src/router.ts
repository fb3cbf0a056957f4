import { outgoing, topics, type Actor, type Outgoing, type Publish } from '@belfry/bus';
import {
  audienceOf,
  BULK_LANE,
  checkParams,
  DEFAULT_LANE,
  isGroup,
  notifierFor,
  Stopped,
  type Event,
  type LoadedCatalog,
} from '@belfry/core';
import type { Candidate, Expansion } from '@belfry/schemas';
import type { Store, StoredEvent } from '@belfry/store';
import { readPage } from './page.ts';
import { eventIdOf, readEvent } from './read-event.ts';

interface Tools {
  catalog: LoadedCatalog;
  store: Store;
  publish: Publish;
  lane: string;
  stopping: AbortSignal;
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

async function expand(tools: Tools, stored: StoredEvent, from: Expansion): Promise<Outgoing[]> {
  const { catalog, store, publish, stopping } = tools;
  const { event, audience, progress } = stored;
  const notifier = notifierFor(catalog, event.type);
  // On `expansions`, the next event with this key could overtake a page. So a keyed event holds its
  // key until its last page, and resumes from its stored progress.
  const inOneGo = event.key !== undefined;

  // A page that is done is not read again, so those who joined a group since get nothing old.
  const isDone = progress !== undefined && progress.page > from.page;
  if (isDone && (!inOneGo || progress.entry >= audience.length)) return [];

  for (let at = isDone ? { eventId: event.id, ...progress } : from; !stopping.aborted;) {
    const { candidates, inline, next, isLast } = await readPage(tools, stored, at);
    await Promise.all(inline.map((recipient) => store.recipients.addIfNew(recipient)));

    const isLarge = at.page > 0 || !isLast;
    const lane = notifier.lane ?? (isLarge ? BULK_LANE : DEFAULT_LANE);
    const emitted = candidates.map((candidate) => outgoing.candidate(lane, candidate));
    if (at.page === 0 && notifier.broadcast.length > 0) {
      emitted.push(outgoing.candidate(notifier.lane ?? DEFAULT_LANE, broadcastOf(event)));
    }
    // A short list expands the same way every time, so it is not worth a write to mark it done.
    if (!isLarge && !audience.some(({ to }) => isGroup(to))) return emitted;

    // In this order, a later page or a mark always implies that all before it is on Kafka.
    await publish(emitted);
    if (!isLast && !inOneGo) await publish([outgoing.expansion(lane, next)]);
    await store.events.markProgress(next);
    if (isLast || !inOneGo) return [];
    at = next;
  }
  throw new Stopped();
}

function broadcastOf({ id, key }: Event): Candidate {
  return { eventId: id, key: key ?? null, recipient: null, roles: [], inline: null, mistake: null };
}
