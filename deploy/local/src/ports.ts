import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { SetupError } from '@belfry/core';

export const HOST = '127.0.0.1';

/** Above the ports that common services use and that `fetch` refuses. */
const LOWEST_PORT = 11_000;
const HIGHEST_PORT = 65_535;
const ATTEMPTS = 1000;

const reserved = new Set<number>();

/** A loopback port that is safe to hand to a child process. Never the same one twice. */
export async function freePort(): Promise<number> {
  const [from, to] = safeRange();
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const port = randomInt(from, to + 1);
    if ((await reserve(port)) && (await isFree(port))) return port;
  }
  throw new SetupError(`No port from ${from} to ${to} is free on ${HOST}; close some programs.`);
}

/**
 * Keeps `freePort` off a port while this process lives; false if it was reserved already.
 * A server takes seconds to bind its port, and lets go of it when killed. Holding the UDP port of
 * the same number warns other Belfry processes off it meanwhile, and is in no TCP server's way.
 */
export async function reserve(port: number): Promise<boolean> {
  if (reserved.has(port)) return false;
  reserved.add(port);
  return new Promise((resolve) => {
    const marker = createSocket('udp4').unref();
    marker.once('error', () => {
      marker.close();
      resolve(false);
    });
    marker.bind({ port, address: HOST, exclusive: true }, () => resolve(true));
  });
}

export function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer((socket) => socket.destroy());
    server.once('error', () => resolve(false));
    server.listen({ port, host: HOST, exclusive: true }, () => server.close(() => resolve(true)));
  });
}

/** Any outgoing connection may take an ephemeral port, so stay out of that range. */
function safeRange(): [number, number] {
  const [first, last] = ephemeralRange();
  if (first - LOWEST_PORT >= ATTEMPTS) return [LOWEST_PORT, first - 1];
  if (HIGHEST_PORT - last >= ATTEMPTS) return [Math.max(last + 1, LOWEST_PORT), HIGHEST_PORT];
  return [LOWEST_PORT, HIGHEST_PORT];
}

function ephemeralRange(): [number, number] {
  try {
    const [first, last] = readFileSync('/proc/sys/net/ipv4/ip_local_port_range', 'utf8').split(
      /\s+/,
    );
    return [Number(first), Number(last)];
  } catch {
    // Wide enough to cover the defaults of both Linux and macOS.
    return [32_768, HIGHEST_PORT];
  }
}
