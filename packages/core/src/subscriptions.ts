/** A stored on/off choice. A field left out matches anything. */
export interface Subscription {
  type?: string | undefined;
  role?: string | undefined;
  channel?: string | undefined;
  enabled: boolean;
}

/** From the field that makes a row most specific to the one that makes it least. */
export const SUBSCRIPTION_FIELDS = ['type', 'role', 'channel'] as const;

type Question = Record<(typeof SUBSCRIPTION_FIELDS)[number], string>;

function matches(row: Subscription, question: Question): boolean {
  return SUBSCRIPTION_FIELDS.every((name) => (row[name] ?? question[name]) === question[name]);
}

function precedence(row: Subscription): number {
  const bits = [...SUBSCRIPTION_FIELDS.map((name) => row[name] !== undefined), !row.enabled];
  return bits.reduce((sum, bit) => sum * 2 + Number(bit), 0);
}

function decidingRow(rows: readonly Subscription[], question: Question): Subscription | undefined {
  return rows
    .filter((row) => matches(row, question))
    .sort((a, b) => precedence(b) - precedence(a))[0];
}

/** The row that switches a channel off, or `undefined` when it is on for any of the roles. */
export function findOptOut(
  rows: readonly Subscription[],
  { type, roles, channel }: { type: string; roles: readonly string[]; channel: string },
): Subscription | undefined {
  if (rows.length === 0) return undefined;
  const deciding = roles.map((role) => decidingRow(rows, { type, role, channel }));
  return deciding.every((row) => row?.enabled === false) ? deciding[0] : undefined;
}

export function describeOptOut(row: Subscription): string {
  const parts = SUBSCRIPTION_FIELDS.flatMap((name) => {
    const value = row[name];
    return value === undefined ? [] : `${name} ${value}`;
  });
  return `the recipient switched off ${parts.join(', ') || 'everything'}`;
}
