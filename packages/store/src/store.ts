import type { Access } from './access.ts';
import { attemptsIn } from './attempts.ts';
import { claimsIn } from './claims.ts';
import { deadLettersIn } from './dead-letters.ts';
import { deliveriesIn } from './deliveries.ts';
import { eventsIn, type EventCache } from './events.ts';
import { groupsIn } from './groups.ts';
import { notificationsIn } from './notifications.ts';
import { recipientsIn } from './recipients.ts';
import { subscriptionsIn } from './subscriptions.ts';
import { suppressionsIn } from './suppressions.ts';
import { timersIn } from './timers.ts';
import { unmatchedWebhooksIn } from './unmatched-webhooks.ts';

export function createStore(access: Access, eventCache: EventCache) {
  return {
    events: eventsIn(access, eventCache),
    recipients: recipientsIn(access),
    groups: groupsIn(access),
    subscriptions: subscriptionsIn(access),
    notifications: notificationsIn(access),
    deliveries: deliveriesIn(access),
    claims: claimsIn(access),
    attempts: attemptsIn(access),
    timers: timersIn(access),
    suppressions: suppressionsIn(access),
    unmatchedWebhooks: unmatchedWebhooksIn(access),
    deadLetters: deadLettersIn(access),
  };
}

/** Everything Belfry keeps. Concurrent calls of one method share a round trip. */
export type Store = ReturnType<typeof createStore>;
