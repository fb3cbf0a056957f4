import { readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';

const LARGEST_LOG_BYTES = 10 * 1024 * 1024;

export function logFileOf(dataDir: string, id: string): string {
  return join(dataDir, 'logs', `${id}.log`);
}

/** Sets a large log aside, keeping one generation. */
export function rotateLog(file: string): void {
  const size = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  if (size > LARGEST_LOG_BYTES) renameSync(file, `${file}.1`);
}

export function lastLine(file: string): string {
  const text = readFileSync(file, 'utf8').trimEnd();
  return text.slice(text.lastIndexOf('\n') + 1);
}
