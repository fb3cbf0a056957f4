export { Bus, type BusSettings } from './bus.ts';
export { outgoing, recipientOrder } from './outgoing.ts';
export type { Publish } from './publisher.ts';
export type { Actor, Envelope } from './runtime/actor.ts';
export { allTopics, topics, type Outgoing } from './topics.ts';
