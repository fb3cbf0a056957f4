import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { freePort, reserve } from './ports.ts';

test('ports are distinct, and below the ephemeral range', async () => {
  // Enough that picking at random alone would repeat one.
  const ports = await Promise.all(Array.from({ length: 600 }, freePort));
  expect(new Set(ports).size).toBe(ports.length);
  expect(Math.max(...ports)).toBeLessThan(32_768);
});

test("a port that carries another process's marker cannot be reserved", async () => {
  const marker = createSocket('udp4').bind(0, '127.0.0.1');
  await once(marker, 'listening');
  onTestFinished(() => void marker.close());
  expect(await reserve(marker.address().port)).toBe(false);
});
