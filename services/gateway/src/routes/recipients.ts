import {
  identifier,
  INBOX,
  InvalidInput,
  notifierFor,
  optional,
  parse,
  recipientFields,
} from '@belfry/core';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { idOf } from '../input.ts';
import { found } from '../problems.ts';
import type { Tools } from '../tools.ts';

// `id` is allowed so that what was read can be put back.
const recipientBody = z.strictObject({ id: optional(identifier), ...recipientFields });

const subscriptionBody = z.strictObject({
  type: optional(identifier),
  role: optional(identifier),
  channel: optional(identifier),
  enabled: z.boolean(),
});

export function recipientRoutes(app: FastifyInstance, { catalog, store }: Tools): void {
  app.get('/v1/recipients/:id', async (request) => {
    const id = idOf(request);
    return found(await store.recipients.find(id), `recipient "${id}"`);
  });

  app.put('/v1/recipients/:id', async (request) => {
    const id = idOf(request);
    const { id: repeated = id, ...fields } = parse(recipientBody, request.body);
    if (repeated !== id) throw new InvalidInput([{ field: 'id', message: 'must match the path' }]);
    const recipient = { id, ...fields };
    await store.recipients.put(recipient);
    return recipient;
  });

  app.get('/v1/recipients/:id/subscriptions', async (request) => {
    return { items: await store.subscriptions.of(idOf(request)) };
  });

  app.put('/v1/recipients/:id/subscriptions', async (request) => {
    const subscription = parse(subscriptionBody, request.body);
    // A misspelled name would be an opt-out that silently stops nothing.
    const { type, channel = INBOX } = subscription;
    if (type !== undefined) notifierFor(catalog, type);
    if (channel !== INBOX && !catalog.channels.has(channel)) {
      throw new InvalidInput([{ field: 'channel', message: `no channel is named "${channel}"` }]);
    }
    await store.subscriptions.put(idOf(request), subscription);
    return subscription;
  });
}
