import { parse } from 'node:querystring';
import type { Report, WebhookRequest } from '@belfry/core';
import { DEAD_NUMBER_CODES } from './twilio-codes.ts';

const DELIVERED = new Set(['delivered', 'read']);
const FAILED = new Set(['undelivered', 'failed', 'canceled']);

export async function readCallback(
  { url, headers, body }: WebhookRequest,
  authToken: string,
): Promise<Report[] | undefined> {
  const signature = headers['x-twilio-signature'];
  if (typeof signature !== 'string') return undefined;

  const { default: sdk } = await import('twilio');
  const form = parse(body.toString());
  if (!sdk.validateRequest(authToken, signature, url, form)) return undefined;

  const { MessageSid: providerId, MessageStatus: status, ErrorCode: errorCode } = form;
  if (typeof providerId !== 'string' || typeof status !== 'string') return [];

  if (DELIVERED.has(status)) return [{ kind: 'delivered', providerId, code: status }];
  if (!FAILED.has(status)) return [{ kind: 'progress', providerId, code: status }];
  if (typeof errorCode !== 'string' || errorCode === '') {
    return [{ kind: 'rejected', providerId, code: status }];
  }
  const kind = DEAD_NUMBER_CODES.has(errorCode) ? 'dead-address' : 'rejected';
  return [{ kind, providerId, code: errorCode, detail: status }];
}
