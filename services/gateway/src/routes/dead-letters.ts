import { parse } from '@belfry/core';
import type { FastifyInstance } from 'fastify';
import { idOf, pageQuery } from '../input.ts';
import { found } from '../problems.ts';
import type { Tools } from '../tools.ts';

const listQuery = pageQuery(100);

export function deadLetterRoutes(app: FastifyInstance, { store }: Tools): void {
  app.get('/v1/dead-letters', async (request) => {
    const { cursor, limit } = parse(listQuery, request.query);
    const { items, next } = await store.deadLetters.page(cursor, limit);
    return { items, next: next ?? null };
  });

  app.get('/v1/dead-letters/:id', async (request) => {
    const id = idOf(request);
    const { key, value, ...letter } = found(
      await store.deadLetters.find(id),
      `dead letter "${id}"`,
    );
    return {
      ...letter,
      key: key?.toString('base64') ?? null,
      value: value?.toString('base64') ?? null,
    };
  });
}
