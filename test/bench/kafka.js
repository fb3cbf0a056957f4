import kafkajs from 'kafkajs';
import { until } from '../support/until.js';

const { Kafka, logLevel, Partitioners } = kafkajs;

/** Belfry's default. */
export const PARTITIONS = 12;
/** The client is fastest at about this many records to a request. */
const RECORDS_PER_SEND = 500;

export function kafkaAt(env) {
  return new Kafka({ brokers: env.KAFKA_BROKERS.split(','), logLevel: logLevel.NOTHING });
}

/**
 * Writes items to one topic as JSON. A broker serves a connection's requests one at a time, so
 * whatever is sent during one flush goes together in the next, instead of forming a queue.
 */
export async function openProducer(kafka, topic, keyOf) {
  const producer = kafka.producer({
    createPartitioner: Partitioners.DefaultPartitioner,
    allowAutoTopicCreation: false,
  });
  await producer.connect();
  const toRecord = (item) => ({ key: keyOf(item), value: JSON.stringify(item) });

  const waiting = [];
  let latestFlush = Promise.resolve();

  async function flush() {
    const items = waiting.splice(0).flat();
    for (let start = 0; start < items.length; start += RECORDS_PER_SEND) {
      const messages = items.slice(start, start + RECORDS_PER_SEND).map(toRecord);
      await producer.send({ topic, messages });
    }
  }

  return {
    send(items) {
      if (waiting.length === 0) latestFlush = latestFlush.then(flush);
      waiting.push(items);
      return latestFlush;
    },
    close: () => producer.disconnect(),
  };
}

export function openEventProducer(env, topic) {
  return openProducer(kafkaAt(env), topic, (event) => event.id);
}

async function withAdmin(env, job) {
  const admin = kafkaAt(env).admin();
  await admin.connect();
  try {
    await job(admin);
  } finally {
    await admin.disconnect();
  }
}

export function createTopics(env, names) {
  return withAdmin(env, async (admin) => {
    const topics = names.map((topic) => ({ topic, numPartitions: PARTITIONS }));
    await admin.createTopics({ topics, waitForLeaders: false });
    for (const name of names) await until(() => admin.fetchTopicOffsets(name));
  });
}

/** Groups go too, so that a topic made again does not meet the offsets of the old one. */
export function dropTopicsAndGroups(env, prefix) {
  const isOurs = (name) => name.startsWith(prefix);
  return withAdmin(env, async (admin) => {
    // A group cannot be deleted until its last member has left.
    await until(async () => {
      const { groups } = await admin.listGroups();
      const ids = groups.map(({ groupId }) => groupId).filter(isOurs);
      if (ids.length > 0) await admin.deleteGroups(ids);
      return true;
    });

    const topics = (await admin.listTopics()).filter(isOurs);
    if (topics.length === 0) return;
    await admin.deleteTopics({ topics, timeout: 30_000 });
    await until(async () => !(await admin.listTopics()).some(isOurs));
  });
}
