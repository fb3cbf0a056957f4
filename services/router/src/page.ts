import {
  callCatalog,
  isGroup,
  PAGE_SIZE,
  parseAddressees,
  recipientIdOf,
  type GroupFunction,
  type GroupReference,
  type LoadedCatalog,
  type Recipient,
} from '@belfry/core';
import type { Candidate, Expansion } from '@belfry/schemas';
import type { Store, StoredEvent } from '@belfry/store';

/** Ends a page that a group function fills very slowly, so that its progress is kept. */
const MAX_CONTINUATIONS = 100;

interface Members {
  recipients: (string | Recipient)[];
  next: string | undefined;
}

interface Page {
  candidates: Candidate[];
  inline: Recipient[];
  next: Expansion | undefined;
}

function computeMembers(
  compute: GroupFunction,
  { group, args = {} }: GroupReference,
  cursor: string | undefined,
): Promise<Members> {
  return callCatalog(`group ${group}`, async () => {
    const page = await compute(args, cursor);
    const next: unknown = page.next ?? undefined;
    if (next !== undefined && (typeof next !== 'string' || next === cursor)) {
      throw new Error('`next` must be a string that differs from the cursor');
    }
    if (!Array.isArray(page.recipients)) throw new Error('`recipients` must be a list');
    const recipients = parseAddressees(page.recipients, 'recipients').map((member) => {
      if (isGroup(member)) throw new Error('a group cannot hold another group');
      return member;
    });
    return { recipients, next };
  });
}

/** Reads about a page of an audience from a position, as one candidate for each recipient. */
export async function readPage(
  { catalog, store }: { catalog: LoadedCatalog; store: Store },
  { event, audience }: StoredEvent,
  from: Expansion,
): Promise<Page> {
  const candidates = new Map<string, Candidate>();
  const inline: Recipient[] = [];

  function add(member: string | Recipient, role: string): void {
    const recipient = recipientIdOf(member);
    const candidate: Candidate = candidates.get(recipient) ?? {
      eventId: event.id,
      key: event.key ?? null,
      recipient,
      roles: [],
      inline: null,
    };
    candidates.set(recipient, candidate);
    if (!candidate.roles.includes(role)) candidate.roles.push(role);
    if (typeof member === 'string' || candidate.inline !== null) return;
    candidate.inline = JSON.stringify({ ...member, id: undefined });
    inline.push(member);
  }

  function membersOf(group: GroupReference, cursor: string | undefined): Promise<Members> {
    const compute = catalog.groups.get(group.group);
    if (compute) return computeMembers(compute, group, cursor);
    return store.groups.page(group.group, cursor, PAGE_SIZE - candidates.size);
  }

  let { entry } = from;
  let cursor = from.cursor ?? undefined;
  let continuations = 0;
  while (candidates.size < PAGE_SIZE && continuations < MAX_CONTINUATIONS) {
    const current = audience[entry];
    if (!current) break;
    const { role, to } = current;
    const members = isGroup(to)
      ? await membersOf(to, cursor)
      : { recipients: [to], next: undefined };
    for (const member of members.recipients) add(member, role);
    cursor = members.next;
    if (cursor === undefined) entry += 1;
    else continuations += 1;
  }

  const next = { eventId: event.id, page: from.page + 1, entry, cursor: cursor ?? null };
  return {
    candidates: [...candidates.values()],
    inline,
    next: entry < audience.length ? next : undefined,
  };
}
