import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** Pids are reused, but a pid together with its moment of birth names one process for ever. */
export interface Identity {
  pid: number;
  born: string;
}

/** Undefined if no such process is running. */
export function identify(pid: number): Identity | undefined {
  const born = process.platform === 'linux' ? birthFromProc(pid) : birthFromPs(pid);
  return born === undefined ? undefined : { pid, born };
}

/** Whether a record, as read from a file, names a process that is still running. */
export function isRunning(record: unknown): record is Identity {
  const { pid, born } = (record ?? {}) as Partial<Identity>;
  if (typeof pid !== 'number' || typeof born !== 'string') return false;
  return identify(pid)?.born === born;
}

function birthFromProc(pid: number): string | undefined {
  let stat: string;
  try {
    stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  } catch {
    return undefined;
  }
  // The command's name comes first, in brackets, and may itself hold spaces and brackets.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const state = fields[0];
  const threads = Number(fields[17]);
  const ticksAfterBoot = Number(fields[19]);

  // A zombie keeps its ports and file locks until its last thread has gone.
  if (state === 'Z' && threads <= 1) return undefined;
  const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
  return `${boot}/${ticksAfterBoot}`;
}

function birthFromPs(pid: number): string | undefined {
  const { status, stdout } = spawnSync(
    '/bin/ps',
    ['-o', 'state=', '-o', 'lstart=', '-p', `${pid}`],
    {
      encoding: 'utf8',
      env: { LC_ALL: 'C', TZ: 'UTC' },
    },
  );
  if (status !== 0) return undefined;
  const [state, ...started] = stdout.trim().split(/\s+/);
  return state?.startsWith('Z') ? undefined : started.join(' ');
}
