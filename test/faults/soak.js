import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { demandNoViolations } from './checker.js';
import { chooseFaults } from './kinds/index.js';
import { withRig } from './rig/rig.js';
import { startServers } from './rig/servers.js';
import { deal, namesOf, runRound } from './schedule.js';

const USAGE = 'npm run soak -- [--minutes N | --each] [--seed S] [--faults a,b] [--brokers 3]';
const ROUND_WIDTHS = [1, 2, 3];
const LONGEST_LINGER = 30_000;
const REPORT_INTERVAL = 30_000;
/** Beyond the time asked for: to start, to finish the last round, and to check. */
const OVERTIME_MINUTES = 15;

function readOptions() {
  const { values } = parseArgs({
    options: {
      minutes: { type: 'string', default: '20' },
      each: { type: 'boolean', default: false },
      seed: { type: 'string', default: String(randomInt(1_000_000_000)) },
      faults: { type: 'string' },
      brokers: { type: 'string', default: '1' },
    },
  });
  const minutes = Number(values.minutes);
  const brokers = Number(values.brokers);
  if (!(minutes > 0 && minutes <= 10_000)) {
    throw new Error('--minutes must be above 0, up to 10000.');
  }
  if (brokers !== 1 && brokers !== 3) throw new Error('--brokers must be 1 or 3.');
  const faults = chooseFaults({ names: values.faults?.split(','), brokers });
  return { minutes, each: values.each, seed: values.seed, faults, brokers };
}

function say(line) {
  const clock = new Date(performance.now()).toISOString().slice(11, 19);
  console.log(`${clock}  ${line}`);
}

/** Every fault comes once before any comes again. */
function* roundsOf({ faults, each, minutes }, random) {
  if (each) return yield* faults.map((fault) => [fault]);

  const deadline = Date.now() + minutes * 60_000;
  while (Date.now() < deadline) {
    for (const round of deal(faults, random, ROUND_WIDTHS)) {
      if (Date.now() < deadline) yield round;
    }
  }
}

/** Shows whether a long round is slow or stuck, and where. */
async function sayProgress({ cluster, provider }) {
  const lag = await cluster.lag().then(JSON.stringify, () => 'unknown');
  say(`  not over: ${provider.ledger.length} calls, uncommitted records ${lag}`);
}

async function soak(rig, options) {
  const totals = { rounds: 0, faults: 0 };
  rig.applyLoad();
  for (const round of roundsOf(options, rig.random.fork('schedule'))) {
    totals.rounds += 1;
    totals.faults += round.length;
    const sent = `${rig.stream.acknowledged.length} events, ${rig.provider.ledger.length} calls`;
    say(`round ${totals.rounds}: ${namesOf(round)} (so far ${sent})`);

    const random = rig.random.fork(totals.rounds);
    if (random.below(3) === 0) await rig.stream.fanOut({ keyed: random.pick([true, false]) });
    const reporting = setInterval(sayProgress, REPORT_INTERVAL, rig);
    try {
      await runRound(rig, round, random, options.each ? 0 : LONGEST_LINGER);
    } finally {
      clearInterval(reporting);
    }
  }

  say('draining and checking');
  const verdict = await rig.verdict();
  const counts = Object.entries({ ...totals, ...verdict.counts });
  say(counts.map(([name, count]) => `${name} ${count}`).join(', '));
  demandNoViolations(verdict);
}

/** Fires on an interrupt, or when the run has gone far past its time. */
function stopSignal(minutes) {
  const controller = new AbortController();
  const stop = (why) => controller.abort(new Error(why));
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => stop('Interrupted'));
  setTimeout(stop, (minutes + OVERTIME_MINUTES) * 60_000, 'The run went far past its time');
  return controller.signal;
}

async function main(options) {
  const { seed, brokers, faults, minutes, each } = options;
  const length = each ? 'each once' : `${minutes} min`;
  say(`seed ${seed}, brokers ${brokers}, faults ${faults.length}, ${length}`);
  const signal = stopSignal(minutes);
  const servers = await startServers({ brokers });
  try {
    await withRig({ servers, seed, signal }, (rig) => soak(rig, options));
    say(`PASSED with seed ${seed}`);
    return 0;
  } catch (error) {
    console.error(error);
    say(`FAILED with seed ${seed}`);
    return 1;
  } finally {
    await servers.stop();
  }
}

let options;
try {
  options = readOptions();
} catch (error) {
  console.error(`${error.message}\nUsage: ${USAGE}`);
  process.exit(2);
}
process.exit(await main(options));
