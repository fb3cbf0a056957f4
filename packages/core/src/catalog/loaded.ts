import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Limits, Provider } from '../channel.ts';
import { InvalidInput } from '../errors.ts';
import type { RetryPolicy } from '../retry.ts';
import type { Templates } from '../templates/templates.ts';
import type { BroadcastContext, GroupFunction, RoleFunction } from './definition.ts';

export interface LoadedChannel extends Limits {
  name: string;
  provider: Provider;
  /** The provider's options as the catalog gave them, for overrides to be laid over. */
  given: Record<string, unknown>;
  /** Options that nothing may override: those that point the channel at the sandbox. */
  forced: object;
  options: Record<string, unknown>;
  retry: RetryPolicy;
  onUnknown: 'resend' | 'hold';
}

export type ContextFunction = (context: BroadcastContext) => unknown;

/** How one notifier uses one channel. */
export interface Route {
  channel: LoadedChannel;
  if?: ContextFunction | undefined;
  unless?: ContextFunction | undefined;
  wait: number;
  retry: RetryPolicy;
  lane: string | undefined;
  /** The channel's options with the fixed overrides applied. */
  options: Record<string, unknown>;
  fixed: Record<string, unknown>;
  computed: [option: string, compute: ContextFunction][];
}

export interface LoadedNotifier {
  params: StandardSchemaV1 | undefined;
  roles: [role: string, find: RoleFunction][];
  inbox: boolean;
  notifyActor: boolean;
  lane: string | undefined;
  deliver: Route[];
  broadcast: Route[];
}

/** A checked catalog with its defaults filled in. */
export interface LoadedCatalog {
  channels: Map<string, LoadedChannel>;
  groups: Map<string, GroupFunction>;
  lanes: string[];
  notifiers: Map<string, LoadedNotifier>;
  templates: Templates;
}

export function notifierFor(catalog: LoadedCatalog, type: string): LoadedNotifier {
  const notifier = catalog.notifiers.get(type);
  if (!notifier) {
    throw new InvalidInput([{ field: 'type', message: `no notifier is named "${type}"` }]);
  }
  return notifier;
}
