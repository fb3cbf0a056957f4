import {
  eventPrefix,
  isGroup,
  notificationId,
  recipientIdOf,
  type Audience,
  type Trace,
  type TracedDelivery,
  type TracedEvent,
} from '@belfry/core';
import type { StoredDelivery } from './deliveries.ts';
import type { StoredEvent } from './events.ts';
import type { Store } from './store.ts';

export interface TraceQuery {
  recipient?: string | undefined;
  cursor?: string | undefined;
  limit: number;
}

function summarise(audience: Audience): TracedEvent['audience'] {
  const recipients = new Set<string>();
  const groups = new Set<string>();
  for (const { to } of audience) {
    if (isGroup(to)) groups.add(to.group);
    else recipients.add(recipientIdOf(to));
  }
  return { recipients: recipients.size, groups: [...groups] };
}

function traceEvent({ event, audience }: StoredEvent): TracedEvent {
  return {
    ...event,
    occurredAt: event.occurredAt.toISOString(),
    sendAt: event.sendAt?.toISOString(),
    expiresAt: event.expiresAt?.toISOString(),
    audience: summarise(audience),
  };
}

function traceDelivery(delivery: StoredDelivery): TracedDelivery {
  const { _id, recipient, channel, status, reason, detail, dueAt } = delivery;
  const responses = (delivery.responses ?? [])
    // A provider's webhook can be stored before the answer that it follows.
    .toSorted(
      (a, b) =>
        a.run - b.run || a.attempt - b.attempt || a.source.localeCompare(b.source) || +a.at - +b.at,
    )
    .flatMap(({ source, at, ...rest }) => {
      return source === 'check' ? [] : { source, ...rest, at: at.toISOString() };
    });
  return {
    id: _id,
    recipient,
    channel,
    status,
    reason,
    detail,
    dueAt: dueAt?.toISOString(),
    responses,
  };
}

/** What became of an event, or `undefined` when there is no record of it. */
export async function readTrace(
  store: Store,
  id: string,
  { recipient, cursor, limit }: TraceQuery,
): Promise<Trace | undefined> {
  const prefix = recipient === undefined ? eventPrefix(id) : notificationId(id, recipient);
  const [stored, notifications, deliveries, deadLetters] = await Promise.all([
    store.events.findWithAudience(id),
    store.notifications.range(prefix, cursor, limit + 1),
    store.deliveries.range(prefix, cursor, limit + 1),
    store.deadLetters.ofEvent(id, limit),
  ]);
  if (!stored && deadLetters.length === 0) return undefined;

  // Both lists share one order of ids, so the page ends where the first of them is cut short.
  const [next] = [notifications, deliveries]
    .flatMap((list) => (list.length > limit ? (list[limit - 1]?._id ?? []) : []))
    .sort();
  const onPage = ({ _id }: { _id: string }) => next === undefined || _id <= next;

  return {
    id,
    event: stored ? traceEvent(stored) : null,
    notifications: notifications.filter(onPage).map((notification) => {
      const { _id, roles, inbox, reason } = notification;
      return { id: _id, recipient: notification.recipient, roles, inbox, reason };
    }),
    deliveries: deliveries.filter(onPage).map(traceDelivery),
    deadLetters,
    next: next ?? null,
  };
}
