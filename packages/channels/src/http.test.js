import { createServer } from 'node:net';
import { describe, expect, test } from 'vitest';
import { readRetryAfter } from './http-outcome.ts';
import { twilio, webhook } from './index.ts';
import { closedHost, controlTimeouts, httpServer, listen, open, until } from './test-helpers.js';

const account = { accountSid: 'ACfake', authToken: 'fake-token', from: '+15005550006' };

describe.each([
  ['webhook', (url) => webhook({ url, secret: 'fake-secret' })],
  ['twilio', (baseUrl) => twilio({ ...account, baseUrl })],
])('%s', (_name, channelAt) => {
  const openAt = (origin, limits) => open(channelAt(origin), { address: '+15005550100' }, limits);
  const created = (response) => response.writeHead(201).end('{"sid":"SM1","status":"queued"}');

  test.each([
    [307, 'rejected'],
    [400, 'rejected'],
    [401, 'rejected'],
    [404, 'rejected'],
    [408, 'retry'],
    [410, 'rejected'],
    [429, 'retry'],
    [500, 'retry'],
    [501, 'rejected'],
    [502, 'unknown'],
    [503, 'retry'],
    [504, 'unknown'],
    [524, 'unknown'],
  ])('%i is %s, after one request', async (status, kind) => {
    const server = await httpServer((response) => {
      response.writeHead(status, { location: '/elsewhere' }).end('Because');
    });
    const send = await openAt(server.origin);
    expect(await send()).toEqual({ kind, code: String(status), detail: 'Because' });
    expect(server.requests).toHaveLength(1);
  });

  test('passes on Retry-After', async () => {
    const server = await httpServer((response) => {
      response.writeHead(429, { 'retry-after': '7' }).end();
    });
    const send = await openAt(server.origin);
    expect(await send()).toMatchObject({ kind: 'retry', retryAfter: 7000 });
  });

  test('a refused connection is retry', async () => {
    const send = await openAt(`http://${await closedHost()}`);
    expect(await send()).toMatchObject({ kind: 'retry', code: 'ECONNREFUSED' });
  });

  test('a failed TLS handshake is retry', async () => {
    const server = await httpServer();
    const send = await openAt(`https://${server.host}`);
    expect(await send()).toMatchObject({ kind: 'retry' });
  });

  test('a handshake that never ends times out as retry', async () => {
    const { host } = await listen(createServer());
    const send = await openAt(`https://${host}`, { timeout: 50 });
    expect(await send()).toMatchObject({ kind: 'retry', code: 'ETIMEDOUT' });
  });

  test('a call that timed out while connecting is never written', async () => {
    const server = await httpServer(created);
    const send = await openAt(server.origin);
    const timeOut = controlTimeouts();
    const outcome = send();
    timeOut();
    expect(await outcome).toMatchObject({ kind: 'retry', code: 'ETIMEDOUT' });

    await until(() => server.sockets[0]?.closed);
    expect(server.sockets[0].bytesRead).toBe(0);
    expect(await send()).toMatchObject({ kind: 'sent' });
    expect(server.requests).toHaveLength(1);
  });

  test('silence after the request is unknown, and the connection is dropped', async () => {
    const server = await httpServer(() => {});
    const send = await openAt(server.origin);
    const timeOut = controlTimeouts();
    const outcome = send();
    await until(() => server.requests.length === 1);
    timeOut();
    expect(await outcome).toMatchObject({ kind: 'unknown', code: 'ETIMEDOUT' });
    await until(() => server.sockets[0].closed);
    expect(server.requests).toHaveLength(1);
  });

  test.each([
    ['a reset', (socket) => socket.resetAndDestroy()],
    ['a hang-up', (socket) => socket.end()],
    ['an answer that is not HTTP', (socket) => socket.write('What?\r\n\r\n')],
    ['only an interim answer', (socket) => socket.end('HTTP/1.1 102 Processing\r\n\r\n')],
  ])('%s after the request is unknown', async (_case, act) => {
    const server = await httpServer((response) => act(response.socket));
    const send = await openAt(server.origin);
    expect(await send()).toMatchObject({ kind: 'unknown' });
    expect(server.requests).toHaveLength(1);
  });

  test('the status stands when the body is cut off', async () => {
    const server = await httpServer(({ socket }) => {
      socket.end('HTTP/1.1 201 Created\r\ncontent-length: 99\r\n\r\n{"si');
    });
    const send = await openAt(server.origin);
    expect(await send()).toMatchObject({ kind: 'sent' });
  });

  test('keeps 200 characters of an endless failure', async () => {
    const server = await httpServer((response) => response.writeHead(500).write('x'.repeat(1e6)));
    const send = await openAt(server.origin);
    expect(await send()).toEqual({ kind: 'retry', code: '500', detail: 'x'.repeat(200) });
  });

  test('reuses connections', async () => {
    const server = await httpServer(created);
    const send = await openAt(server.origin);
    for (let call = 0; call < 20; call++) expect(await send()).toMatchObject({ kind: 'sent' });
    // A connection rests for one turn of the event loop, so calls back to back take two.
    expect(server.sockets.length).toBeLessThanOrEqual(2);
  });
});

test.each([
  ['120', 120_000],
  ['0.5', 500],
  [['3', '9'], 3000],
  ['Tue, 01 Dec 2026 09:31:00 GMT', 60_000],
  ['Tue Dec  1 09:31:00 2026', 60_000],
  ['Tue, 01 Dec 2026 09:00:00 GMT', 0],
  ['-5', undefined],
  ['in 2030', undefined],
  [undefined, undefined],
])('Retry-After %j is %s ms', (header, expected) => {
  expect(readRetryAfter(header, Date.parse('2026-12-01T09:30:00Z'))).toBe(expected);
});
