import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startLocalStack } from '@belfry/local-stack';

export function temporaryFolder() {
  return mkdtemp(join(tmpdir(), 'belfry-test-'));
}

export function removeFolder(folder) {
  return rm(folder, { recursive: true, force: true });
}

/** Real servers on their own ports, with data that is removed when they stop. */
export async function startTemporaryStack(options) {
  const dataDir = await temporaryFolder();
  const stack = await startLocalStack({ dataDir, ...options });
  async function stop() {
    await stack.stop();
    await removeFolder(dataDir);
  }
  return { ...stack, stop };
}
