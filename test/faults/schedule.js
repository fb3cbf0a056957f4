import { setTimeout as sleep } from 'node:timers/promises';
import { flowing } from './rig/conditions.js';

function disturbs(one, other) {
  const guarded = [...other.harms, ...(other.needs ?? [])];
  return one.harms.some((part) => guarded.includes(part));
}

function fitsIn(round, fault) {
  return round.every((other) => !disturbs(fault, other) && !disturbs(other, fault));
}

/** Deals each fault once, into rounds that can run at once, each no wider than one of `widths`. */
export function deal(faults, random, widths) {
  const rounds = [];
  for (const fault of random.shuffle(faults)) {
    const open = rounds.find(({ dealt, width }) => dealt.length < width && fitsIn(dealt, fault));
    if (open) open.dealt.push(fault);
    else rounds.push({ dealt: [fault], width: random.pick(widths) });
  }
  return rounds.map(({ dealt }) => dealt);
}

/**
 * Runs faults at once, and waits until the stream flows again. Each lasts until Belfry has shown
 * what it must, and then lingers for up to `longestLinger` milliseconds.
 */
export async function runRound(rig, round, random, longestLinger = 0) {
  const runs = round.map(async ({ name, run }) => {
    const own = random.fork(name);
    // Mostly brief, and now and then longer than any of the product's timeouts.
    const duration = own.below(4) === 0 ? own.below(longestLinger + 1) : 0;
    const linger = () => sleep(duration, undefined, { signal: rig.signal });
    try {
      await run(rig, { random: own, linger });
    } catch (cause) {
      throw new Error(`${name}, in the round ${namesOf(round)}: ${cause.message}`, { cause });
    }
  });
  await Promise.all(runs);
  await flowing(rig);
}

export function namesOf(round) {
  return round.map(({ name }) => name).join(' + ');
}
