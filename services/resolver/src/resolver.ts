import { outgoing, recipientOrder, topics, type Actor, type Outgoing } from '@belfry/bus';
import {
  cancelKeysOf,
  cancellationOf,
  deferred,
  deferredUntil,
  mayDefer,
  notificationId,
  resolve,
  type Event,
  type LoadedCatalog,
  isUnclaimed,
} from '@belfry/core';
import type { Candidate } from '@belfry/schemas';
import { applyCancel, factsIn, type Store } from '@belfry/store';
import { addDelivery, type Added } from './deliveries.ts';

interface Tools {
  catalog: LoadedCatalog;
  store: Store;
  lane: string;
}

/** Turns each candidate into a notification and a delivery per channel, or the reason for none. */
export function resolver({ catalog, store, lane }: Tools): Actor<Candidate> {
  const world = { catalog, facts: factsIn(store) };

  /** A delivery that nobody has taken is emitted every time, as the last try may have died. */
  function emit(candidate: Candidate, roles: string[], { resolved, stored }: Added): Outgoing[] {
    if (stored.status === 'skipped' || !isUnclaimed(stored) || stored.digest !== undefined) {
      return [];
    }
    const delivery = {
      id: stored._id,
      eventId: candidate.eventId,
      key: candidate.key,
      recipient: candidate.recipient,
      roles,
      inline: candidate.inline,
      channel: stored.channel,
      device: stored.device ?? null,
      digest: stored.bucket === undefined ? null : (stored.detail ?? null),
      bucket: stored.bucket ?? null,
      released: false,
      copy: stored.copy ?? 0,
      run: stored.run ?? 1,
      attempt: 1,
    };
    const deliveryLane = resolved.lane ?? lane;
    if (!stored.dueAt) return [outgoing.delivery(deliveryLane, delivery)];
    return [outgoing.laterDelivery(deliveryLane, delivery, stored.dueAt.getTime())];
  }

  /** A cancel that came since the decision may have looked before these were stored. */
  async function undoIfCancelled(event: Event, { recipient }: Candidate): Promise<boolean> {
    const cancellation = cancellationOf(
      event,
      await store.cancels.find(cancelKeysOf(event, recipient)),
    );
    if (!cancellation) return false;
    const _id = notificationId(event.id, recipient);
    if (cancellation.erased && recipient !== null) {
      await store.erasure.removeNotifications(recipient, [{ _id, eventId: event.id }]);
    } else {
      await applyCancel(store, _id, cancellation.retracted);
    }
    return true;
  }

  return {
    name: `resolver.${lane}`,
    mailbox: topics.candidates(lane),
    concurrency: 500,
    orderKey: recipientOrder,
    // A replay brings a key's whole history at once, which one at a time would block its partition.
    mayOverlap: ({ replay }) => replay !== null,
    eventId: ({ eventId }) => eventId,

    async handle(candidate) {
      const { recipient, inline, mistake } = candidate;
      const event = await store.events.get(candidate.eventId);
      if (!catalog.notifiersByName.has(event.type) && mayDefer(candidate)) {
        const until = deferredUntil(candidate, Date.now());
        return [outgoing.laterCandidate(lane, deferred(candidate), until)];
      }
      const addressed =
        recipient === null ? undefined : { recipient, roles: candidate.roles, inline, mistake };
      const { notification, deliveries } = await resolve(world, event, addressed, Date.now());

      const only = candidate.replay?.channel;
      const wanted = only ? deliveries.filter(({ channel }) => channel === only) : deliveries;
      const [roles, added] = await Promise.all([
        notification ? store.notifications.add(notification) : [],
        Promise.all(wanted.map((resolved) => addDelivery(store, event, candidate, resolved))),
      ]);
      if (await undoIfCancelled(event, candidate)) return [];
      return added.flat().flatMap((each) => emit(candidate, roles, each));
    },
  };
}
