import { once } from 'node:events';
import { createServer } from 'node:net';
import { describeError, SetupError } from '@belfry/core';

export function explainListenError(error: unknown, host: string, port: number): SetupError {
  if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') {
    return new SetupError(`Port ${port} is in use; stop what holds it, or set BELFRY_PORT.`);
  }
  return new SetupError(
    `Belfry cannot listen on ${host}:${port} (${describeError(error)}); check BELFRY_HOST and BELFRY_PORT.`,
  );
}

/** Lets a busy port be reported before the servers are downloaded and started. */
export async function requireFreePort(host: string, port: number): Promise<void> {
  const server = createServer().listen(port, host);
  try {
    await once(server, 'listening');
  } catch (error) {
    throw explainListenError(error, host, port);
  }
  await once(server.close(), 'close');
}
