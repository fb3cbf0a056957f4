import { createHmac, createSecretKey, type KeyObject } from 'node:crypto';

const PREFIX = 'whsec_';
const ENCODED_SECRET = /^whsec_[A-Za-z0-9+/]{2,}={0,2}$/;

export function isSecret(secret: string): boolean {
  return secret.startsWith(PREFIX) ? ENCODED_SECRET.test(secret) : secret !== '';
}

/** A secret without the Standard Webhooks prefix is a key as it stands. */
export function keyOf(secret: string): KeyObject {
  return secret.startsWith(PREFIX)
    ? createSecretKey(secret.slice(PREFIX.length), 'base64')
    : createSecretKey(secret, 'utf8');
}

/** The value of `webhook-signature`: one signature per key, so that a secret can be rotated. */
export function sign(keys: KeyObject[], id: string, timestamp: string, body: string): string {
  const signed = `${id}.${timestamp}.${body}`;
  return keys
    .map((key) => `v1,${createHmac('sha256', key).update(signed).digest('base64')}`)
    .join(' ');
}
