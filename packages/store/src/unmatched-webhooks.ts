import { batched, groupBy } from '@belfry/core';
import type { ProviderWebhook } from '@belfry/schemas';
import { FORMAT_VERSION, type Access } from './access.ts';

interface UnmatchedDocument {
  _id: string;
  v: number;
  providerId: string;
  storedAt: Date;
  webhook: ProviderWebhook;
}

function idOf({ channel, providerId, outcome, code }: ProviderWebhook): string {
  return JSON.stringify([channel, providerId, outcome, code]);
}

/** Webhooks that came before the receipt of the attempt that they are about. */
export function unmatchedWebhooksIn(access: Access) {
  const collection = access.db.collection<UnmatchedDocument>('unmatchedWebhooks');

  return {
    add: batched(async (webhooks: ProviderWebhook[]) => {
      const documents = webhooks.map((webhook) => {
        const { providerId } = webhook;
        return { _id: idOf(webhook), v: FORMAT_VERSION, providerId, storedAt: new Date(), webhook };
      });
      await access.insertNew(collection, documents);
      return undefined;
    }),

    about: batched(async (messages: { channel: string; providerId: string }[]) => {
      const providerIds = messages.map(({ providerId }) => providerId);
      const found = await access.find(collection, { providerId: { $in: providerIds } });
      const webhooks = groupBy(
        found.map(({ webhook }) => webhook),
        ({ providerId }) => providerId,
      );
      return messages.map(({ channel, providerId }) => {
        return webhooks.get(providerId)?.filter((webhook) => webhook.channel === channel) ?? [];
      });
    }),

    remove: batched(async (webhooks: ProviderWebhook[]) => {
      await access.mongo(() => collection.deleteMany({ _id: { $in: webhooks.map(idOf) } }));
      return undefined;
    }),
  };
}
