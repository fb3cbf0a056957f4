// The `belfry` entry point. Whatever is named here is promised to users.
export { defineCatalog, notifier } from './catalog/definition.ts';
export type {
  BroadcastContext,
  Catalog,
  DeliveryContext,
  GroupFunction,
  Notification,
  Notifier,
} from './catalog/definition.ts';
export type { Channel } from './channel.ts';
export type { Duration } from './duration.ts';
export type { Addressee, Event } from './event.ts';
export type { Recipient } from './recipient.ts';
