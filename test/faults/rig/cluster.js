import { AssignerProtocol, Kafka, logLevel, Partitioners } from 'kafkajs';

/** The test's own view of Kafka, which shares no code with the product. */
export class Cluster {
  #kafka;
  #prefix;
  #producer;

  constructor(brokers, namespace) {
    this.#prefix = `${namespace}.`;
    this.#kafka = new Kafka({
      clientId: 'fault-suite',
      brokers: brokers.split(','),
      logLevel: logLevel.NOTHING,
      connectionTimeout: 3000,
      requestTimeout: 10_000,
      // Each retry of a first connection goes to the next broker in the list.
      retry: { retries: 3, initialRetryTime: 50 },
    });
  }

  /** Resolves only if every in-sync replica has every record. Each names its partition. */
  async produce(topic, messages) {
    const producer = (this.#producer ??= this.#kafka.producer({
      allowAutoTopicCreation: false,
      createPartitioner: Partitioners.DefaultPartitioner,
      // A producer's own retries can report success for a partition that they skipped.
      retry: { retries: 0 },
    }));
    try {
      await producer.connect();
      const answers = await producer.send({ topic: this.#prefix + topic, messages, acks: -1 });
      const written = new Set(answers.map(({ partition }) => partition));
      if (messages.some(({ partition }) => !written.has(partition))) {
        throw new Error(`a partition of ${topic} did not answer`);
      }
    } catch (error) {
      if (this.#producer === producer) this.#producer = undefined;
      producer.disconnect().catch(() => undefined);
      throw error;
    }
  }

  /** The consumer groups of these services, with the partitions that each member holds. */
  groupsOf(services) {
    return this.#withAdmin(async (admin) => {
      const all = await this.#groupIds(admin);
      const wanted = all.filter((id) => services.includes(id.split('.')[1]));
      const { groups } = await admin.describeGroups(wanted);
      return groups.map(({ state, members }) => ({
        stable: state === 'Stable',
        shares: state === 'Stable' ? members.map(partitionsOf) : [],
      }));
    });
  }

  /** Every partition, with the ports of its leader and of its replicas that are in sync. */
  partitions() {
    return this.#withAdmin(async (admin) => {
      const { brokers } = await admin.describeCluster();
      const portOf = (id) => brokers.find(({ nodeId }) => nodeId === id)?.port;
      const { topics } = await admin.fetchTopicMetadata({ topics: await this.#topics(admin) });
      return topics.flatMap(({ name, partitions }) =>
        partitions.map(({ leader, isr }) => ({
          topic: name.slice(this.#prefix.length),
          leader: portOf(leader),
          inSync: isr.map(portOf),
        })),
      );
    });
  }

  /** How many records the topics hold, and how many of them are committed. Each has one group. */
  progress(only) {
    return this.#withAdmin(async (admin) => {
      const topics = only ? [this.#prefix + only] : await this.#topics(admin);
      const commits = await this.#commits(admin);
      const committed = sumOffsets(topics.flatMap((topic) => commits.get(topic) ?? []));
      let written = 0;
      for (const topic of topics) written += sumOffsets(await admin.fetchTopicOffsets(topic));
      return { committed, written };
    });
  }

  /** For each topic with uncommitted records, how many each of its partitions has. */
  lag() {
    return this.#withAdmin(async (admin) => {
      const commits = await this.#commits(admin);
      const lag = {};
      for (const topic of await this.#topics(admin)) {
        const counts = [];
        for (const end of await admin.fetchTopicOffsets(topic)) {
          const own = (commits.get(topic) ?? []).filter((each) => each.partition === end.partition);
          counts[end.partition] = Number(end.offset) - sumOffsets(own);
        }
        if (counts.some((count) => count > 0)) lag[topic.slice(this.#prefix.length)] = counts;
      }
      return lag;
    });
  }

  async close() {
    await this.#producer?.disconnect();
  }

  async #topics(admin) {
    return (await admin.listTopics()).filter((name) => name.startsWith(this.#prefix));
  }

  async #groupIds(admin) {
    const { groups } = await admin.listGroups();
    return groups.map(({ groupId }) => groupId).filter((id) => id.startsWith(this.#prefix));
  }

  /** The committed offsets, by topic. */
  async #commits(admin) {
    const commits = new Map();
    for (const groupId of await this.#groupIds(admin)) {
      for (const { topic, partitions } of await admin.fetchOffsets({ groupId })) {
        commits.set(topic, partitions);
      }
    }
    return commits;
  }

  /** A new connection each time, so that no answer comes from stale metadata. */
  async #withAdmin(job) {
    const admin = this.#kafka.admin({ retry: { retries: 1, initialRetryTime: 50 } });
    try {
      await admin.connect();
      return await job(admin);
    } finally {
      admin.disconnect().catch(() => undefined);
    }
  }
}

function partitionsOf({ memberAssignment }) {
  const { assignment } = AssignerProtocol.MemberAssignment.decode(memberAssignment);
  return Object.values(assignment).flat();
}

/** A partition with no commit reports -1. */
function sumOffsets(partitions) {
  return partitions.reduce((sum, { offset }) => sum + Math.max(0, Number(offset)), 0);
}
