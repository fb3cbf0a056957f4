import { outgoing } from '@belfry/bus';
import { acceptEvent, acceptEvents, identifier, parse } from '@belfry/core';
import { readTrace } from '@belfry/store';
import type { FastifyInstance } from 'fastify';
import { idOf, pageQuery } from '../input.ts';
import { found } from '../problems.ts';
import type { Tools } from '../tools.ts';

const traceQuery = pageQuery(100).extend({ recipient: identifier.optional() });

export function eventRoutes(app: FastifyInstance, { catalog, store, publish }: Tools): void {
  app.post('/v1/events', async ({ body }, reply) => {
    if (Array.isArray(body)) {
      const events = await acceptEvents(body, catalog);
      await publish(events.map(outgoing.event));
      return reply.code(202).send({ ids: events.map(({ id }) => id) });
    }
    const event = await acceptEvent(body, catalog);
    await publish([outgoing.event(event)]);
    return reply.code(202).send({ id: event.id });
  });

  app.get('/v1/events/:id', async (request) => {
    const id = idOf(request);
    return found(await readTrace(store, id, parse(traceQuery, request.query)), `event "${id}"`);
  });
}
