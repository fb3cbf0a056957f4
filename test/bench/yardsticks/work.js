// The work per recipient, shared by both yardsticks. They differ only in how they move and batch it.
import { readFileSync } from 'node:fs';
import { Liquid } from 'liquidjs';
import { MongoClient } from 'mongodb';
import { provider } from '../channel.js';
import { CHANNEL, NAMESPACE, TYPE } from '../workload.js';

const PAGE_SIZE = 1000;
const TEMPLATE = new URL(`../catalog/templates/${TYPE}/${CHANNEL}.json.liquid`, import.meta.url);

const liquid = new Liquid({ outputEscape: (value) => JSON.stringify(String(value)).slice(1, -1) });
const template = liquid.parse(readFileSync(TEMPLATE, 'utf8'));

const options = { url: process.env.HOOK_URL, secret: process.env.HOOK_SECRET };
const hook = await provider.connect(options, { timeout: 10_000 });

// Writes that wait for no journal favour the yardsticks: Belfry waits for a majority.
const mongo = new MongoClient(process.env.MONGODB_URL, { writeConcern: { w: 1, journal: false } });
const db = mongo.db(NAMESPACE);

export const recipients = db.collection('recipients');
export const subscriptions = db.collection('subscriptions');
export const notifications = db.collection('notifications');
export const deliveries = db.collection('deliveries');

await notifications.createIndex(
  { recipient: 1, inbox: 1, listedAt: -1, _id: -1, read: 1, seen: 1 },
  { partialFilterExpression: { inbox: true } },
);

export function subscriberOf(recipientId) {
  return `recipient:${recipientId}`;
}

/** Yields the ids of a group's members, a page at a time. */
export async function* pagesOf(group) {
  const prefix = `${group}\n`;
  const paging = { projection: { _id: 1 }, sort: { _id: 1 }, limit: PAGE_SIZE };
  let after = prefix;
  while (after) {
    const range = { _id: { $gt: after, $lt: `${group}\v` } };
    const page = await db.collection('members').find(range, paging).toArray();
    if (page.length > 0) yield page.map(({ _id }) => _id.slice(prefix.length));
    after = page[PAGE_SIZE - 1]?._id;
  }
}

/** The two documents to store, and the message to send unless the recipient has opted out. */
export function resolve(event, recipient, choices) {
  const isOn = !choices.some(({ type = event.type, enabled }) => type === event.type && !enabled);
  const itemId = `${event.id}:${recipient._id}`;
  const id = `${itemId}:${CHANNEL}`;
  const common = { eventId: event.id, recipient: recipient._id };
  return {
    item: {
      _id: itemId,
      ...common,
      type: event.type,
      roles: ['recipient'],
      listedAt: new Date(),
      inbox: isOn,
      read: false,
      seen: false,
    },
    delivery: { _id: id, ...common, channel: CHANNEL, status: isOn ? 'pending' : 'skipped' },
    // It carries all that the template needs, which spares the sender any reads.
    message: isOn && { id, event, recipient: { id: recipient._id, name: recipient.name } },
  };
}

/** Renders, signs and posts. */
export async function send({ id, event, recipient }) {
  const json = JSON.parse(liquid.renderSync(template, { event, recipient, params: event.params }));
  const { kind, code } = await hook.send({ id, options, content: { json } });
  return { id, outcome: kind, code, at: Date.now() };
}

export function answerUpdate({ id, outcome, code, at }) {
  const response = { source: 'attempt', attempt: 1, outcome, code, at: new Date(at) };
  return {
    filter: { _id: id },
    update: { $set: { status: outcome }, $push: { responses: response } },
  };
}
