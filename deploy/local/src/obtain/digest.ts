import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from '@belfry/core';
import type { Need } from './tools.ts';

export async function fileDigest(file: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file)) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

/** Covers every file's name and content. Equal to `LC_ALL=C sha256sum * | sha256sum`. */
export async function folderDigest(folder: string): Promise<string> {
  const hash = createHash('sha256');
  for (const name of (await readdir(folder)).sort()) {
    hash.update(`${await fileDigest(join(folder, name))}  ${name}\n`);
  }
  return hash.digest('hex');
}

export function demandDigest(actual: string, pinned: string, { title, setting }: Need): void {
  if (actual === pinned) return;
  throw new SetupError(
    `The download of ${title} does not match its pinned SHA-256; check your package mirror and its local cache, or set ${setting} to use a server of your own.`,
  );
}
