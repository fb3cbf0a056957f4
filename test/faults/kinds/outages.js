import assert from 'node:assert/strict';
import { allReady, delivered, gatewaysReady } from '../rig/conditions.js';
import { SERVERS, SERVICES } from '../rig/settings.js';
import { eventInNewSchema } from './new-schema.js';

const TITLES = {
  kafka: 'Kafka',
  mongodb: 'MongoDB',
  redis: 'Redis',
  registry: 'The schema registry',
};

// The event has no recipients, so it does not matter whether it is written after all.
const POST_EVENT = ['POST', '/v1/events', { type: 'numbered', params: { number: 0 } }];
const READ_INBOX = ['GET', '/v1/recipients/member-0/notifications'];

/** A request that cannot do without the server. None needs Redis or the registry. */
const NEEDED_BY = { kafka: POST_EVENT, mongodb: READ_INBOX };

const WAYS = {
  kill: { begin: (server) => server.kill(), end: (server) => server.start() },
  freeze: { begin: (server) => server.freeze(), end: (server) => server.thaw() },
};

function unready(rig, because) {
  return rig.waitFor(`readiness is false with "${because}"`, async () => {
    const answers = await rig.gateways.askAll('GET', '/readyz');
    return answers.every(({ status, body }) => status === 503 && body.detail.includes(because));
  });
}

/** The first try must be answered: a request that hangs is not asked again. */
async function demandStatus(rig, request, allowed) {
  for (const { status } of await rig.gateways.askAll(...request)) {
    assert.ok(allowed.includes(status), `${request[0]} ${request[1]} was answered ${status}`);
  }
}

async function demandAnswers(rig, name) {
  await Promise.all([
    demandStatus(rig, ['GET', '/healthz'], [200]),
    // Another server may be away at the same time, so 503 is always a fair answer.
    ...[POST_EVENT, READ_INBOX].map((request) =>
      demandStatus(rig, request, request === NEEDED_BY[name] ? [503] : [200, 202, 503]),
    ),
  ]);
}

/** Sends an event that needs the registry, and waits until a router has failed to reach it. */
async function meetRegistryOutage(rig, event) {
  const routers = rig.fleet.of('router').map(({ process }) => [process, process.stdout.length]);
  await rig.stream.produce([event]);
  const complaint = `${TITLES.registry} is unavailable`;
  await rig.waitFor('a router waits for the registry', () =>
    routers.some(([router, from]) => router.stdout.includes(complaint, from)),
  );
}

function outage(name, way) {
  return {
    name: `${way}-${name}`,
    harms: [name],
    needs: name === 'registry' ? ['gateway', 'router'] : ['gateway'],
    async run(rig, { linger }) {
      const servers = rig.servers.named(name);
      const event = name === 'registry' && (await eventInNewSchema(rig));

      await Promise.all(servers.map(WAYS[way].begin));
      await Promise.all([
        unready(rig, `${TITLES[name]} is unavailable`),
        demandAnswers(rig, name),
        event && meetRegistryOutage(rig, event),
        linger(),
      ]);
      await Promise.all(servers.map(WAYS[way].end));

      await gatewaysReady(rig);
      if (event) await delivered(rig, [event]);
    },
  };
}

const startBeforeServers = {
  name: 'start-before-servers',
  harms: [...SERVERS, ...SERVICES],
  needs: ['provider'],
  async run(rig, { random, linger }) {
    const members = rig.fleet.of(...SERVICES);
    await Promise.all([
      ...members.map((member) => member.end('SIGKILL')),
      ...SERVERS.flatMap(rig.servers.named).map(WAYS.kill.begin),
    ]);

    for (const member of members) member.start();
    await rig.waitFor('every process waits for a server', () =>
      members.every(({ process }) => process.stdout.includes('waiting for it')),
    );
    await unready(rig, 'starting');
    await Promise.all([POST_EVENT, READ_INBOX].map((request) => demandStatus(rig, request, [503])));
    await linger();

    for (const name of random.shuffle(SERVERS)) {
      await Promise.all(rig.servers.named(name).map(WAYS.kill.end));
    }
    await allReady(rig);
  },
};

export const outageFaults = [
  ...SERVERS.flatMap((name) => [outage(name, 'kill'), outage(name, 'freeze')]),
  startBeforeServers,
];
