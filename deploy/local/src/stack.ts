import { setMaxListeners } from 'node:events';
import { resolve } from 'node:path';
import { SetupError } from '@belfry/core';
import { takeOwnership } from './ownership.ts';
import { PortBook } from './port-book.ts';
import { endOrphans } from './processes/orphans.ts';
import { prepareKafka } from './servers/kafka.ts';
import { prepareMongodb } from './servers/mongodb.ts';
import { prepareRedis } from './servers/redis.ts';
import { prepareRegistry } from './servers/registry.ts';
import type { Context, Prepared } from './servers/spec.ts';
import { Supervisor } from './supervisor.ts';
import type { LocalStack, LocalStackOptions, ServerName } from './types.ts';

type Prepare = (context: Context, options: LocalStackOptions) => Promise<Prepared>;

const PREPARE: Record<ServerName, Prepare> = {
  kafka: prepareKafka,
  registry: prepareRegistry,
  mongodb: prepareMongodb,
  redis: prepareRedis,
};
const ALL_SERVERS = Object.keys(PREPARE) as ServerName[];

/** Obtains and starts the servers side by side, and keeps them running until `stop()`. */
export async function startLocalStack(options: LocalStackOptions): Promise<LocalStack> {
  const { onProgress = () => undefined, signal } = options;
  const names = [...new Set(options.servers ?? ALL_SERVERS)];
  const dataDir = resolve(options.dataDir);
  signal?.throwIfAborted();
  if (process.platform === 'win32' && names.length > 0) {
    throw new SetupError('The local servers do not run on Windows; use WSL or Docker Compose.');
  }

  const release = await takeOwnership(dataDir);
  const supervisors: Supervisor[] = [];
  const stopServers = () => Promise.all(supervisors.map((supervisor) => supervisor.stop()));

  // The first failure, or the caller's signal, calls off all the rest.
  const starting = new AbortController();
  setMaxListeners(0, starting.signal);
  const callOff = (reason: unknown) => starting.abort(reason);
  const onAbort = () => callOff(signal?.reason);
  const calledOff = new Promise((resolve) => starting.signal.addEventListener('abort', resolve));
  signal?.addEventListener('abort', onAbort);
  if (signal?.aborted) onAbort();

  const ports = new PortBook(dataDir, onProgress);
  const context: Context = { dataDir, ports, onProgress, signal: starting.signal };

  async function bringUp(name: ServerName) {
    starting.signal.throwIfAborted();
    const { env, specs } = await PREPARE[name](context, options);
    starting.signal.throwIfAborted();
    const servers = specs.map((spec) => new Supervisor(spec, dataDir, onProgress));
    supervisors.push(...servers);
    await Promise.race([Promise.all(servers.map((server) => server.start())), calledOff]);
    return { env, servers };
  }

  await endOrphans(dataDir, onProgress).catch(callOff);
  const tasks = names.map(bringUp);
  // Waits for every task, so that no download is still running when a failure is reported.
  await Promise.all(tasks.map((task) => task.catch(callOff)));
  signal?.removeEventListener('abort', onAbort);

  let stopping: Promise<void> | undefined;
  const stop = () => (stopping ??= stopServers().then(release));
  if (starting.signal.aborted) {
    await stop();
    throw starting.signal.reason;
  }

  const started = await Promise.all(tasks);
  return {
    env: Object.fromEntries(started.flatMap(({ env }) => Object.entries(env))),
    servers: started.flatMap(({ servers }) => servers),
    stop,
  };
}
