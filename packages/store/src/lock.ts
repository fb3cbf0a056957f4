import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { asOutage } from './access.ts';

/** How long a process that died keeps the lock. */
const LEASE = 5000;

/** Sets the lock's remaining time, if the caller still holds it. */
const EXPIRE = `
if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end`;

/** Keeps processes from running a job at once. An emptied Redis defeats it, so it guards no data. */
export async function withLock<Result>(
  redis: Redis,
  name: string,
  job: () => Promise<Result>,
): Promise<Result> {
  const key = `lock:${name}`;
  const token = randomUUID();
  const expireIn = (milliseconds: number) =>
    redis.eval(EXPIRE, 1, key, token, milliseconds).catch(() => undefined);

  while (!(await redis.set(key, token, 'PX', LEASE, 'NX').catch(asOutage('Redis')))) {
    await sleep(100);
  }
  const renewal = setInterval(() => void expireIn(LEASE), LEASE / 4);
  try {
    return await job();
  } finally {
    clearInterval(renewal);
    await expireIn(0);
  }
}
