import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import { startSandbox } from '../../sandbox/src/index.ts';

/** Longer than any test, and like no other timer's delay. */
const TIMEOUT = 54_321;

export const event = {
  id: 'event-1',
  type: 'comment.created',
  params: { text: 'Olá' },
  occurredAt: new Date('2026-12-01T09:30:00Z'),
};

/** Connects a channel as the sender does, and returns a function that sends through it. */
export async function open({ provider, options }, defaults = {}, limits = {}) {
  const parsed = provider.options.parse(options);
  const connection = await provider.connect(parsed, {
    concurrency: 2,
    timeout: TIMEOUT,
    ...limits,
  });
  onTestFinished(() => connection.close());

  return ({ overrides, ...message } = {}) =>
    connection.send({
      id: 'delivery-1',
      event,
      recipient: { id: 'ana' },
      content: { text: 'Hello', fields: { subject: 'News' } },
      options: overrides ? provider.options.parse({ ...options, ...overrides }) : parsed,
      ...defaults,
      ...message,
    });
}

/** Returns a function that makes the latest call time out now, however fast the machine is. */
export function controlTimeouts() {
  const spy = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.findLast(([, delay]) => delay === TIMEOUT)[0]();
}

export function until(check) {
  return vi.waitUntil(check, { timeout: 20_000, interval: 5 });
}

export function issuesOf({ provider, options }) {
  const issues = provider.options.safeParse(options).error?.issues ?? [];
  return issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
}

export async function sandbox() {
  const started = await startSandbox();
  onTestFinished(() => started.stop());
  return started;
}

export async function listen(server) {
  const sockets = [];
  server.on('connection', (socket) => sockets.push(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return { host: `127.0.0.1:${server.address().port}`, sockets };
}

export async function closedHost() {
  const server = createServer();
  const { host } = await listen(server);
  await once(server.close(), 'close');
  return host;
}

/** An HTTP server that reads each request to its end, records it, and leaves the rest to `answer`. */
export async function httpServer(answer = (response) => response.end()) {
  const requests = [];
  const server = createHttpServer(async (request, response) => {
    const received = { url: request.url, headers: request.headers, body: await text(request) };
    requests.push(received);
    answer(response, received);
  });
  const { host, sockets } = await listen(server);
  return { host, origin: `http://${host}`, requests, sockets };
}
