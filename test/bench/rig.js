import { Redis } from 'ioredis';
import { MongoClient } from 'mongodb';
import { startTemporaryStack } from '../support/stack.js';
import { dropTopicsAndGroups } from './kafka.js';
import { Seed, SEEDED_COLLECTIONS } from './seed.js';
import { startSink } from './sink/sink.js';
import { NAMESPACE, SECRET } from './workload.js';

/** What all trials share: the servers, the seeded recipients and the sink. */
export async function startRig() {
  const stack = await startTemporaryStack({
    // Otherwise a dropped topic's files would be deleted a minute later, during another trial.
    kafkaProperties: () => ({ 'log.segment.delete.delay.ms': '0' }),
  });
  const sink = await startSink();
  const mongo = new MongoClient(stack.env.MONGODB_URL);
  const redis = new Redis(stack.env.REDIS_URL);
  const db = mongo.db(NAMESPACE);
  const pidOf = (server) => stack.servers.find(({ name }) => name === server).pid;

  return {
    env: { ...stack.env, HOOK_URL: sink.url, HOOK_SECRET: SECRET },
    db,
    sink,
    seed: new Seed(db),
    pids: {
      mongod: pidOf('mongodb'),
      kafka: pidOf('kafka'),
      redis: pidOf('redis'),
      sink: sink.pid,
      producer: process.pid,
    },

    /** Removes all that a trial has left. */
    async clear() {
      await dropTopicsAndGroups(stack.env, `${NAMESPACE}.`);
      for (const collection of await db.collections()) {
        if (!SEEDED_COLLECTIONS.includes(collection.collectionName)) await collection.drop();
      }
      await redis.flushall();
      await sink.ask('reset');
    },

    async stop() {
      sink.stop();
      redis.disconnect();
      await mongo.close();
      await stack.stop();
    },
  };
}
