import { setTimeout as sleep } from 'node:timers/promises';
import { Outage } from '../errors.ts';
import type { Logger } from '../logger.ts';
import { pause } from './pause.ts';
import { within } from './within.ts';

/** How a caller meets an outage. The call must be safe to repeat. */
export type Patience = <Result>(server: string, call: () => Promise<Result>) => Promise<Result>;

/** Elections and fresh topics cause brief failures that nobody needs to hear of. */
const QUIET_PERIOD = 3000;
const LOG_INTERVAL = 10_000;

/** For actors: repeats the call for as long as it ends in an `Outage`, until the signal fires. */
export function waitOutOutages(signal: AbortSignal, log: Logger): Patience {
  const loggedAt = new Map<string, number>();

  function report({ server, message }: Outage, since: number): void {
    const now = Date.now();
    if (now - since < QUIET_PERIOD || now - (loggedAt.get(server) ?? 0) < LOG_INTERVAL) return;
    loggedAt.set(server, now);
    log.warn({ server }, `${message}; waiting for it`);
  }

  return async (server, call) => {
    const since = Date.now();
    for (let delay = 50; ; delay = Math.min(delay * 2, 1000)) {
      try {
        const result = await call();
        if (loggedAt.delete(server)) log.info({ server }, `${server} is back`);
        return result;
      } catch (error) {
        if (!(error instanceof Outage)) throw error;
        if (!signal.aborted) report(error, since);
      }
      await pause(delay * (0.5 + Math.random()), signal);
    }
  };
}

/** For a caller who is waiting: repeats the call for this long, and then throws an `Outage`. */
export function keepTryingFor(milliseconds: number): Patience {
  return async (server, call) => {
    const deadline = Date.now() + milliseconds;
    for (;;) {
      const settled = within(deadline - Date.now(), Promise.allSettled([call()]));
      const [result] = await settled.catch(() => {
        throw new Outage(server, `no answer within ${milliseconds / 1000} s`);
      });
      if (result.status === 'fulfilled') return result.value;
      const worthAnotherTry = result.reason instanceof Outage && deadline - Date.now() > 500;
      if (!worthAnotherTry) throw result.reason;
      await sleep(200);
    }
  };
}
