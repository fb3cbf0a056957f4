import { unescape } from 'node:querystring';

export type Redact = (text: string) => string;

/** Hides secrets in what a server said, since error pages often repeat the request. */
export function redactor(secrets: readonly string[]): Redact {
  const spellings = secrets.flatMap((secret) => [secret, unescape(secret)]).filter(Boolean);
  // Longest first: hiding a short secret would break up a longer one that contains it.
  const hidden = [...new Set(spellings)].sort((a, b) => b.length - a.length);
  return (text) => hidden.reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), text);
}
