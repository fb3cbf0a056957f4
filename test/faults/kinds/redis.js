import { Redis } from 'ioredis';
import { started } from '../rig/conditions.js';
import { victimOf } from './strike.js';

/**
 * Trackers clear an outcome from Redis within moments. They are held still meanwhile, so that there
 * is certainly something to lose.
 */
async function withUntrackedOutcomes(rig, strike) {
  const redis = new Redis(rig.servers.env.REDIS_URL);
  const trackers = rig.fleet.of('tracker');
  try {
    for (const tracker of trackers) tracker.process.signal('SIGSTOP');
    const holdsOutcomes = async () => (await redis.keys('*:outcome:*')).length > 0;
    await rig.waitFor('Redis holds outcomes', holdsOutcomes);
    return await strike(redis);
  } finally {
    for (const tracker of trackers) tracker.process.signal('SIGCONT');
    redis.disconnect();
  }
}

const emptied = {
  name: 'empty-redis',
  harms: ['redis', 'tracker'],
  run: (rig) => withUntrackedOutcomes(rig, (redis) => redis.flushall()),
};

const emptiedAsSenderDies = {
  name: 'empty-redis-and-kill-sender',
  harms: ['redis', 'tracker', 'sender'],
  async run(rig, { random }) {
    const victim = await withUntrackedOutcomes(rig, async (redis) => {
      const sender = await victimOf(rig, 'sender', random);
      await sender.end('SIGKILL');
      await redis.flushall();
      return sender;
    });
    victim.start();
    await started(rig, [victim]);
  },
};

export const redisFaults = [emptied, emptiedAsSenderDies];
