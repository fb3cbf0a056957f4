import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '@belfry/core';
import { expect, test } from 'vitest';
import { freePort } from './index.ts';
import { isFree } from './ports.ts';
import { readMetadata } from './servers/kafka-probe.ts';
import { isAlive, occupy, redis, start, tempDir } from './testing/helpers.js';

test('all four servers answer, and keep their ports and data over a restart', async () => {
  const extraPort = await freePort();
  const extraListener = `EXTRA://127.0.0.1:${extraPort}`;
  const options = {
    dataDir: join(tempDir(), 'daten, für; alle'),
    servers: undefined,
    kafkaProperties: () => ({
      listeners: extraListener,
      'advertised.listeners': extraListener,
      'listener.security.protocol.map': 'EXTRA:PLAINTEXT',
    }),
  };
  const { stack } = await start(options);
  const [kafka, registry, mongodb, cache] = stack.servers;
  expect(stack.env).toEqual({
    KAFKA_BROKERS: `127.0.0.1:${kafka.port}`,
    SCHEMA_REGISTRY_URL: `http://127.0.0.1:${registry.port}/apis/ccompat/v6`,
    MONGODB_URL: `mongodb://127.0.0.1:${mongodb.port}`,
    REDIS_URL: `redis://127.0.0.1:${cache.port}`,
  });
  expect((await readMetadata(extraPort, AbortSignal.timeout(10_000))).brokers).toEqual([1]);

  const registered = await fetch(`${stack.env.SCHEMA_REGISTRY_URL}/subjects/kept/versions`, {
    method: 'POST',
    headers: { 'content-type': 'application/vnd.schemaregistry.v1+json' },
    body: JSON.stringify({ schema: '{"type":"record","name":"Kept","fields":[]}' }),
  });
  const { id } = await registered.json();
  const pids = stack.servers.map(({ pid }) => pid);
  expect(pids.filter(isAlive)).toHaveLength(4);
  await registry.kill();
  await stack.stop();
  expect(pids.filter(isAlive)).toEqual([]);

  const { stack: again } = await start(options);
  expect(again.env).toEqual(stack.env);
  const found = await fetch(`${again.env.SCHEMA_REGISTRY_URL}/schemas/ids/${id}`);
  expect((await found.json()).schema).toContain('Kept');
  await again.stop();

  await expect(start({ ...options, kafkaBrokers: 3 })).rejects.toThrow(/1-broker Kafka cluster/);
}, 600_000);

test('stacks on different folders run side by side', async () => {
  const [one, two] = await Promise.all([start(), start()]);
  expect(Object.keys(one.stack.env)).toEqual(['REDIS_URL']);
  await redis(one.server.port, 'SET key value');
  expect(await redis(one.server.port, 'EXISTS key')).toBe(':1');
  expect(await redis(two.server.port, 'EXISTS key')).toBe(':0');
});

test('a second stack on the same folder is refused, and the first is unharmed', async () => {
  const { dataDir, server } = await start();
  const { pid } = server;
  const refusal = await start({ dataDir }).catch((error) => error);
  expect(refusal).toBeInstanceOf(SetupError);
  expect(refusal.message).toContain(`is in use by process ${process.pid}`);
  expect(server.pid).toBe(pid);
  expect(await redis(server.port, 'PING')).toBe('+PONG');
});

test('a remembered port that was taken is replaced, and the new one remembered', async () => {
  const { stack, server, dataDir } = await start();
  await stack.stop();
  await occupy(server.port);

  const moved = await start({ dataDir });
  expect(moved.lines).toContain(
    `Port ${server.port} is taken by another program, so redis moves to ${moved.server.port}`,
  );
  await moved.stack.stop();
  expect((await start({ dataDir })).server.port).toBe(moved.server.port);
});

test('aborting the start stops what had started, and frees the folder', async () => {
  const dataDir = tempDir();
  const controller = new AbortController();
  const onProgress = (line) => line.includes('is ready') && controller.abort(new Error('Ctrl-C'));
  const { signal } = controller;
  const starting = start({ dataDir, servers: ['redis', 'mongodb'], onProgress, signal });
  await expect(starting).rejects.toThrow('Ctrl-C');

  const ports = JSON.parse(readFileSync(join(dataDir, 'ports.json'), 'utf8'));
  for (const port of Object.values(ports)) expect(await isFree(port)).toBe(true);
  await start({ dataDir });
});

test('the signal has no effect once the stack has started', async () => {
  const controller = new AbortController();
  const { server } = await start({ signal: controller.signal });
  controller.abort();
  expect(await redis(server.port, 'PING')).toBe('+PONG');
});
