import { setTimeout as sleep } from 'node:timers/promises';
import { now } from '../clock.js';
import { cpuMicroseconds } from '../usage.js';

/** Time for the last commits. */
const SETTLE_MS = 3000;

/** The share of a core taken by a process that has done some work and now has none. */
export async function idle(trial, seconds) {
  const [pid] = trial.processes.pids;
  await trial.deliver(await trial.singles('warm', trial.warmUpSize));
  await sleep(SETTLE_MS);

  const before = cpuMicroseconds(pid);
  const started = now();
  await sleep(seconds * 1000);
  const busyMs = (cpuMicroseconds(pid) - before) / 1000;
  return { corePercent: (100 * busyMs) / (now() - started), windowSeconds: seconds };
}
