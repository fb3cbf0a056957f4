import { isPlain } from './events.js';
import { PARTITIONS, PROCESSES_PER_SERVICE, SERVICES } from './settings.js';

/** Asking Kafka takes a new connection, so it is done less often. */
export const KAFKA_POLL = 400;
/** Enough events to cross every partition. */
const SAMPLE = 24;

export function started(rig, members) {
  const names = members.map(({ name }) => name).join(', ');
  return rig.waitFor(`${names} started`, () => members.every((member) => member.ready));
}

export function gatewaysReady(rig) {
  return rig.waitFor('the gateways are ready', async () => {
    const answers = await rig.gateways.askAll('GET', '/readyz');
    return answers.every(({ status }) => status === 200);
  });
}

export async function allReady(rig) {
  await started(rig, rig.fleet.of(...SERVICES));
  await gatewaysReady(rig);
}

/** Every group of these services has shared all its partitions among this many members. */
export function sharedAmong(rig, services, members = PROCESSES_PER_SERVICE) {
  const isShared = ({ stable, shares }) =>
    stable && shares.length === members && shares.flat().length === PARTITIONS;
  const holds = async () => {
    const groups = await rig.cluster.groupsOf(services);
    return groups.length >= services.length && groups.every(isShared);
  };
  return rig.waitFor(`${services} share partitions among ${members}`, holds, KAFKA_POLL);
}

/** The provider has accepted a call for each recipient of these events. */
export function delivered(rig, events) {
  function isDelivered({ id, recipients }) {
    const accepted = rig.provider.callsAbout(id).filter(({ answer }) => answer === 'accepted');
    return new Set(accepted.map(({ recipient }) => recipient)).size === recipients.length;
  }
  const what = `${events.length} events from ${events[0].id} on are delivered`;
  return rig.waitFor(what, () => events.every(isDelivered));
}

/** The deliveries behind these calls are stored as sent. Returns them. */
export function storedAsSent(rig, calls) {
  const ids = [...new Set(calls.map(({ webhookId }) => webhookId))];
  return rig.waitFor(`${ids.length} deliveries are stored as sent`, async () => {
    const deliveries = await rig.stored.deliveries(ids);
    const sent = deliveries.filter(({ status }) => status === 'sent');
    return sent.length === ids.length && sent;
  });
}

/** Events that are acknowledged from now on go all the way to a stored answer. */
export async function flowing(rig) {
  const { acknowledged } = rig.stream;
  const from = acknowledged.length;
  const singles = await rig.waitFor('the stream moves', () => {
    const fresh = acknowledged.slice(from).filter(isPlain);
    return fresh.length >= SAMPLE && fresh.filter(({ recipients }) => recipients.length === 1);
  });
  await delivered(rig, singles);
  const calls = singles.flatMap(({ id }) => rig.provider.callsAbout(id));
  await storedAsSent(rig, calls);
}

/**
 * Belfry has nothing left to do, by its own account. A timer is removed only after its message is
 * on Kafka, so work that moves between the two looks shows as a new record in the second.
 */
export function drained(rig) {
  async function holds() {
    const before = await rig.cluster.progress();
    if (before.committed < before.written) return false;
    if ((await rig.stored.count('timers')) > 0) return false;
    const after = await rig.cluster.progress();
    return after.written === before.written;
  }
  return rig.waitFor('every record is committed and no timer is left', holds, KAFKA_POLL);
}
