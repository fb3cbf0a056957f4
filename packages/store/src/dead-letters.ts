import { batched, type TracedDeadLetter } from '@belfry/core';
import type { DeadLetter } from '@belfry/schemas';
import type { Filter } from 'mongodb';
import { FORMAT_VERSION, type Access } from './access.ts';

interface DeadLetterDocument extends Omit<DeadLetter, 'id' | 'at'> {
  _id: string;
  v: number;
  at: Date;
}

function summarise(document: DeadLetterDocument): TracedDeadLetter {
  const { _id, eventId, consumer, reason, detail, topic, partition, offset, at } = document;
  const origin = { topic, partition, offset };
  return {
    id: _id,
    eventId: eventId ?? undefined,
    consumer,
    reason,
    detail,
    ...origin,
    at: at.toISOString(),
  };
}

export function deadLettersIn(access: Access) {
  const collection = access.db.collection<DeadLetterDocument>('deadLetters');

  async function list(filter: Filter<DeadLetterDocument>, limit: number) {
    const options = { projection: { key: 0, value: 0 }, sort: { _id: 1 }, limit } as const;
    return (await access.find(collection, filter, options)).map(summarise);
  }

  return {
    add: batched(async (letters: DeadLetter[]) => {
      const documents = letters.map(({ id, at, ...rest }) => {
        return { _id: id, v: FORMAT_VERSION, ...rest, at: new Date(at) };
      });
      await access.insertNew(collection, documents);
      return undefined;
    }),

    ofEvent: (eventId: string, limit: number) => list({ eventId }, limit),

    async page(cursor: string | undefined, limit: number) {
      const found = await list({ _id: { $gt: cursor ?? '' } }, limit + 1);
      const items = found.slice(0, limit);
      return { items, next: found.length > limit ? items.at(-1)?.id : undefined };
    },

    async find(id: string) {
      const [document] = await access.find(collection, { _id: id });
      if (!document) return undefined;
      const { key, value, truncated } = document;
      return { ...summarise(document), key, value, truncated };
    },
  };
}
