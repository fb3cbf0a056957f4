import {
  callCatalog,
  isGroup,
  optional,
  PAGE_SIZE,
  parse,
  readFound,
  recipientIdOf,
  type GroupFunction,
  type GroupReference,
  type LoadedCatalog,
  type Member,
  type Recipient,
} from '@belfry/core';
import type { Candidate, Expansion } from '@belfry/schemas';
import type { Store, StoredEvent } from '@belfry/store';
import { z } from 'zod';

/** Ends a page that a group function fills very slowly, so that its progress is kept. */
const MAX_CONTINUATIONS = 100;

const nextCursor = optional(
  z.union([z.string(), z.int().transform(String)], 'must be a string or a whole number'),
);

interface Members {
  recipients: Member[];
  next: string | undefined;
}

interface Page {
  candidates: Candidate[];
  inline: Recipient[];
  next: Expansion;
  isLast: boolean;
}

function computeMembers(
  compute: GroupFunction,
  { group, args = {} }: GroupReference,
  cursor: string | undefined,
): Promise<Members> {
  return callCatalog(`group ${group}`, async () => {
    const page = await compute(args, cursor);
    const next = parse(nextCursor, page.next, ['next']);
    if (next !== undefined && next === cursor)
      throw new Error('`next` must differ from the cursor');
    if (!Array.isArray(page.recipients)) throw new Error('`recipients` must be a list');
    const recipients = readFound(page.recipients).map((member) => {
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

  function add(member: Member, role: string): void {
    const recipient = recipientIdOf(member);
    const candidate: Candidate = candidates.get(recipient) ?? {
      eventId: event.id,
      key: event.key ?? null,
      recipient,
      roles: [],
      inline: null,
      mistake: null,
    };
    candidates.set(recipient, candidate);
    if (!candidate.roles.includes(role)) candidate.roles.push(role);
    if (typeof member === 'string' || candidate.inline !== null) return;
    if ('mistake' in member) {
      candidate.mistake = member.mistake;
      return;
    }
    candidate.mistake = null;
    const { id, ...fields } = member;
    candidate.inline = JSON.stringify(fields);
    inline.push(member);
  }

  function membersOf(group: GroupReference, cursor: string | undefined): Promise<Members> {
    const compute = catalog.groups.get(group.group);
    if (compute) return computeMembers(compute, group, cursor);
    // Only a function takes arguments, so this name is misspelled or this catalog is out of date.
    if (group.args)
      throw new Error(`group ${group.group} has args, but no function in the catalog`);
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
  return { candidates: [...candidates.values()], inline, next, isLast: entry >= audience.length };
}
