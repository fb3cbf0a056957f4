import { callCatalog } from './catalog/call.ts';
import type { LoadedNotifier } from './catalog/loaded.ts';
import { InvalidInput } from './errors.ts';
import {
  MAX_LISTED_RECIPIENTS,
  parseAddressees,
  type Event,
  type GroupReference,
  type ParsedAddressee,
} from './event.ts';
import type { Recipient } from './recipient.ts';
import { jsonBytes } from './validation.ts';

/** The role of those in the event's own `to`. */
const LISTED_ROLE = 'recipient';

/** Half of what one MongoDB document holds. */
const MAX_AUDIENCE_BYTES = 8 * 1024 * 1024;

/** Who an event is for, with groups not yet expanded. */
export type Audience = { role: string; to: ParsedAddressee }[];

export function isGroup(addressee: ParsedAddressee): addressee is GroupReference {
  return typeof addressee === 'object' && 'group' in addressee;
}

export function recipientIdOf(addressee: string | Recipient): string {
  return typeof addressee === 'string' ? addressee : addressee.id;
}

export async function audienceOf(
  notifier: LoadedNotifier,
  event: Event,
  listed: ParsedAddressee[],
): Promise<Audience> {
  const audience: Audience = listed.map((to) => ({ role: LISTED_ROLE, to }));
  if (notifier.roles.length === 0) return audience;

  for (const [role, find] of notifier.roles) {
    const place = `to.${role}`;
    const found = await callCatalog(`${event.type} ${place}`, () => find(event));
    audience.push(...parseAddressees(found, place).map((to) => ({ role, to })));
  }
  if (audience.length > MAX_LISTED_RECIPIENTS || jsonBytes(audience) > MAX_AUDIENCE_BYTES) {
    const message = `lists more than ${MAX_LISTED_RECIPIENTS} recipients or 8 MiB with the notifier's roles; use a group`;
    throw new InvalidInput([{ field: 'to', message }]);
  }
  return audience;
}
