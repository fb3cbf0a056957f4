import assert from 'node:assert/strict';
import { flowing, KAFKA_POLL } from '../rig/conditions.js';

const BROKERS = 3;

function partitionsWhen(rig, what, isSo) {
  const holds = async () => {
    const partitions = await rig.cluster.partitions();
    return partitions.length > 0 && partitions.every(isSo) && partitions;
  };
  return rig.waitFor(what, holds, KAFKA_POLL);
}

function replicated(rig) {
  const isWhole = ({ leader, inSync }) => leader && inSync.length === BROKERS;
  return partitionsWhen(rig, 'every partition has three replicas in sync', isWhole);
}

/** Kills a broker that leads partitions which both the test and Belfry are writing to. */
export const killLeader = {
  name: 'kill-leader',
  brokers: BROKERS,
  harms: ['kafka'],
  async run(rig, { random, linger }) {
    const partitions = await replicated(rig);
    const { leader: port } = random.pick(partitions.filter(({ topic }) => topic === 'events'));
    const led = partitions.filter(({ leader }) => leader === port);
    const leadsDeliveries = led.some(({ topic }) => topic.startsWith('deliveries.'));
    assert.ok(leadsDeliveries, 'the broker leads no partition of deliveries');

    const broker = rig.servers.named('kafka').find((server) => server.port === port);
    await rig.stream.fanOut();
    await broker.kill();

    await partitionsWhen(rig, 'other brokers lead', ({ leader }) => leader && leader !== port);
    await flowing(rig);
    await linger();
    await broker.start();
    await replicated(rig);
  },
};
