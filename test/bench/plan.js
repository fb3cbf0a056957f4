// A plan lists trials in the order in which they run. Each one's figures are filed under its
// `name` and `heading`.
import { MEASUREMENTS } from './measurements.js';
import { QUEUE_CONCURRENCY } from './systems/queue.js';
import { TARGETS } from './targets.js';

const CONCURRENCIES = [16, 32, 64, 128, 256, 512, 1024];

/** Contenders take turns, and a different one opens each round, so that drift favours none. */
function alternate(contenders, runs) {
  const rounds = Array.from({ length: runs }, (_, round) => {
    const first = round % contenders.length;
    const order = [...contenders.slice(first), ...contenders.slice(0, first)];
    return order.map((contender) => ({ ...contender, run: round + 1 }));
  });
  return rounds.flat();
}

export function planBenchmark({ rows, systems, runs, profile }) {
  const needed = TARGETS.filter(({ row }) => rows.includes(row)).flatMap(({ needs }) => needs);
  return Object.entries(MEASUREMENTS).flatMap(([name, measurement]) => {
    if (!needed.includes(name)) return [];
    // One that only serves as another row's baseline needs no yardsticks.
    const wanted = rows.includes(name) ? measurement.systems : ['belfry'];
    const options = { senders: measurement.senders, profile };
    const contenders = wanted
      .filter((system) => systems.includes(system))
      .map((system) => ({ name, heading: system, system, options }));
    return alternate(contenders, measurement.runs ?? runs);
  });
}

export function planCalibration({ rows, runs }) {
  const name = rows.includes('events') ? 'events' : 'group';
  const contenders = CONCURRENCIES.map((concurrency) => {
    const mark = concurrency === QUEUE_CONCURRENCY ? ' (in use)' : '';
    const heading = `concurrency ${concurrency}${mark}`;
    return { name, heading, system: 'queue', options: { concurrency } };
  });
  return alternate(contenders, runs);
}
