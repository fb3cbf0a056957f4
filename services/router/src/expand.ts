import { outgoing, type Outgoing, type Publish } from '@belfry/bus';
import {
  BULK_LANE,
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

export interface Tools {
  catalog: LoadedCatalog;
  store: Store;
  publish: Publish;
  lane: string;
  stopping: AbortSignal;
}

function broadcastOf({ id, key }: Event): Candidate {
  return { eventId: id, key: key ?? null, recipient: null, roles: [], inline: null, mistake: null };
}

/** Reads a page, stores its inline recipients, and addresses its candidates to their lane. */
async function preparePage(tools: Tools, stored: StoredEvent, at: Expansion) {
  const notifier = notifierFor(tools.catalog, stored.event.type);
  const { candidates, inline, next, isLast } = await readPage(tools, stored, at);
  await Promise.all(inline.map((recipient) => tools.store.recipients.addIfNew(recipient)));

  const isWhole = at.page === 0 && isLast;
  const lane = notifier.lane ?? (isWhole ? DEFAULT_LANE : BULK_LANE);
  const messages = candidates.map((candidate) => outgoing.candidate(lane, candidate));
  if (at.page === 0 && notifier.broadcast.length > 0) {
    messages.push(outgoing.candidate(notifier.lane ?? DEFAULT_LANE, broadcastOf(stored.event)));
  }
  return { messages, lane, next, isLast, isWhole };
}

/** Where to begin. A page that is done is not read again, so those who joined since get nothing old. */
function startOf({ event, audience, progress }: StoredEvent, asked: Expansion) {
  if (!progress || progress.page <= asked.page) return asked;
  const hasMoreToDoHere = event.key !== undefined && progress.entry < audience.length;
  return hasMoreToDoHere ? { eventId: event.id, ...progress } : undefined;
}

/**
 * Emits a page of candidates, and leaves the next page to a message on `expansions`. There the next
 * event could overtake it, so an event with a key instead holds that key until its last page.
 */
export async function expand(
  tools: Tools,
  stored: StoredEvent,
  asked: Expansion,
): Promise<Outgoing[]> {
  const { store, publish, stopping } = tools;
  const hasKey = stored.event.key !== undefined;

  let at = startOf(stored, asked);
  while (at) {
    if (stopping.aborted) throw new Stopped();
    const { messages, lane, next, isLast, isWhole } = await preparePage(tools, stored, at);
    // A short list expands the same way every time, so it is not worth a write to mark it done.
    if (isWhole && !stored.audience.some(({ to }) => isGroup(to))) return messages;

    // In this order, a later page or a mark always implies that all before it is on Kafka.
    await publish(messages);
    if (!isLast && !hasKey) await publish([outgoing.expansion(lane, next)]);
    await store.events.markProgress(next);
    at = !isLast && hasKey ? next : undefined;
  }
  return [];
}
