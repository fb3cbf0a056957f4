// The usual design: one job for each recipient, and one for each delivery.
import { Worker } from 'bullmq';
import { connectionTo, openQueue, recipientJob } from './queues.js';
import * as work from './work.js';

const concurrency = Number(process.env.QUEUE_CONCURRENCY);
const recipientQueue = openQueue(process.env, 'recipients');
const deliveryQueue = openQueue(process.env, 'deliveries');

async function expand({ event, group }) {
  for await (const ids of work.pagesOf(group)) {
    await recipientQueue.addBulk(ids.map((id) => recipientJob(event, id)));
  }
}

async function notify({ event, recipientId }) {
  const [recipient, choices] = await Promise.all([
    work.recipients.findOne({ _id: recipientId }),
    work.subscriptions.find({ subscriber: work.subscriberOf(recipientId) }).toArray(),
  ]);
  const { item, delivery, message } = work.resolve(event, recipient, choices);
  await Promise.all([work.notifications.insertOne(item), work.deliveries.insertOne(delivery)]);
  if (message) await deliveryQueue.add('delivery', message);
}

async function deliver(message) {
  const { filter, update } = work.answerUpdate(await work.send(message));
  await work.deliveries.updateOne(filter, update);
}

function startWorker(name, handle) {
  const options = { connection: connectionTo(process.env), concurrency };
  const worker = new Worker(name, (job) => handle(job.data), options);
  worker.on('failed', (job, error) => {
    console.error(error);
    process.exit(1);
  });
  return worker.waitUntilReady();
}

await Promise.all([
  startWorker('groups', expand),
  startWorker('recipients', notify),
  startWorker('deliveries', deliver),
]);
console.log('ready');
