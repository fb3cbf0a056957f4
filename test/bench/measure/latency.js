import { setTimeout as sleep } from 'node:timers/promises';
import { now } from '../clock.js';
import { percentile } from '../statistics.js';
import { watchCpu } from '../usage.js';

const EVENTS_PER_SECOND = 100;
const WARM_UP_SECONDS = 2;
/** Long enough to move the timers and warm up. */
const MOVING_MS = 20_000;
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
  const cpuPer = watchCpu(trial);
  const figures = await timeEach(trial, stream);
  await trial.stored();
  return { ...figures, cpu: cpuPer(figures.size) };
}

/** The same, from the moment that `begin` has set a crowd going until its last call has arrived. */
async function timeDuring(trial, crowd, begin) {
  const stream = await trial.singles('measured', LONGEST_GROUP_SEND_SECONDS * EVENTS_PER_SECOND);
  await warmUp(trial);

  await begin();
  let isOver = false;
  const [figures] = await Promise.all([
    timeEach(trial, stream, () => isOver),
    trial.arrived(crowd).finally(() => (isOver = true)),
  ]);
  await trial.stored();
  return figures;
}

export async function latencyDuringGroup(trial, groupSize) {
  const group = await trial.group('campaign', groupSize);
  await trial.deliver(await trial.group('warmGroup', trial.warmUpSize));
  return { ...(await timeDuring(trial, group, () => trial.produce(group))), groupSize };
}

/** Single events on the default lane wait for one `sendAt`, which is then brought forward to now. */
export async function latencyDuringSurge(trial, count) {
  const timers = trial.rig.db.collection('timers');
  const surge = await trial.singles('surge', count);
  const sendAt = Date.now() + 86_400_000;
  await trial.produce({ ...surge, events: surge.events.map((event) => ({ ...event, sendAt })) });
  await trial.waitForNone('timers', async () => count - (await timers.estimatedDocumentCount()));

  const freeAt = new Date(Date.now() + MOVING_MS);
  await timers.updateMany({}, { $set: { freeAt } });
  const begin = () => sleep(Math.max(0, freeAt - Date.now()));
  return { ...(await timeDuring(trial, surge, begin)), timers: count };
}
