import { outgoing, recipientOrder, topics, type Actor, type Outgoing } from '@belfry/bus';
import {
  deliveryId,
  INBOX,
  notificationId,
  notifierFor,
  skipForAddress,
  skipForRecipient,
  type Event,
  type LoadedCatalog,
  type Route,
  type Skip,
} from '@belfry/core';
import type { Candidate } from '@belfry/schemas';
import type { DeliveryState, Store, StoredDelivery } from '@belfry/store';

interface Tools {
  catalog: LoadedCatalog;
  store: Store;
  lane: string;
}

interface Added {
  route: Route;
  stored: StoredDelivery;
}

function initialState({ wait }: Route, skip: Skip | undefined): DeliveryState {
  if (skip) return { status: 'skipped', ...skip };
  if (wait > 0) return { status: 'waiting', reason: 'wait', dueAt: new Date(Date.now() + wait) };
  return { status: 'pending' };
}

/** Turns each candidate into a notification and a delivery per channel, or the reason for none. */
export function resolver({ catalog, store, lane }: Tools): Actor<Candidate> {
  async function addDelivery(candidate: Candidate, id: string, route: Route, skip?: Skip) {
    const channel = route.channel.name;
    const { eventId, recipient } = candidate;
    const state = initialState(route, skip);
    const delivery = { _id: deliveryId(id, channel), eventId, recipient, channel, ...state };
    return { route, stored: await store.deliveries.add(delivery) };
  }

  /** A delivery that no sender has claimed is emitted every time, as the last try may have died. */
  function emit(candidate: Candidate, roles: string[], { route, stored }: Added): Outgoing[] {
    if (stored.status === 'skipped' || stored.step > 0) return [];
    const { eventId, key, recipient, inline } = candidate;
    const { _id: id, channel } = stored;
    const delivery = { id, eventId, key, recipient, roles, inline, channel, run: 1, attempt: 1 };
    const deliveryLane = route.lane ?? lane;
    if (!stored.dueAt) return [outgoing.delivery(deliveryLane, delivery)];
    return [outgoing.laterDelivery(deliveryLane, delivery, stored.dueAt.getTime())];
  }

  async function broadcast(candidate: Candidate, event: Event): Promise<Outgoing[]> {
    const id = notificationId(event.id, null);
    const routes = notifierFor(catalog, event.type).broadcast;
    const deliveries = await Promise.all(routes.map((route) => addDelivery(candidate, id, route)));
    return deliveries.flatMap((added) => emit(candidate, [], added));
  }

  async function notify(candidate: Candidate, event: Event, recipientId: string) {
    const notifier = notifierFor(catalog, event.type);
    const [recipient, subscriptions] = await Promise.all([
      store.recipients.find(recipientId, candidate.inline),
      store.subscriptions.of(recipientId),
    ]);
    const standing = {
      recipient,
      subscriptions,
      roles: candidate.roles,
      mistake: candidate.mistake,
    };
    const skipOn = (route: Route) =>
      skipForRecipient(notifier, event, standing, route.channel.name) ??
      // An address may be added during a wait, so that case is left to the sender.
      (route.wait > 0 ? undefined : skipForAddress(route.channel, recipient));

    const id = notificationId(event.id, recipientId);
    const inboxSkip = skipForRecipient(notifier, event, standing, INBOX);
    const [roles, deliveries] = await Promise.all([
      store.notifications.add({
        _id: id,
        eventId: event.id,
        type: event.type,
        recipient: recipientId,
        roles: candidate.roles,
        listedAt: event.sendAt ?? event.occurredAt,
        inbox: notifier.inbox && !inboxSkip,
        reason: notifier.inbox ? inboxSkip?.reason : undefined,
      }),
      Promise.all(
        notifier.deliver.map((route) => addDelivery(candidate, id, route, skipOn(route))),
      ),
    ]);
    return deliveries.flatMap((added) => emit(candidate, roles, added));
  }

  return {
    name: `resolver.${lane}`,
    mailbox: topics.candidates(lane),
    concurrency: 500,
    orderKey: recipientOrder,
    eventId: ({ eventId }) => eventId,

    async handle(candidate) {
      const event = await store.events.get(candidate.eventId);
      if (candidate.recipient === null) return broadcast(candidate, event);
      return notify(candidate, event, candidate.recipient);
    },
  };
}
