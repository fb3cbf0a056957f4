import { setTimeout as sleep } from 'node:timers/promises';
import { now } from '../clock.js';
import { percentile } from '../statistics.js';

const EVENTS_PER_SECOND = 100;
const WARM_UP_SECONDS = 2;
const LONGEST_GROUP_SEND_SECONDS = 300;

/**
 * Produces events one by one on a fixed schedule, and returns the time of each. It never waits for
 * an acknowledgement, as a stall would then hold back the very events that should show it.
 */
async function pace(trial, { events }, isOver) {
  const producedAt = [];
  const acknowledgements = [];
  const failures = [];
  const started = now();
  for (const [index, event] of events.entries()) {
    await sleep(Math.max(0, started + (index * 1000) / EVENTS_PER_SECOND - now()));
    producedAt.push(now());
    const acknowledged = trial.produce({ events: [event], size: 1 });
    acknowledgements.push(acknowledged.catch((error) => failures.push(error)));
    if (isOver()) break;
  }
  await Promise.all(acknowledgements);
  if (failures.length > 0) throw failures[0];
  return producedAt;
}

async function timeEach(trial, stream, isOver = () => false) {
  const producedAt = await pace(trial, stream, isOver);
  const size = producedAt.length;
  await trial.arrived({ name: stream.name, size });
  const arrivals = await trial.rig.sink.ask('arrivals', stream.name);
  const delays = producedAt.map((time, number) => arrivals[number] - time);
  return { size, p50: percentile(delays, 50), p99: percentile(delays, 99) };
}

/** A burst makes the code hot, and a steady trickle then lets the burst's aftermath pass. */
async function warmUp(trial) {
  await trial.deliver(await trial.singles('warm', trial.warmUpSize));
  await timeEach(trial, await trial.singles('trickle', WARM_UP_SECONDS * EVENTS_PER_SECOND));
}

/** From produce to arrival at the provider, with nothing else going on. */
export async function latency(trial, seconds) {
  const stream = await trial.singles('measured', Math.round(seconds * EVENTS_PER_SECOND));
  await warmUp(trial);
  const figures = await timeEach(trial, stream);
  await trial.stored();
  return figures;
}

/** The same, from the moment a group's event is produced until its last call has arrived. */
export async function latencyDuringGroup(trial, groupSize) {
  const group = await trial.group('campaign', groupSize);
  const stream = await trial.singles('measured', LONGEST_GROUP_SEND_SECONDS * EVENTS_PER_SECOND);
  await trial.deliver(await trial.group('warmGroup', trial.warmUpSize));
  await warmUp(trial);

  await trial.produce(group);
  let isOver = false;
  const [figures] = await Promise.all([
    timeEach(trial, stream, () => isOver),
    trial.arrived(group).finally(() => (isOver = true)),
  ]);
  await trial.stored();
  return { ...figures, groupSize };
}
