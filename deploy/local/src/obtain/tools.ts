import { execFile } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { SetupError } from '@belfry/core';
import type { ServerName } from '../types.ts';

const OLDEST_JAVA = 17;

/** What a tool or a download is needed for, and so how the user can do without it. */
export interface Need {
  name: ServerName;
  title: string;
  /** The connection setting that replaces the local server. */
  setting: string;
}

export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const candidates = names.flatMap((name) => folders.map((folder) => resolve(folder, name)));
  return candidates.find(isProgram);
}

export function demandProgram(name: string, tool: string, need: Need): string {
  const program = findOnPath(name);
  if (!program) throw missing(tool, need);
  return program;
}

/** The first Java that is new enough, from JAVA_HOME and then PATH. */
export async function demandJava(need: Need): Promise<string> {
  const { JAVA_HOME } = process.env;
  const candidates = [JAVA_HOME && join(JAVA_HOME, 'bin', 'java'), findOnPath('java')];
  let tooOld: number | undefined;

  for (const java of candidates) {
    if (!java) continue;
    // Up to Java 8, versions were written 1.x.
    const found = /version "(?:1\.)?(\d+)/.exec((await outputOf(java, ['-version'])) ?? '');
    if (!found) continue;
    const version = Number(found[1]);
    if (version >= OLDEST_JAVA) return java;
    tooOld = version;
  }

  const wanted = `Java ${OLDEST_JAVA} or newer`;
  throw missing(tooOld === undefined ? wanted : `${wanted} (found Java ${tooOld})`, need);
}

/** The program and leading arguments that run pip. */
export async function demandPip(need: Need): Promise<{ program: string; args: string[] }> {
  const ways = [
    { program: findOnPath('pip3'), args: [] },
    { program: findOnPath('pip'), args: [] },
    { program: findOnPath('python3'), args: ['-m', 'pip'] },
  ];
  for (const { program, args } of ways) {
    // A version manager's shim, or a Python without pip, is on PATH and yet does not work.
    if (program && (await outputOf(program, [...args, '--version']))) return { program, args };
  }
  throw missing('pip for its download', need);
}

function missing(tool: string, { title, setting }: Need): SetupError {
  return new SetupError(
    `${title} needs ${tool}; install it, or set ${setting} to use a server of your own.`,
  );
}

async function outputOf(program: string, args: string[]): Promise<string | undefined> {
  try {
    const { stdout, stderr } = await promisify(execFile)(program, args, { timeout: 60_000 });
    return stdout + stderr;
  } catch {
    return undefined;
  }
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
