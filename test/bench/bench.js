// Run with `npm run bench`; `npm run bench -- --help` lists the flags. A missed target is a result
// like any other: only a trial that stalls or miscounts makes the command fail.
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { readFlags } from './flags.js';
import { MEASUREMENTS } from './measurements.js';
import { planBenchmark, planCalibration } from './plan.js';
import { describeRun, judge, printReport } from './report.js';
import { startRig } from './rig.js';
import { runTrial } from './trial.js';

const flags = readFlags();
const machine = `${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.version}`;
const results = {};

async function runAll(rig, plan) {
  for (const { name, heading, system, options, run } of plan) {
    const measure = (trial) => MEASUREMENTS[name].take(trial, flags, system);
    const figures = await runTrial(rig, system, { ...options, label: `${name}-${run}` }, measure);
    console.log(`${name}, ${heading}, run ${run}: ${describeRun(figures)}`);
    results[name] ??= {};
    results[name][heading] ??= [];
    results[name][heading].push(figures);
  }
}

function report() {
  const verdicts = flags.calibrate ? [] : judge(results, flags.rows);
  printReport(results, verdicts);
  if (!flags.json) return;
  writeFileSync(flags.json, `${JSON.stringify({ machine, flags, results, verdicts }, null, 2)}\n`);
}

if (process.platform !== 'linux') {
  console.error('The benchmark reads processor time and memory from /proc, so it needs Linux.');
  process.exit(1);
}

console.log(`${machine}. Starting the servers.`);
const rig = await startRig();
const interrupted = new Promise((_, reject) => {
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => reject('Interrupted.'));
});

try {
  const plan = flags.calibrate ? planCalibration(flags) : planBenchmark(flags);
  await Promise.race([runAll(rig, plan), interrupted]);
} catch (error) {
  console.error(error);
  process.exitCode = 1;
}
await rig.stop();
// The runs that finished are worth having even after a failure.
report();
// This also ends the processes of a trial that was interrupted.
process.exit();
