import { decodeText, InvalidInput, issuesOf, parseJson } from '@belfry/core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { WebSocket } from 'ws';
import { z } from 'zod';
import { STRANGER, type Caller } from './auth/caller.ts';
import { checkOrigin } from './browsers.ts';
import { Problem, sendProblem, unusable } from './problems.ts';
import { statusOf, takesTokens, type Call, type Route } from './route.ts';
import type { Tools } from './tools.ts';

const NO_QUERY = z.strictObject({});
const STORING = ['POST', 'PUT', 'PATCH'];
const JSON_TYPE = /^application\/json\s*(;|$)/i;
/** For the routes that a browser can reach. */
const SMALL_BODY_BYTES = 128 * 1024;

/** What breaks only rules that the OpenAPI document cannot state is a 422, and the rest a 400. */
function parsePart<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const { success, data, error } = schema.safeParse(input);
  if (success) return data;
  const refusal = new InvalidInput(issuesOf(error));
  throw error.issues.every(({ code }) => code === 'custom') ? unusable(refusal) : refusal;
}

function bodyOf({ body: schema, checksOwnBody }: Route, { body, headers }: FastifyRequest) {
  if (!schema) return undefined;
  const hasBytes = body instanceof Buffer && body.length > 0;
  if (hasBytes && !JSON_TYPE.test(headers['content-type'] ?? '')) {
    throw new Problem(415, 'Content-Type must be application/json.');
  }
  const json = hasBytes ? parseJson(decodeText(body)) : undefined;
  return checksOwnBody ? json : parsePart(schema, json);
}

function idIn({ params }: FastifyRequest): string | undefined {
  return (params as { id?: string }).id;
}

export function serve(app: FastifyInstance, route: Route, tools: Tools): void {
  const { method, path, access, produces } = route;
  const querySchema = route.query ?? (access === 'open' ? undefined : NO_QUERY);
  const callers = new WeakMap<FastifyRequest, Caller>();
  const calls = new WeakMap<FastifyRequest, Call>();

  // It runs before the body is read, so a stranger's costs nothing.
  async function onRequest(request: FastifyRequest, reply: FastifyReply): Promise<void> {
    reply.headers({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
    const caller = access === 'open' ? STRANGER : await tools.guard.identify(request);
    if (!route.early && !tools.isPrepared()) {
      throw new Problem(503, 'Belfry is waiting for its servers.');
    }
    if (request.ws) {
      if (!route.connect) throw new Problem(400, 'This route is not a WebSocket.');
      checkOrigin(request, tools);
    }
    await tools.guard.permit(caller, access, idIn(request));
    callers.set(request, caller);
  }

  function callOf(request: FastifyRequest, reply: FastifyReply): Call {
    return {
      params: route.params && parsePart(route.params, request.params),
      query: querySchema && parsePart(querySchema, request.query),
      body: bodyOf(route, request),
      caller: callers.get(request) ?? STRANGER,
      request,
      reply,
    };
  }

  async function handle(call: Call): Promise<unknown> {
    try {
      return await route.handle(call, tools);
    } catch (error) {
      throw error instanceof InvalidInput && !route.checksOwnBody ? unusable(error) : error;
    }
  }

  async function handler(request: FastifyRequest, reply: FastifyReply) {
    const call = callOf(request, reply);
    // Only now, as a body may take long to arrive.
    if (STORING.includes(method)) await tools.guard.permitStoring(call.caller, idIn(request));
    reply.code(statusOf(route));
    if (produces) reply.type(`${produces}; charset=utf-8`);
    const answer = await handle(call);
    return reply.sent ? reply : reply.send(answer);
  }

  const asSocket = route.connect && {
    async preHandler(request: FastifyRequest, reply: FastifyReply) {
      const call = callOf(request, reply);
      if (!request.ws) throw new Problem(426, 'This route is a WebSocket.');
      await handle(call);
      calls.set(request, call);
    },
    wsHandler(socket: WebSocket, request: FastifyRequest) {
      const call = calls.get(request);
      if (call) route.connect?.(socket, call, tools);
    },
  };

  const { bodyLimit } = tools.settings;
  const isSmall = access === 'open' || takesTokens(access);
  app.route({
    method,
    url: path.replace(/\{(\w+)\}/g, ':$1'),
    bodyLimit: route.bodyLimit ?? (isSmall ? Math.min(SMALL_BODY_BYTES, bodyLimit) : bodyLimit),
    onRequest,
    handler,
    errorHandler: (error, _request, reply) => sendProblem(reply, error, tools.log, route),
    ...asSocket,
  });
}
