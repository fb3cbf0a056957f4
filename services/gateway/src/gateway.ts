import { hash, timingSafeEqual } from 'node:crypto';
import { decodeText, parseJson } from '@belfry/core';
import Fastify, { type FastifyInstance, type FastifyRequest } from 'fastify';
import { Problem, sendProblem } from './problems.ts';
import { deadLetterRoutes } from './routes/dead-letters.ts';
import { eventRoutes } from './routes/events.ts';
import { groupRoutes } from './routes/groups.ts';
import { healthRoutes } from './routes/health.ts';
import { notificationRoutes } from './routes/notifications.ts';
import { providerWebhookRoutes } from './routes/provider-webhooks.ts';
import { recipientRoutes } from './routes/recipients.ts';
import { suppressionRoutes } from './routes/suppressions.ts';
import type { Tools } from './tools.ts';

const MAX_BODY_BYTES = 8 * 1024 * 1024;
/** An id of 256 characters, each percent-encoded at its longest. */
const MAX_PATH_PART = 256 * 9;

const KEYED_ROUTES = [
  eventRoutes,
  recipientRoutes,
  notificationRoutes,
  groupRoutes,
  suppressionRoutes,
  deadLetterRoutes,
];

function hasKey(request: FastifyRequest, apiKey: string): boolean {
  const given = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
  // Digests have one length, which a constant-time comparison needs.
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', apiKey, 'buffer'));
}

function readJson(_request: FastifyRequest, body: Buffer): Promise<unknown> {
  return Promise.resolve().then(() =>
    body.length === 0 ? undefined : parseJson(decodeText(body)),
  );
}

export function createGateway(tools: Tools): FastifyInstance {
  const { log, apiKey, isPrepared } = tools;
  const app = Fastify({
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: 30_000,
    routerOptions: { maxParamLength: MAX_PATH_PART },
    frameworkErrors: (error, _request, reply) => sendProblem(reply, error, log),
  });
  app.removeAllContentTypeParsers();
  app.setErrorHandler((error, _request, reply) => sendProblem(reply, error, log));
  app.setNotFoundHandler(({ method, url }) => {
    throw new Problem(404, `There is no route ${method} ${url}.`);
  });

  const starting = () =>
    isPrepared() ? undefined : new Problem(503, 'Belfry is waiting for its servers.');

  healthRoutes(app, tools);

  // Providers sign their webhooks, and have no API key.
  void app.register((open, _options, registered) => {
    open.addHook('onRequest', (_request, _reply, done) => done(starting()));
    providerWebhookRoutes(open, tools);
    registered();
  });

  void app.register((keyed, _options, registered) => {
    keyed.addHook('onRequest', (request, _reply, done) => {
      if (hasKey(request, apiKey)) done(starting());
      else done(new Problem(401, 'Send the API key as "Authorization: Bearer <key>".'));
    });
    keyed.addContentTypeParser('application/json', { parseAs: 'buffer' }, readJson);
    for (const addRoutes of KEYED_ROUTES) addRoutes(keyed, tools);
    registered();
  });

  return app;
}
