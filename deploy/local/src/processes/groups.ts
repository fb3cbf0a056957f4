/**
 * Every child leads its own process group. Signalling the group also reaches the real program
 * where the child is a wrapper script.
 */
export function signalGroup(pid: number, signal: NodeJS.Signals): void {
  // To `kill`, the groups 0 and 1 mean "mine" and "everyone".
  if (pid <= 1) return;
  try {
    process.kill(-pid, signal);
  } catch (error) {
    // The group has just ended. macOS reports a group of zombies as EPERM.
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'ESRCH' && code !== 'EPERM') throw error;
  }
}

const GRACE_MS = 15_000;

/** Asks a group to stop, and kills it if `gone` has not resolved within the grace period. */
export async function stopGroup(
  send: (signal: NodeJS.Signals) => void,
  gone: Promise<unknown>,
): Promise<void> {
  send('SIGTERM');
  // A frozen process handles no signal until it is woken.
  send('SIGCONT');
  const deadline = setTimeout(send, GRACE_MS, 'SIGKILL');
  try {
    await gone;
  } finally {
    clearTimeout(deadline);
  }
}
