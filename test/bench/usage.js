import { readFileSync } from 'node:fs';

/** Linux reports processor time in hundredths of a second. */
const MICROSECONDS_PER_TICK = 10_000;

/** User and system time, of all of a process's threads. */
export function cpuMicroseconds(pid) {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  // The fields are counted from after the program's name, which may hold spaces.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const [user, system] = fields.slice(11, 13).map(Number);
  return (user + system) * MICROSECONDS_PER_TICK;
}

/** Returns a function that tells each process's time since, for each of so many deliveries. */
export function watchCpu({ rig, processes }) {
  const watched = Object.entries({ node: processes.pids[0], ...rig.pids });
  const before = watched.map(([, pid]) => cpuMicroseconds(pid));
  return (size) =>
    Object.fromEntries(
      watched.map(([name, pid], index) => [name, (cpuMicroseconds(pid) - before[index]) / size]),
    );
}

function megabytes(pid, field) {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  return Number(new RegExp(`^${field}:\\s*(\\d+) kB`, 'm').exec(status)[1]) / 1024;
}

export const peakMegabytes = (pid) => megabytes(pid, 'VmHWM');
export const residentMegabytes = (pid) => megabytes(pid, 'VmRSS');

/** MongoDB's own counts of documents written and of requests, since it started. */
export async function mongoCounts(db) {
  const { metrics, network } = await db.admin().serverStatus();
  const { inserted, updated, deleted } = metrics.document;
  return { writes: inserted + updated + deleted, requests: network.numRequests };
}

/** Returns a function that tells what share of the time since has gone to other virtual machines. */
export function watchStolenPercent() {
  function read() {
    const [line] = readFileSync('/proc/stat', 'utf8').split('\n');
    const ticks = line.split(/ +/).slice(1, 9).map(Number);
    return { stolen: ticks[7], all: ticks.reduce((sum, each) => sum + each) };
  }
  const before = read();
  return () => {
    const after = read();
    return (100 * (after.stolen - before.stolen)) / (after.all - before.all);
  };
}
