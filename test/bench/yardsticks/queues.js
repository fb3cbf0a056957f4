import { Queue } from 'bullmq';

export function connectionTo(env) {
  const { hostname, port } = new URL(env.REDIS_URL);
  return { host: hostname, port: Number(port) };
}

export function openQueue(env, name) {
  return new Queue(name, {
    connection: connectionTo(env),
    defaultJobOptions: { removeOnComplete: true },
    // Nothing listens to the queue's events, so Redis need not keep them.
    streams: { events: { maxLen: 0 } },
  });
}

export function recipientJob(event, recipientId) {
  return { name: 'recipient', data: { event, recipientId } };
}
