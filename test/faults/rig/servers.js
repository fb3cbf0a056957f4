import { join } from 'node:path';
import { startLocalStack } from '@belfry/local-stack';
import { removeFolder, temporaryFolder } from '../../support/stack.js';

/** Servers that no other test shares, since faults kill them. */
export async function startServers({ brokers = 1 } = {}) {
  const dataDir = await temporaryFolder();
  const stack = await startLocalStack({ dataDir, kafkaBrokers: brokers });
  return {
    env: stack.env,
    logFolder: join(dataDir, 'logs'),
    /** One for each process, so `kafka` may be several. */
    named: (name) => stack.servers.filter((server) => server.name === name),
    async stop() {
      await Promise.all(stack.servers.map((server) => server.kill()));
      await stack.stop();
      await removeFolder(dataDir);
    },
  };
}
