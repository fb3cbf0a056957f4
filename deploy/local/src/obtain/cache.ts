import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { describeError, SetupError } from '@belfry/core';
import type { Progress } from '../types.ts';

const REPORT_EVERY_MS = 5000;
const DRAFT_PREFIX = '.draft-';
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

export interface CacheEntry {
  title: string;
  /** The folder's name. It holds the version, so that a new pin is a new entry. */
  key: string;
  /** Puts the entry's files in `target`. Whatever it leaves in `scratch` is thrown away. */
  fill(target: string, scratch: string): Promise<void>;
}

/**
 * The entry's folder in the per-user cache, filled first if need be. It appears through a rename,
 * so an interrupted or concurrent download does no harm.
 */
export async function cached(entry: CacheEntry, onProgress: Progress): Promise<string> {
  const root = cacheRoot();
  const folder = join(root, entry.key);
  if (existsSync(folder)) return folder;

  const scratch = await makeDraft(root);
  const began = Date.now();
  const seconds = () => Math.round((Date.now() - began) / 1000);
  const report = () => onProgress(`Still downloading ${entry.title} (${seconds()} s)`);
  const reporter = setInterval(report, REPORT_EVERY_MS);

  try {
    onProgress(`Downloading ${entry.title} (first start only)`);
    const target = join(scratch, 'entry');
    await mkdir(target);
    await entry.fill(target, scratch);
    await rename(target, folder).catch((error: unknown) => {
      const anotherProcessWon = existsSync(folder);
      if (!anotherProcessWon) throw error;
    });
    onProgress(`Downloaded ${entry.title} in ${seconds()} s`);
    return folder;
  } finally {
    clearInterval(reporter);
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

function cacheRoot(): string {
  const base = process.env.XDG_CACHE_HOME;
  return join(base && isAbsolute(base) ? base : join(homedir(), '.cache'), 'belfry');
}

async function makeDraft(root: string): Promise<string> {
  try {
    await mkdir(root, { recursive: true });
    await removeAbandonedDrafts(root);
    return await mkdtemp(join(root, DRAFT_PREFIX));
  } catch (error) {
    throw new SetupError(
      `Cannot write to ${root} (${describeError(error)}); set XDG_CACHE_HOME to a folder you own.`,
    );
  }
}

/** A download that was killed outright leaves its draft behind. */
async function removeAbandonedDrafts(root: string): Promise<void> {
  for (const name of await readdir(root)) {
    if (!name.startsWith(DRAFT_PREFIX)) continue;
    const draft = join(root, name);
    const stats = await stat(draft).catch(() => undefined);
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) {
      await rm(draft, { recursive: true, force: true });
    }
  }
}
