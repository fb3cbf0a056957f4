import { spawn, type ChildProcess } from 'node:child_process';
import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { killOnExit } from './exit-guard.ts';
import { signalGroup, stopGroup } from './groups.ts';

export interface Command {
  program: string;
  args: string[];
  cwd: string;
  env?: Record<string, string>;
}

export interface Exit {
  ok: boolean;
  /** Such as `exit code 1` or `SIGKILL`. */
  how: string;
}

/** Java needs UTF-8 to open paths beyond ASCII, and Redis quits on a locale that is not installed. */
const LOCALE = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8';

/** A process that writes to a log file, is out of the terminal's reach, and ends with this one. */
export class Child {
  readonly exited: Promise<Exit>;
  /** Undefined once it has ended. */
  pid: number | undefined;

  constructor(command: Command, logFile: string) {
    const child = spawnDetached(command, logFile);
    this.pid = child.pid;
    const liftGuard = child.pid === undefined ? undefined : killOnExit(child.pid);

    this.exited = new Promise((resolve) => {
      child.once('error', (error) => resolve({ ok: false, how: error.message }));
      child.once('exit', (code, signal) => {
        // A wrapper script may have left the real program behind.
        this.signal('SIGKILL');
        this.pid = undefined;
        liftGuard?.();
        resolve({ ok: code === 0, how: signal ?? `exit code ${String(code)}` });
      });
    });
  }

  signal(signal: NodeJS.Signals): void {
    if (this.pid !== undefined) signalGroup(this.pid, signal);
  }

  async kill(): Promise<void> {
    this.signal('SIGKILL');
    await this.exited;
  }

  stop(): Promise<void> {
    return stopGroup((signal) => this.signal(signal), this.exited);
  }
}

/** Runs a command to its end. The signal kills it. */
export async function run(command: Command, logFile: string, signal: AbortSignal): Promise<Exit> {
  signal.throwIfAborted();
  const child = new Child(command, logFile);
  const cancel = () => child.signal('SIGKILL');
  signal.addEventListener('abort', cancel);
  const exit = await child.exited;
  signal.removeEventListener('abort', cancel);
  signal.throwIfAborted();
  return exit;
}

function spawnDetached({ program, args, cwd, env }: Command, logFile: string): ChildProcess {
  mkdirSync(cwd, { recursive: true });
  mkdirSync(dirname(logFile), { recursive: true });
  const log = openSync(logFile, 'a');
  try {
    return spawn(program, args, {
      cwd,
      env: { ...process.env, LC_ALL: LOCALE, ...env },
      detached: true,
      stdio: ['ignore', log, log],
    });
  } finally {
    closeSync(log);
  }
}
