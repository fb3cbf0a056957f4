import type { KafkaSettings } from '@belfry/bus/json-producer';
import {
  acceptEvent,
  acceptEvents,
  describeError,
  InvalidInput,
  toMilliseconds,
  type Catalog,
  type Duration,
  type EventOptions,
  type Notifier,
  type Trace,
} from '@belfry/core';
import { failWith } from './error.ts';
import { HttpTransport } from './http.ts';
import { kafkaTransport } from './kafka.ts';
import type { Transport } from './transport.ts';

interface HasNotifiers {
  notifiers: Catalog['notifiers'];
}

/** Params may be left out when none of them is required. */
type ParamsField<Params> =
  Partial<Params> extends Params ? { params?: Params } : { params: Params };

type ParamsOf<Of> =
  Of extends Notifier<infer Params>
    ? unknown extends Params
      ? { params?: object }
      : ParamsField<Params>
    : never;

/** Any event that a catalog has a notifier for. */
export type EventOf<Of extends HasNotifiers = HasNotifiers> = {
  [Type in keyof Of['notifiers'] & string]: { type: Type } & ParamsOf<Of['notifiers'][Type]> &
    EventOptions;
}[keyof Of['notifiers'] & string];

interface CommonOptions {
  /** How long a call keeps trying through an outage. Default: 10 seconds. */
  timeout?: Duration;
}

export interface HttpOptions extends CommonOptions {
  /** The gateway's address. */
  url: string;
  apiKey: string;
}

export interface KafkaOptions extends CommonOptions {
  kafka: KafkaSettings;
  /** Default: `belfry`. */
  namespace?: string;
}

export interface Client<Of extends HasNotifiers = HasNotifiers> {
  /** Resolves once Kafka has the event. */
  send(event: EventOf<Of>): Promise<{ id: string }>;
  /** Up to 1,000 events. If one is invalid, none is sent. */
  sendBatch(events: readonly EventOf<Of>[]): Promise<{ ids: string[] }>;
  close(): Promise<void>;
}

export interface HttpClient<Of extends HasNotifiers = HasNotifiers> extends Client<Of> {
  /** What became of an event, or `undefined` if the router has not reached it. */
  explain(
    id: string,
    options?: { recipient?: string; cursor?: string; limit?: number },
  ): Promise<Trace | undefined>;
}

/** What is validated is what goes on the wire, with dates as strings and no undefined values. */
function asJson<Value>(value: Value): Value {
  try {
    return JSON.parse(JSON.stringify(value)) as Value;
  } catch (error) {
    const message = `cannot be written as JSON (${describeError(error)})`;
    throw new InvalidInput([{ field: '', message }]);
  }
}

function clientOver(transport: Transport): Client {
  const acceptOne = async (input: unknown) => acceptEvent(asJson(input));
  const acceptMany = async (inputs: readonly unknown[]) => acceptEvents(asJson(inputs));

  return {
    async send(input) {
      const event = await acceptOne(input).catch(failWith());
      await transport.sendOne(event).catch(failWith([event.id]));
      return { id: event.id };
    },

    async sendBatch(inputs) {
      const events = await acceptMany(inputs).catch(failWith());
      const ids = events.map(({ id }) => id);
      await transport.sendMany(events).catch(failWith(ids));
      return { ids };
    },

    close: () => transport.close(),
  };
}

/**
 * Sends events over HTTP or straight to Kafka. Give it the catalog's type, and the compiler checks
 * event names and params: `createClient<typeof catalog>({ url, apiKey })`.
 */
export function createClient<Of extends HasNotifiers = HasNotifiers>(
  options: HttpOptions,
): HttpClient<Of>;
export function createClient<Of extends HasNotifiers = HasNotifiers>(
  options: HttpOptions | KafkaOptions,
): Client<Of>;
export function createClient(options: HttpOptions | KafkaOptions): Client | HttpClient {
  const timeout = toMilliseconds(options.timeout ?? '10s');
  if ('kafka' in options) {
    return clientOver(kafkaTransport(options.kafka, options.namespace ?? 'belfry', timeout));
  }

  const http = new HttpTransport(options.url, options.apiKey, timeout);
  return {
    ...clientOver(http),
    async explain(id, query = {}) {
      const search = new URLSearchParams(asJson(query) as Record<string, string>).toString();
      const trace = http.get(`/v1/events/${encodeURIComponent(id)}?${search}`);
      return (await trace.catch(failWith())) as Trace | undefined;
    },
  };
}
