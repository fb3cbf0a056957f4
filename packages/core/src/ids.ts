import { hash } from 'node:crypto';

// Each id extends its parent's, so one range of the primary index holds all that belongs to an
// event or a notification, and neither collection needs a second index for it.

function digest(text: string, length: number): string {
  return hash('sha256', text, 'base64url').slice(0, length);
}

export function eventPrefix(eventId: string): string {
  return digest(eventId, 16);
}

/** A broadcast has no recipient. */
export function notificationId(eventId: string, recipientId: string | null): string {
  return eventPrefix(eventId) + digest(recipientId ?? '', 12);
}

export function deliveryId(notification: string, channel: string): string {
  return notification + digest(channel, 8);
}

export interface Origin {
  topic: string;
  partition: number;
  offset: string;
  timestamp: number;
}

/** The timestamp is part of it because a recreated topic reuses offsets. */
export function positionId({ topic, partition, offset, timestamp }: Origin): string {
  return `${topic}-${partition}-${offset}-${timestamp}`;
}
