import { once } from 'node:events';
import { createServer } from 'node:net';
import Connection from 'kafkajs/src/network/connection.js';
import createSocketFactory from 'kafkajs/src/network/socketFactory.js';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const logger = { namespace: () => logger, debug() {}, warn() {}, error() {} };

let server;
let connection;

beforeEach(async () => {
  server = createServer({ allowHalfOpen: true });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  connection = new Connection({
    host: '127.0.0.1',
    port: server.address().port,
    logger,
    socketFactory: createSocketFactory(),
    connectionTimeout: 60_000,
    requestTimeout: 60_000,
  });
});

afterEach(async () => {
  await connection.disconnect();
  server.close();
});

/** Returns the broker's end of a new socket, and the client's. */
async function connect() {
  const [[broker]] = await Promise.all([once(server, 'connection'), connection.connect()]);
  return { broker, client: connection.socket };
}

async function transmit({ broker, client }, bytes) {
  broker.end(bytes);
  await once(client, 'data');
}

/** Its length, the id of its request, and its payload. */
function response(text) {
  const header = Buffer.alloc(8);
  header.writeInt32BE(4 + text.length);
  return Buffer.concat([header, Buffer.from(text)]);
}

function watchResponses() {
  const texts = [];
  vi.spyOn(connection.requestQueue, 'fulfillRequest').mockImplementation(({ payload }) => {
    texts.push(String(payload));
  });
  return texts;
}

test('a response that a dying broker cut short is not joined to the next', async () => {
  const texts = watchResponses();
  const first = await connect();
  await transmit(first, response('the broker dies before the end of this').subarray(0, 12));
  await once(first.client, 'close');

  await transmit(await connect(), response('whole'));

  expect(texts).toEqual(['whole']);
});

test('what a replaced socket still receives is not read', async () => {
  const texts = watchResponses();
  const first = await connect();
  await connection.disconnect();
  const second = await connect();

  await transmit(first, response('late'));
  await transmit(second, response('whole'));

  expect(texts).toEqual(['whole']);
});

test('closing a dead socket again, as each retry in an outage does, leaks no listener', async () => {
  const { broker, client } = await connect();
  broker.end();
  await once(client, 'close');

  await connection.disconnect();

  expect(client.listenerCount('connect')).toBe(0);
});
