import { provider } from '../channel.js';
import { sorted } from '../statistics.js';
import { SLOW_PROVIDER } from '../workload.js';

const { usualMs, slowMs, slowEvery } = SLOW_PROVIDER;
const MEAN_CALL_MS = (usualMs * (slowEvery - 1) + slowMs) / slowEvery;

/** Calls a second from one process whose every slot is always in use. */
export const IDEAL_RATE = (provider.concurrency * 1000) / MEAN_CALL_MS;

const RAMP_MS = slowMs + 1000;
const SHARE_BEFORE_TAIL = 0.85;

/**
 * The rate is that of calls arriving in a steady-state window. The window opens once the first
 * slow calls have ended, since until then they hold fewer slots than they will later, which
 * flatters the rate. It closes when 85% of the calls have arrived: every sender still has a backlog
 * then, and the wait for the last slow call is left out. The rest are still awaited and counted.
 */
export async function slowProvider(trial, seconds, senders) {
  const callsUntilTail = IDEAL_RATE * senders * (RAMP_MS / 1000 + seconds);
  const size = Math.ceil(callsUntilTail / SHARE_BEFORE_TAIL);
  const stream = await trial.singles('measured', size, { slow: true });
  await trial.deliver(await trial.singles('warm', trial.warmUpSize));
  await trial.deliver(stream);

  const arrivals = sorted(await trial.rig.sink.ask('arrivals', stream.name));
  const first = arrivals.findIndex((time) => time >= arrivals[0] + RAMP_MS);
  const last = Math.floor(size * SHARE_BEFORE_TAIL);
  if (first < 0 || first >= last) throw new Error('The calls outran the limit on concurrency.');
  const windowSeconds = (arrivals[last] - arrivals[first]) / 1000;
  return { size, rate: (last - first) / windowSeconds, windowSeconds };
}
