import type { AcceptedEvent } from '@belfry/core';

/** A way in. It resolves once Kafka has the events, and may produce them more than once. */
export interface Transport {
  sendOne(event: AcceptedEvent): Promise<void>;
  sendMany(events: AcceptedEvent[]): Promise<void>;
  close(): Promise<void>;
}
