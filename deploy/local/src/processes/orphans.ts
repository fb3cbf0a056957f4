import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '@belfry/core';
import { readJson, writeJson } from '../json-file.ts';
import type { Progress } from '../types.ts';
import { signalGroup, stopGroup } from './groups.ts';
import { identify, isRunning, type Identity } from './identity.ts';

const recordsIn = (dataDir: string) => join(dataDir, 'pids');

/** Notes a server's process, for the next start to end if this one is killed outright. */
export function recordServer(dataDir: string, id: string, pid: number): void {
  const identity = identify(pid);
  if (identity) writeJson(join(recordsIn(dataDir), `${id}.json`), identity);
}

/** Ends the recorded servers that are still running. Only the folder's owner may call this. */
export async function endOrphans(dataDir: string, onProgress: Progress): Promise<void> {
  const folder = recordsIn(dataDir);
  if (!existsSync(folder)) return;

  const records = readdirSync(folder).map((name) => readJson(join(folder, name)));
  const orphans = records.filter(isRunning);
  if (orphans.length > 0) onProgress('Stopping the servers that an earlier run left behind');
  await Promise.all(orphans.map(end));
  rmSync(folder, { recursive: true, force: true });
}

function end(orphan: Identity): Promise<void> {
  const send = (signal: NodeJS.Signals) => {
    if (isRunning(orphan)) signalGroup(orphan.pid, signal);
  };
  return stopGroup(send, untilGone(orphan));
}

async function untilGone(orphan: Identity): Promise<void> {
  const { pid } = orphan;
  const deadline = Date.now() + 30_000;
  while (isRunning(orphan)) {
    if (Date.now() > deadline) {
      throw new SetupError(
        `Process ${pid} from an earlier run will not stop; end it and try again.`,
      );
    }
    await sleep(25);
  }
}
