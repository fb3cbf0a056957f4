import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Channel, RetryOptions } from '../channel.ts';
import type { Duration } from '../duration.ts';
import type { Addressee, Event, Params } from '../event.ts';
import type { Recipient } from '../recipient.ts';

type Awaitable<Value> = Value | Promise<Value>;

/** One event for one recipient. */
export interface Notification {
  id: string;
  roles: readonly string[];
  read: boolean;
  seen: boolean;
}

export interface BroadcastContext<EventParams = Params> {
  event: Event<EventParams>;
}

export interface DeliveryContext<EventParams = Params> extends BroadcastContext<EventParams> {
  recipient: Recipient;
  notification: Notification;
}

/** How a notifier uses one channel. Any other key overrides the provider's option of that name. */
export interface DeliveryOptions<Context> {
  /** Asked just before each attempt. */
  if?: (context: Context) => unknown;
  unless?: (context: Context) => unknown;
  wait?: Duration;
  retry?: RetryOptions;
  lane?: string;
  [option: string]:
    ((context: Context) => unknown) | string | number | boolean | object | undefined;
}

export type RoleFunction<EventParams = Params> = (
  event: Event<EventParams>,
) => Awaitable<Addressee | readonly (Addressee | null | undefined)[] | null | undefined>;

export interface NotifierOptions<Input, Output, ChannelName extends string> {
  /** Any Standard Schema, such as a zod object. Its output is stored, so it must be plain JSON. */
  params?: StandardSchemaV1<Input, Output>;
  /** Roles, and how to find who holds each. They are added to the event's own `to`. */
  to?: Record<string, RoleFunction<NoInfer<Output>>>;
  /** `false` sends without an inbox item. */
  inbox?: boolean;
  /** `true` tells the event's actor too. */
  notifyActor?: boolean;
  lane?: string;
  /** One message per recipient on each of these channels. */
  deliver?: { [Name in ChannelName]?: DeliveryOptions<DeliveryContext<NoInfer<Output>>> };
  /** One message for the whole event on each of these channels. */
  broadcast?: { [Name in ChannelName]?: DeliveryOptions<BroadcastContext<NoInfer<Output>>> };
}

export interface Notifier<Input = unknown, ChannelName extends string = string> {
  readonly options: unknown;
  /** Never set: it carries the params to the typed client and the channels to `defineCatalog`. */
  readonly types?: { params: Input; channel: ChannelName };
}

/** Describes what one event type does: who is told, on which channels, and when. */
export function notifier<Input = Params, Output = Input, ChannelName extends string = never>(
  options: NotifierOptions<Input, Output, ChannelName> = {},
): Notifier<NoInfer<Input>, NoInfer<ChannelName>> {
  return { options };
}

/** Returns one page of a group. `next` comes back as the cursor; leave it out on the last page. */
export type GroupFunction = (
  args: Params,
  cursor: string | undefined,
) => Awaitable<{
  recipients: readonly Exclude<Addressee, { group: unknown }>[];
  next?: string | number | null | undefined;
}>;

export interface Catalog<
  ChannelName extends string = string,
  Notifiers extends Record<string, Notifier> = Record<string, Notifier>,
> {
  channels?: Record<ChannelName, Channel>;
  /** Groups that are computed. A name not listed here is a stored group. */
  groups?: Record<string, GroupFunction>;
  /** Lanes besides `default` and `bulk`. */
  lanes?: readonly string[];
  notifiers: Notifiers;
}

/** The default export of `belfry.config.ts`. */
export function defineCatalog<
  Notifiers extends Record<string, Notifier<unknown, ChannelName>>,
  ChannelName extends string = never,
>(catalog: Catalog<ChannelName, Notifiers>): Catalog<ChannelName, Notifiers> {
  return catalog;
}
