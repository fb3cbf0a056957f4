import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { startLocalStack } from '../index.ts';
import { identify } from '../processes/identity.ts';
import { ask, hasLine } from '../servers/ask.ts';

export function tempDir() {
  const dir = mkdtempSync(join(tmpdir(), 'belfry stack '));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** Starts Redis alone unless told otherwise, and collects the progress lines. */
export async function start(options = {}) {
  const lines = [];
  const dataDir = options.dataDir ?? tempDir();
  const onProgress = (line) => lines.push(line);
  const stack = await startLocalStack({ servers: ['redis'], onProgress, ...options, dataDir });
  onTestFinished(() => stack.stop());
  return { stack, server: stack.servers[0], dataDir, lines };
}

export async function redis(port, command) {
  const answer = await ask(port, `${command}\r\n`, hasLine, AbortSignal.timeout(10_000));
  return answer.toString().trim();
}

export async function occupy(port) {
  const server = createServer((socket) => socket.destroy()).listen(port, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return server;
}

/** Leaves only these shell scripts on PATH, and the cache empty. Returns the cache's folder. */
export function bareMachine(scripts = {}) {
  const bin = tempDir();
  const cache = tempDir();
  for (const [name, body] of Object.entries(scripts)) {
    writeFileSync(join(bin, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  vi.stubEnv('PATH', bin);
  vi.stubEnv('JAVA_HOME', undefined);
  vi.stubEnv('XDG_CACHE_HOME', cache);
  onTestFinished(() => void vi.unstubAllEnvs());
  return join(cache, 'belfry');
}

export const isAlive = (pid) => identify(pid) !== undefined;

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 });
