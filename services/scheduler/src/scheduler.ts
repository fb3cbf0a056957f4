import { outgoing, topics, type Actor, type Outgoing, type Publish } from '@belfry/bus';
import type { LoadedCatalog, Logger } from '@belfry/core';
import type { Timer } from '@belfry/schemas';
import type { Store } from '@belfry/store';
import { Alarm } from './alarm.ts';

/** How soon a timer that another scheduler stored, or abandoned, is noticed. */
const POLL_INTERVAL = 1000;
const RELEASE_BATCH = 500;

interface Tools {
  catalog: LoadedCatalog;
  store: Store;
  publish: Publish;
  lane: string;
  log: Logger;
  stopping: AbortSignal;
}

function held(lane: string, { delivery, expansion }: Timer): Outgoing[] {
  if (delivery) return [outgoing.delivery(lane, delivery)];
  return expansion ? [outgoing.expansion(lane, expansion)] : [];
}

/** Stores each timer in MongoDB, where it can outlast any topic, and releases it when it is due. */
export function scheduler({ catalog, store, publish, lane, log, stopping }: Tools): Actor<Timer> {
  const alarm = new Alarm(stopping);

  /** A timer for a channel that this catalog lacks is left for a scheduler with a newer one. */
  function isReleasable({ delivery }: Timer): boolean {
    return !delivery || catalog.channels.has(delivery.channel);
  }

  async function releaseDue(): Promise<void> {
    const leased = await store.timers.lease(lane, RELEASE_BATCH);
    const timers = leased.filter(isReleasable);
    await publish(timers.flatMap((timer) => held(lane, timer)));
    await store.timers.remove(timers.map(({ id }) => id));

    const left = leased.length - timers.length;
    if (left > 0)
      log.warn({ lane, timers: left }, 'timers are due for channels not in the catalog');
  }

  return {
    name: `scheduler.${lane}`,
    mailbox: topics.timers(lane),
    concurrency: 1000,
    eventId: ({ delivery, expansion }) => (delivery ?? expansion)?.eventId,

    async handle(timer) {
      await store.timers.add({ lane, timer });
      alarm.ringBy(timer.dueAt);
      return [];
    },

    async background() {
      while (!stopping.aborted) {
        const earliest = (await store.timers.earliest(lane)) ?? Infinity;
        if (earliest <= Date.now()) await releaseDue();
        else await alarm.sleepUntil(Math.min(earliest, Date.now() + POLL_INTERVAL));
      }
    },
  };
}
