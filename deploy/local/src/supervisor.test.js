import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Stopped } from '@belfry/core';
import { expect, test } from 'vitest';
import { eventually, isAlive, occupy, redis, start } from './testing/helpers.js';

const restarts = (lines) => lines.filter((line) => line.includes('Restarting'));
const readies = (lines) => lines.filter((line) => line.includes('is ready'));

test('a server that dies is restarted, each time a little later', async () => {
  const { server, lines } = await start();
  for (const times of [2, 3]) {
    process.kill(server.pid, 'SIGKILL');
    await eventually(() => expect(readies(lines)).toHaveLength(times));
    expect(await redis(server.port, 'PING')).toBe('+PONG');
  }
  expect(restarts(lines)).toEqual([
    expect.stringMatching(/^Redis died \(SIGKILL\).* in 0.25 s$/),
    expect.stringMatching(/ in 0.5 s$/),
  ]);
});

test('restarts go on while the port is taken, and succeed once it is free', async () => {
  const { server, lines } = await start();
  process.kill(server.pid, 'SIGKILL');
  await eventually(() => expect(server.pid).toBeUndefined());
  const stranger = await occupy(server.port);
  await eventually(() => expect(lines.at(-1)).toContain(`needs port ${server.port}`));
  await once(stranger.close(), 'close');
  await eventually(async () => expect(await redis(server.port, 'PING')).toBe('+PONG'));
});

test('a killed server stays down until it is started', async () => {
  const { stack, server, lines } = await start({ servers: ['redis', 'mongodb'] });
  await server.kill();

  // The other server's restart takes longer than one of this server would.
  process.kill(stack.servers[1].pid, 'SIGKILL');
  await eventually(() => expect(readies(lines)).toHaveLength(3));
  expect(server.pid).toBeUndefined();
  await expect(redis(server.port, 'PING')).rejects.toThrow('ECONNREFUSED');

  await Promise.all([server.start(), server.start()]);
  expect(await redis(server.port, 'PING')).toBe('+PONG');
  expect(restarts(lines)).toEqual([expect.stringContaining('MongoDB died')]);
});

test('a frozen server answers only after it is thawed', async () => {
  const [{ server }, { server: other }] = await Promise.all([start(), start()]);
  server.freeze();
  let answered = false;
  const ping = redis(server.port, 'PING').finally(() => (answered = true));
  for (let round = 0; round < 20; round++) await redis(other.port, 'PING');
  expect(answered).toBe(false);
  server.thaw();
  expect(await ping).toBe('+PONG');
});

test('stop ends a frozen server cleanly, and for good', async () => {
  const { stack, server, dataDir } = await start();
  const { pid } = server;
  server.freeze();
  await stack.stop();
  expect(isAlive(pid)).toBe(false);
  expect(readFileSync(join(dataDir, 'logs', 'redis.log'), 'utf8')).toContain('ready to exit');
  await expect(server.start()).rejects.toThrow(Stopped);
});
