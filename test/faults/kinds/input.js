import { delivered } from '../rig/conditions.js';
import { PARTITIONS } from '../rig/settings.js';
import { frame } from './new-schema.js';

const json = (value) => Buffer.from(JSON.stringify(value));

const UNREADABLE = [
  null,
  Buffer.from('{"type": "numbered", '),
  Buffer.from([0, 0, 1]),
  Buffer.from([0xff, 0xfe, 0xfd]),
  frame(2_000_000_000, Buffer.from('no schema has this id')),
];

const INNER_TOPICS = [
  'expansions.bulk',
  'candidates.default',
  'deliveries.hook.default',
  'timers.default',
  'receipts.default',
];

/** Each bad record, with the reason that its dead letter must give. */
const POISON = [
  ...['events', ...INNER_TOPICS].flatMap((topic) =>
    UNREADABLE.map((value) => ({ topic, value, reason: 'unreadable' })),
  ),
  { topic: 'events', value: json([1, 2, 3]), reason: 'invalid' },
  { topic: 'events', value: json({ type: 'unheard-of', to: 'member-0' }), reason: 'invalid' },
  {
    topic: 'events',
    value: json({ type: 'numbered', params: { number: 'x' } }),
    reason: 'invalid',
  },
  { topic: 'events', value: json({ type: 'broken', to: 'member-0' }), reason: 'error' },
];

/** Bad records on every topic that the stream is crossing. */
const poison = {
  name: 'poison',
  harms: ['input'],
  async run(rig, { random }) {
    for (const { topic, value, reason } of random.shuffle(POISON)) {
      const key = `poison-${rig.poison.length}`;
      await rig.stream.produceRecords(topic, [{ key, value, partition: random.below(PARTITIONS) }]);
      rig.poison.push({ key, value, reason });
    }
  },
};

/** Events that have been delivered arrive again, as after a producer's retry or a replay. */
export const repeatEvents = {
  name: 'repeat-events',
  harms: ['input'],
  async run(rig) {
    const events = rig.stream.singles(50);
    await rig.stream.produce(events);
    await delivered(rig, events);
    const records = events.map(({ record }) => record);
    await rig.stream.produceRecords('events', records);
  },
};

export const inputFaults = [poison, repeatEvents];
