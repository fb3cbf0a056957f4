// Four batched hops through Kafka, with no validation, deduplication or retries.
import { provider } from '../channel.js';
import { kafkaAt, openProducer, PARTITIONS } from '../kafka.js';
import { TOPICS } from './names.js';
import { withSlots } from './slots.js';
import * as work from './work.js';

const COMMIT_EVERY_MS = 1000;

const kafka = kafkaAt(process.env);
const candidates = await openProducer(kafka, TOPICS.candidates, (item) => item.recipientId);
const deliveries = await openProducer(kafka, TOPICS.deliveries, (item) => item.recipient.id);
const receipts = await openProducer(kafka, TOPICS.receipts, (item) => item.id);
const inSlot = withSlots(provider.concurrency);

async function route(events, heartbeat) {
  const direct = [];
  for (const { to, ...event } of events) {
    const [addressee] = to;
    if (typeof addressee === 'string') {
      direct.push({ event, recipientId: addressee });
      continue;
    }
    for await (const ids of work.pagesOf(addressee.group)) {
      await candidates.send(ids.map((recipientId) => ({ event, recipientId })));
      await heartbeat();
    }
  }
  await candidates.send(direct);
}

async function resolve(batch) {
  const ids = batch.map(({ recipientId }) => recipientId);
  const [found, rows] = await Promise.all([
    work.recipients.find({ _id: { $in: ids } }, { batchSize: ids.length + 1 }).toArray(),
    work.subscriptions.find({ subscriber: { $in: ids.map(work.subscriberOf) } }).toArray(),
  ]);
  const recipients = new Map(found.map((recipient) => [recipient._id, recipient]));
  const choices = new Map(ids.map((id) => [work.subscriberOf(id), []]));
  for (const row of rows) choices.get(row.subscriber).push(row);

  const resolved = batch.map(({ event, recipientId: id }) => {
    return work.resolve(event, recipients.get(id), choices.get(work.subscriberOf(id)));
  });
  const all = (part) => resolved.map((each) => each[part]);
  await Promise.all([
    work.notifications.insertMany(all('item'), { ordered: false }),
    work.deliveries.insertMany(all('delivery'), { ordered: false }),
  ]);
  await deliveries.send(all('message').filter(Boolean));
}

async function send(messages) {
  const calls = messages.map((message) => inSlot(() => work.send(message)));
  await receipts.send(await Promise.all(calls));
}

async function track(answers) {
  const updates = answers.map((answer) => ({ updateOne: work.answerUpdate(answer) }));
  await work.deliveries.bulkWrite(updates, { ordered: false });
}

async function startHop(topic, handle) {
  const consumer = kafka.consumer({
    groupId: topic,
    maxWaitTimeInMs: 500,
    // A few hundred records: enough to spread a round trip, and few enough to keep all hops busy.
    maxBytesPerPartition: 128 * 1024,
  });
  consumer.on(consumer.events.CRASH, ({ payload }) => {
    console.error(payload.error);
    process.exit(1);
  });

  let committedAt = Date.now();
  async function eachBatch({ batch, heartbeat, commitOffsetsIfNecessary, uncommittedOffsets }) {
    const items = batch.messages.map(({ value }) => JSON.parse(value));
    await handle(items, heartbeat);
    if (Date.now() - committedAt < COMMIT_EVERY_MS) return;
    committedAt = Date.now();
    await commitOffsetsIfNecessary(uncommittedOffsets());
  }

  await consumer.connect();
  await consumer.subscribe({ topic, fromBeginning: true });
  // Left to itself, the client would hold up each fetch for a commit.
  await consumer.run({ autoCommit: false, partitionsConsumedConcurrently: PARTITIONS, eachBatch });
  return consumer;
}

const consumers = await Promise.all([
  startHop(TOPICS.events, route),
  startHop(TOPICS.candidates, resolve),
  startHop(TOPICS.deliveries, send),
  startHop(TOPICS.receipts, track),
]);
process.on('SIGTERM', async () => {
  await Promise.all(consumers.map((consumer) => consumer.disconnect()));
  process.exit();
});
console.log('ready');
