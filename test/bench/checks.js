import assert from 'node:assert/strict';
import { Webhook } from 'standardwebhooks';
import { recipientName, SECRET } from './workload.js';

function checkCall({ head, body, number }) {
  const header = (name) => new RegExp(`^${name}: (.*)$`, 'm').exec(head)?.[1];
  const timestamp = new Date(Number(header('webhook-timestamp')) * 1000);
  const signature = new Webhook(SECRET).sign(header('webhook-id'), timestamp, body);
  assert.equal(header('webhook-signature'), signature, 'The call is wrongly signed.');
  assert.ok(body.includes(`${recipientName(number)},`), 'The recipient was not read.');
}

/** A figure counts only if each delivery was made exactly once, and all of it was stored. */
export async function checkCounts({ db, sink }, expected) {
  const { duplicates, strays, sample } = await sink.ask('audit');
  const deliveries = db.collection('deliveries');
  const found = {
    duplicates,
    strays,
    inboxItems: await db.collection('notifications').countDocuments({ inbox: true }),
    deliveries: await deliveries.countDocuments(),
    answers: await deliveries.countDocuments({ status: 'sent', responses: { $size: 1 } }),
  };
  assert.deepEqual(found, {
    duplicates: 0,
    strays: 0,
    inboxItems: expected,
    deliveries: expected,
    answers: expected,
  });
  checkCall(sample);
}
