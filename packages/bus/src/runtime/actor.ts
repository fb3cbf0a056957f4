import type { Origin } from '@belfry/core';
import type { Outgoing, Topic } from '../topics.ts';

export interface Failure {
  reason: 'unreadable' | 'invalid' | 'error' | 'exhausted' | 'no-answer';
  detail: string;
  /** Default: made from the message's position. */
  id?: string;
}

/** Where a message came from. */
export interface Envelope {
  origin: Origin;
  key: Buffer | null;
  /** The message as a dead letter, for an actor that gives up on it and has more to say. */
  deadLetter(failure: Failure): Outgoing;
}

/**
 * A name, a mailbox, and a function from a message to the messages it causes.
 *
 * Many messages are handled at once, and the store and the publisher merge their calls, so round
 * trips grow with batches while a slow or failing message holds up nothing but its own key.
 * A message is committed once what it returned is on Kafka, and may be handled again until then.
 * A throw makes it a dead letter; outages never reach the actor, because the store waits them out.
 */
export interface Actor<Message> {
  /** Also names its consumer group. */
  name: string;
  mailbox: Topic<Message>;
  /** How many messages it handles at once. */
  concurrency: number;
  /** After fetching messages it waits this many milliseconds, so that the next share a batch. */
  pace?: number;
  /** Messages with the same key are handled one after another. */
  orderKey?(message: Message, envelope: Envelope): string | undefined;
  /** Whether a message may be handled beside the earlier ones of its key. What it causes still follows theirs. */
  mayOverlap?(message: Message): boolean;
  /** Lets a dead letter be found from its event. */
  eventId?(message: Message, envelope: Envelope): string | undefined;
  handle(message: Message, envelope: Envelope): Promise<Outgoing[]>;
  /** Work that no message causes. It runs beside the mailbox, and ends when the process stops. */
  background?(): Promise<void>;
}

/** What an actor does, whatever it reads. */
export type Behaviour<Message> = Omit<Actor<Message>, 'mailbox'>;
