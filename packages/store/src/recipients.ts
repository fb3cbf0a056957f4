import { batched, type Recipient, type RecipientFields } from '@belfry/core';
import { FORMAT_VERSION, type Access } from './access.ts';

interface Fields extends Omit<RecipientFields, 'attributes'> {
  v: number;
  /** JSON text, since BSON cannot hold every key that JSON can. */
  attributes?: string | undefined;
}

type RecipientDocument = Fields & { _id: string };

function toFields({ id, attributes, ...fields }: Recipient): Fields {
  return { v: FORMAT_VERSION, ...fields, attributes: attributes && JSON.stringify(attributes) };
}

function toRecipient({ _id, v, attributes, ...fields }: RecipientDocument): Recipient {
  const recipient: Recipient = { id: _id, ...fields };
  if (attributes) recipient.attributes = JSON.parse(attributes) as Record<string, unknown>;
  return recipient;
}

export function recipientsIn(access: Access) {
  const collection = access.db.collection<RecipientDocument>('recipients');
  const find = batched((ids: string[]) => access.findEach(collection, ids));

  return {
    /** `inline` is the JSON of fields given with an event, which apply over the stored ones. */
    async find(id: string, inline: string | null = null): Promise<Recipient | undefined> {
      const document = await find(id);
      const stored = document && toRecipient(document);
      if (inline === null) return stored;
      return { id, ...stored, ...(JSON.parse(inline) as RecipientFields) };
    },

    put: batched(async (recipients: Recipient[]) => {
      const replacements = recipients.map((recipient) => ({
        replaceOne: {
          filter: { _id: recipient.id },
          replacement: toFields(recipient),
          upsert: true,
        },
      }));
      await access.mongo(() => collection.bulkWrite(replacements));
      return undefined;
    }),

    /** Never overwrites a stored recipient. */
    addIfNew: batched(async (recipients: Recipient[]) => {
      const updates = recipients.map((recipient) => ({
        updateOne: {
          filter: { _id: recipient.id },
          update: { $setOnInsert: toFields(recipient) },
          upsert: true,
        },
      }));
      await access.mongo(() => collection.bulkWrite(updates, { ordered: false }));
      return undefined;
    }),
  };
}
