import type { z } from 'zod';
import type { Duration } from './duration.ts';
import type { Event } from './event.ts';
import type { Recipient } from './recipient.ts';
import type { Content, Format } from './templates/templates.ts';

/** What one call to a provider came to. The sender decides what follows from it. */
export interface Outcome {
  /**
   * - `sent`: the provider took the message.
   * - `retry`: it certainly did not, and may later.
   * - `rejected`: it never will.
   * - `dead-address`: it proved that the address is dead or has opted out.
   * - `unknown`: it may have taken the message without saying so.
   */
  kind: 'sent' | 'retry' | 'rejected' | 'dead-address' | 'unknown';
  /** The provider's own id for the message. */
  providerId?: string;
  /** The provider's status or error code. */
  code?: string;
  /** What the provider said, free of credentials. */
  detail?: string;
  /** The least wait before the next attempt, in milliseconds. */
  retryAfter?: number;
}

/** What a provider's webhook says about a message it took earlier. */
export interface Report {
  /** `progress` shows only that the provider has the message. */
  kind: 'progress' | 'delivered' | 'rejected' | 'dead-address';
  providerId: string;
  code?: string;
  detail?: string;
}

export interface Message<Options> {
  /** The same on every attempt: use it as the Message-ID or idempotency key. */
  id: string;
  event: Event;
  /** Absent for a broadcast. */
  recipient: Recipient | undefined;
  /** The recipient's value for the provider's `address` field. */
  address: string | undefined;
  /** The channel's options with the notifier's overrides applied. */
  options: Options;
  content: Content;
  /** Where the provider should report on this attempt. Absent without `BELFRY_PUBLIC_URL`. */
  webhookUrl: string | undefined;
}

export interface Connection<Options> {
  /** Makes one attempt, and settles within the channel's timeout. A throw counts as `unknown`. */
  send(message: Message<Options>): Promise<Outcome>;
  close(): Promise<void> | void;
}

export interface Limits {
  concurrency: number;
  /** Milliseconds. */
  timeout: number;
}

export interface WebhookRequest {
  /** The public URL that the provider called, query included. */
  url: string;
  headers: Record<string, string | string[] | undefined>;
  body: Buffer;
}

export interface Provider<Options = Record<string, unknown>> {
  name: string;
  options: z.ZodType<Options>;
  /** The options that a notifier may override. */
  overrides: readonly string[];
  /** The recipient's field that holds the address, for a provider that needs one. */
  address?: 'email' | 'phone';
  /** The template formats that it can send. */
  formats: readonly Format[];
  /** The default number of calls in flight per process. */
  concurrency: number;
  /** Loads the SDK. It must not call the provider, which may be down at start. */
  connect(options: Options, limits: Limits): Promise<Connection<Options>>;
  /** Returns `undefined` when the signature is wrong. */
  readWebhook?: (request: WebhookRequest, options: Options) => Promise<Report[] | undefined>;
}

export interface RetryOptions {
  /** Attempts in all, the first included. */
  attempts?: number;
  /** The wait after the first failure. It doubles each time. */
  delay?: Duration;
  maxDelay?: Duration;
}

/** The options that every channel takes. */
export interface ChannelOptions {
  /** Calls in flight per process. */
  concurrency?: number;
  timeout?: Duration;
  retry?: RetryOptions;
  /** What to do with a message that may or may not have reached the provider. */
  onUnknown?: 'resend' | 'hold';
}

/** A provider with its options, as listed in a catalog. */
export interface Channel {
  readonly provider: Provider;
  readonly options: ChannelOptions;
}

/** Required options may come straight from `process.env`; the catalog check names missing ones. */
type Unchecked<Input> = { [Name in keyof Input]: Input[Name] | undefined };

export function defineChannel<Options, Input>(
  provider: Provider<Options> & {
    options: z.ZodType<Options, Input>;
    overrides: readonly (keyof Input & string)[];
  },
) {
  return (options: Unchecked<Input> & ChannelOptions): Channel => ({
    provider: provider as unknown as Provider,
    options,
  });
}
