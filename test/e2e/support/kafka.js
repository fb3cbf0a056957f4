import kafkajs from 'kafkajs';
import { Command } from '../../support/command.js';

/** Produces one record per line of `input`. */
export async function kcat(belfry, input, ...flags) {
  const topic = `${belfry.namespace}.events`;
  const args = ['-P', '-b', belfry.env.KAFKA_BROKERS, '-t', topic, ...flags];
  const { code, stderr } = await new Command('kcat', args, { input }).exited;
  if (code !== 0) throw new Error(`kcat failed: ${stderr}`);
  return stderr;
}

function clientOf({ env }) {
  return new kafkajs.Kafka({ brokers: env.KAFKA_BROKERS.split(','), logLevel: 0 });
}

async function using(client, job) {
  await client.connect();
  try {
    return await job(client);
  } finally {
    await client.disconnect();
  }
}

export function withAdmin(belfry, job) {
  return using(clientOf(belfry).admin(), job);
}

/** Puts raw values on one partition, in order. */
export function produce(belfry, values, { topic = 'events', compression } = {}) {
  const createPartitioner = kafkajs.Partitioners.DefaultPartitioner;
  return using(clientOf(belfry).producer({ createPartitioner }), (producer) =>
    producer.send({
      topic: `${belfry.namespace}.${topic}`,
      messages: values.map((value) => ({ value, partition: 0 })),
      compression,
    }),
  );
}

export async function recordsOn(belfry, topic) {
  const name = `${belfry.namespace}.${topic}`;
  const partitions = await withAdmin(belfry, (admin) => admin.fetchTopicOffsets(name));
  return partitions.reduce((sum, { high }) => sum + Number(high), 0);
}

/** Whether an actor has committed everything on its topic. */
export function isCaughtUp(belfry, actor, topicName) {
  const topic = `${belfry.namespace}.${topicName}`;
  const groupId = `${belfry.namespace}.${actor}`;
  return withAdmin(belfry, async (admin) => {
    const ends = await admin.fetchTopicOffsets(topic);
    const [{ partitions }] = await admin.fetchOffsets({ groupId, topics: [topic] });
    return ends.every(({ partition, high }) => {
      return (
        high === '0' || partitions.find((each) => each.partition === partition).offset === high
      );
    });
  });
}

/** The partitions of each member of an actor's group. */
export async function assignmentsOf(belfry, actor) {
  const groupId = `${belfry.namespace}.${actor}`;
  const { groups } = await withAdmin(belfry, (admin) => admin.describeGroups([groupId]));
  if (groups[0].state !== 'Stable') return [];
  return groups[0].members.map(({ memberAssignment }) => {
    const { assignment } = kafkajs.AssignerProtocol.MemberAssignment.decode(memberAssignment);
    return Object.values(assignment).flat();
  });
}
