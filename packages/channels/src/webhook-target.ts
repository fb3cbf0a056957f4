import { unescape } from 'node:querystring';
import type { HttpClient, Post } from './http.ts';
import { redactor, type Redact } from './redact.ts';
import { base64 } from './text.ts';

/** All that a call needs from a webhook's options, worked out ahead of the calls. */
export interface Target {
  post: Post;
  path: string;
  /** Names and values in turn. */
  headers: string[];
  redact: Redact;
}

interface TargetOptions {
  url: string;
  secret: string | string[];
  headers?: Record<string, string> | undefined;
}

const MIN_TOKEN_LENGTH = 6;

export function targetOf(options: TargetOptions, http: HttpClient): Target {
  const url = new URL(options.url);
  const given = new Map<string, string>();
  if (url.username || url.password) {
    given.set('authorization', `Basic ${base64(unescape(`${url.username}:${url.password}`))}`);
  }
  for (const [name, value] of Object.entries(options.headers ?? {})) {
    given.set(name.toLowerCase(), value);
  }

  const headers = new Map([
    ['content-type', 'application/json'],
    ['user-agent', 'Belfry'],
    ...given,
  ]);
  const secrets = [options.secret, url.password, url.search].flat();
  return {
    post: http.to(url.origin),
    path: url.pathname + url.search,
    headers: [...headers].flat(),
    // Built only on failure, since a notifier that computes its URL needs a target per call.
    redact: (text) => redactor([...secrets, ...possibleTokens(url, [...given.values()])])(text),
  };
}

/** Receivers put tokens in any part of a URL and in any header, so all of them are suspect. */
function possibleTokens(url: URL, headerValues: string[]): string[] {
  const parts = [
    url.username,
    ...url.pathname.split('/'),
    ...url.search.split('&').map((pair) => pair.slice(pair.indexOf('=') + 1)),
    ...headerValues,
    ...headerValues.flatMap((value) => value.split(' ').slice(1)),
  ];
  return parts.filter((part) => part.length >= MIN_TOKEN_LENGTH);
}
