import { identifier, parse } from '@belfry/core';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';

const idInPath = z.object({ id: identifier });

export function idOf(request: FastifyRequest): string {
  return parse(idInPath, request.params).id;
}

export function pageQuery(defaultLimit: number) {
  return z.strictObject({
    cursor: z.string().min(1).max(1024).optional(),
    limit: z.coerce.number().int().min(1).max(1000).default(defaultLimit),
  });
}
