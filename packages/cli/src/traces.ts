import { setTimeout as sleep } from 'node:timers/promises';
import { keepTryingFor, type Trace } from '@belfry/core';
import { Database, readTrace, type Store } from '@belfry/store';
import { mongoSettings, type Env } from './settings.ts';

export const TRACE_PAGE = 100;

const POLL_INTERVAL = 250;
const MAX_WAIT = 30_000;
/** A trace that has stayed the same this long is taken to have had its providers' webhooks. */
const QUIET_PERIOD = 1500;

export async function withStore<Result>(env: Env, use: (store: Store) => Promise<Result>) {
  const database = new Database(mongoSettings(env));
  const patience = keepTryingFor(5000);
  try {
    await database.connectMongo(patience);
    return await use(database.open(patience));
  } finally {
    await database.close();
  }
}

function isUnderWay({ event, notifications, deliveries, deadLetters, next }: Trace): boolean {
  if (deliveries.some(({ status }) => status === 'pending')) return true;
  if (!event || event.sendAt || deadLetters.length > 0 || next !== null) return false;
  return notifications.length < event.audience.recipients;
}

/** Follows an event until nothing more is about to happen to it, or for half a minute. */
export async function awaitTrace(store: Store, id: string): Promise<Trace | undefined> {
  const deadline = Date.now() + MAX_WAIT;
  let last = { text: '', at: 0 };
  for (;;) {
    const trace = await readTrace(store, id, { limit: TRACE_PAGE });
    const text = JSON.stringify(trace);
    if (text !== last.text) last = { text, at: Date.now() };

    const isQuiet = trace && !isUnderWay(trace) && Date.now() - last.at >= QUIET_PERIOD;
    if (isQuiet || Date.now() > deadline) return trace;
    await sleep(POLL_INTERVAL);
  }
}
