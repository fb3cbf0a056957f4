import { parse } from '@belfry/core';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { pageQuery } from '../input.ts';
import { Problem } from '../problems.ts';
import type { Tools } from '../tools.ts';

const listQuery = pageQuery(100);
const addressPath = z.object({ channel: z.string(), address: z.string() });

export function suppressionRoutes(app: FastifyInstance, { store }: Tools): void {
  app.get('/v1/suppressions', async (request) => {
    const { cursor, limit } = parse(listQuery, request.query);
    const { items, next } = await store.suppressions.page(cursor, limit);
    return { items, next: next ?? null };
  });

  app.delete('/v1/suppressions/:channel/:address', async (request, reply) => {
    const lifted = await store.suppressions.lift(parse(addressPath, request.params));
    if (!lifted) throw new Problem(404, 'That address is not suppressed on that channel.');
    return reply.code(204).send();
  });
}
