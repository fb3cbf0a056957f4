import { randomUUID } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeError, SetupError } from '@belfry/core';
import { readJson, writeJson } from './json-file.ts';
import { identify, isRunning, type Identity } from './processes/identity.ts';

const ATTEMPTS = 4;

/**
 * Makes this stack the only user of a data folder, and returns the function that gives it up.
 *
 * Each contender announces itself and then looks for others, so two can never both miss each
 * other. Replacing one stale lock file would not be safe in that way.
 */
export async function takeOwnership(dataDir: string): Promise<() => void> {
  const folder = join(dataDir, 'owners');
  const mine = join(folder, `${randomUUID()}.json`);
  const release = () => rmSync(mine, { force: true });

  for (let attempt = 1; ; attempt++) {
    announce(mine, dataDir);
    const rival = findRival(folder, mine);
    if (!rival) return release;

    release();
    if (attempt === ATTEMPTS) {
      throw new SetupError(
        `${dataDir} is in use by process ${rival.pid}; stop that process or choose another data folder.`,
      );
    }
    // Two that announced at the same moment have both stepped back.
    await sleep(Math.random() * 50);
  }
}

function announce(file: string, dataDir: string): void {
  try {
    writeJson(file, identify(process.pid));
  } catch (error) {
    throw new SetupError(
      `Cannot write to ${dataDir} (${describeError(error)}); choose another data folder.`,
    );
  }
}

function findRival(folder: string, mine: string): Identity | undefined {
  for (const name of readdirSync(folder)) {
    const file = join(folder, name);
    if (file === mine || !name.endsWith('.json')) continue;
    const owner = readJson(file);
    if (isRunning(owner)) return owner;
    // A file that has vanished may be announced again at any moment, so only the dead are removed.
    if (owner !== undefined) rmSync(file, { force: true });
  }
  return undefined;
}
