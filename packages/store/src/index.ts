export { Database, type DatabaseSettings } from './database.ts';
export type { DeliveryState, StoredDelivery } from './deliveries.ts';
export type { StoredEvent } from './events.ts';
export type { InboxCursor, StoredNotification } from './notifications.ts';
export type { Store } from './store.ts';
export { readTrace } from './trace.ts';
