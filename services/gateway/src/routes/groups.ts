import { identifier, InvalidInput, MAX_LISTED_RECIPIENTS, optional, parse } from '@belfry/core';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { idOf, pageQuery } from '../input.ts';
import type { Tools } from '../tools.ts';

const ids = optional(z.array(identifier).max(MAX_LISTED_RECIPIENTS));
const changeBody = z.strictObject({ add: ids, remove: ids });
const membersQuery = pageQuery(1000);

export function groupRoutes(app: FastifyInstance, { catalog, store }: Tools): void {
  function storedGroupOf(request: FastifyRequest): string {
    const group = idOf(request);
    if (!catalog.groups.has(group)) return group;
    throw new InvalidInput([{ field: 'id', message: 'names a group that the catalog computes' }]);
  }

  app.post('/v1/groups/:id/members', async (request, reply) => {
    const group = storedGroupOf(request);
    const { add = [], remove = [] } = parse(changeBody, request.body);
    await store.groups.add(group, add);
    await store.groups.remove(group, remove);
    return reply.code(204).send();
  });

  app.get('/v1/groups/:id/members', async (request) => {
    const { cursor, limit } = parse(membersQuery, request.query);
    const { recipients, next } = await store.groups.page(storedGroupOf(request), cursor, limit);
    return { items: recipients, next: next ?? null };
  });
}
