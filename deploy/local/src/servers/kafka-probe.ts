import type { KafkaNode } from './kafka-properties.ts';
import { array, int32, request, string } from './kafka-wire.ts';
import type { ServerSpec } from './spec.ts';

const METADATA = { key: 3, version: 1 };
const LIST_OFFSETS = { key: 2, version: 1 };
const ALL_TOPICS = int32(-1);
const AS_A_CLIENT = int32(-1);
const LATEST_OFFSET = Buffer.alloc(8, 0xff);
const NO_LEADER = -1;

/** A partition that stays broken must not keep the whole stack from starting. */
const PARTITIONS_WITHIN_MS = 20_000;

interface Topic {
  name: string;
  partitions: { index: number; leader: number }[];
}

/**
 * A broker is ready when it is offered to clients and serves the partitions it leads. The first
 * start also waits for the whole cluster. A restart does not: another broker may be down on purpose.
 */
export function readiness(node: KafkaNode, cluster: KafkaNode[]): ServerSpec['isReady'] {
  let awaited = cluster;
  let liveSince: number | undefined;

  return async (signal) => {
    const { brokers, topics } = await readMetadata(node.port, signal);
    if (!awaited.every(({ nodeId }) => brokers.includes(nodeId))) return false;

    liveSince ??= Date.now();
    if (Date.now() - liveSince < PARTITIONS_WITHIN_MS) {
      if (awaited.length === cluster.length && topics.some(lacksLeader)) return false;
      if (!(await servesItsPartitions(node, topics, signal))) return false;
    }
    awaited = [node];
    liveSince = undefined;
    return true;
  };
}

export async function readMetadata(
  port: number,
  signal: AbortSignal,
): Promise<{ brokers: number[]; topics: Topic[] }> {
  const answer = await request(port, METADATA, [ALL_TOPICS], signal);

  const readBroker = () => {
    const nodeId = answer.int32();
    answer.string(); // host
    answer.int32(); // port
    answer.string(); // rack
    return nodeId;
  };
  const readPartition = () => {
    answer.int16(); // error
    const partition = { index: answer.int32(), leader: answer.int32() };
    answer.array(() => answer.int32()); // replicas
    answer.array(() => answer.int32()); // replicas in sync
    return partition;
  };
  const readTopic = () => {
    answer.int16(); // error
    const name = answer.string();
    answer.take(1); // whether it is internal
    return { name, partitions: answer.array(readPartition) };
  };

  const brokers = answer.array(readBroker);
  answer.int32(); // controller
  return { brokers, topics: answer.array(readTopic) };
}

function lacksLeader({ partitions }: Topic): boolean {
  return partitions.some(({ leader }) => leader === NO_LEADER);
}

/** A broker is named as leader a moment before it acts as one. */
async function servesItsPartitions(node: KafkaNode, topics: Topic[], signal: AbortSignal) {
  const wanted = array(topics, ({ name, partitions }) => {
    const led = partitions.filter(({ leader }) => leader === node.nodeId);
    return [string(name), array(led, ({ index }) => [int32(index), LATEST_OFFSET])];
  });
  const answer = await request(node.port, LIST_OFFSETS, [AS_A_CLIENT, wanted], signal);

  const readError = () => {
    answer.int32(); // partition
    const error = answer.int16();
    answer.take(16); // timestamp and offset
    return error;
  };
  const errors = answer.array(() => {
    answer.string(); // topic
    return answer.array(readError);
  });
  return errors.flat().every((error) => error === 0);
}
