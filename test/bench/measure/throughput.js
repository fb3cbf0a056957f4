import { now } from '../clock.js';
import { mongoCounts, peakMegabytes, watchCpu } from '../usage.js';

/** `kind` is `singles` or `group`. The clock runs from the first produce to the last answer stored. */
export async function throughput(trial, kind, size) {
  const { db } = trial.rig;
  const [node] = trial.processes.pids;

  const stream = await trial[kind]('measured', size);
  await trial.deliver(await trial[kind]('warm', trial.warmUpSize));

  const before = await mongoCounts(db);
  const cpuPer = watchCpu(trial);
  const started = now();
  await trial.deliver(stream);
  const seconds = (now() - started) / 1000;
  const cpu = cpuPer(size);

  const after = await mongoCounts(db);
  return {
    size,
    rate: size / seconds,
    writes: (after.writes - before.writes) / size,
    requests: (1000 * (after.requests - before.requests)) / size,
    megabytes: peakMegabytes(node),
    cpu,
  };
}
