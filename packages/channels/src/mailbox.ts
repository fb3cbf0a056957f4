import { oneLine } from './text.ts';

export interface Mailbox {
  name: string;
  address: string;
}

const ADDRESS = /^[^\s@,;:<>()[\]\\"]+@[^\s@,;:<>()[\]\\"]+$/;

/**
 * Reads `address` or `Name <address>`. All that comes before the last bracket is the name, so a
 * template can put a user's name there and it will never be taken for another address.
 */
export function parseMailbox(text: string): Mailbox | undefined {
  const line = oneLine(text);
  const bracket = line.endsWith('>') ? line.lastIndexOf('<') : -1;
  const address = bracket === -1 ? line : line.slice(bracket + 1, -1);
  if (!ADDRESS.test(address)) return undefined;
  return { name: bracket === -1 ? '' : unquote(line.slice(0, bracket).trim()), address };
}

function unquote(name: string): string {
  return /^".*"$/.test(name) ? name.slice(1, -1).replace(/\\(.)/g, '$1') : name;
}
