import { batched, groupBy, SUBSCRIPTION_FIELDS, type Subscription } from '@belfry/core';
import { FORMAT_VERSION, type Access } from './access.ts';

interface SubscriptionDocument extends Subscription {
  _id: string;
  v: number;
  subscriber: string;
}

function subscriberOf(recipientId: string): string {
  return `recipient:${recipientId}`;
}

function toSubscription({ type, role, channel, enabled }: SubscriptionDocument): Subscription {
  return { type, role, channel, enabled };
}

export function subscriptionsIn(access: Access) {
  const collection = access.db.collection<SubscriptionDocument>('subscriptions');

  return {
    of: batched(async (recipientIds: string[]) => {
      const subscribers = recipientIds.map(subscriberOf);
      const found = await access.find(collection, { subscriber: { $in: subscribers } });
      const rows = groupBy(found, ({ subscriber }) => subscriber);
      return subscribers.map((subscriber) => rows.get(subscriber)?.map(toSubscription) ?? []);
    }),

    /** Each choice is its own document, so concurrent choices cannot overwrite one another. */
    async put(recipientId: string, { enabled, ...fields }: Subscription): Promise<void> {
      const subscriber = subscriberOf(recipientId);
      const _id = [subscriber, ...SUBSCRIPTION_FIELDS.map((name) => fields[name] ?? '')].join('\n');
      const row = { v: FORMAT_VERSION, subscriber, ...fields, enabled };
      await access.mongo(() => collection.replaceOne({ _id }, row, { upsert: true }));
      if (enabled) return;

      // A narrower "on" would outrank this choice, which is the later one.
      const narrower = { _id: { $ne: _id }, subscriber, ...fields, enabled: true };
      await access.mongo(() => collection.deleteMany(narrower));
    },
  };
}
