import type { IncomingMessage } from 'node:http';

export const ACCOUNT_SID = `AC${'0'.repeat(32)}`;
export const AUTH_TOKEN = 'not-a-real-auth-token';

/** The body of one of Twilio's errors. */
export interface Refusal {
  status: number;
  code: number;
  message: string;
  more_info: string;
}

const PATH = `/2010-04-01/Accounts/${ACCOUNT_SID}/Messages.json`;
const AUTHORIZATION = `Basic ${btoa(`${ACCOUNT_SID}:${AUTH_TOKEN}`)}`;
const FIELDS = new Set(['To', 'From', 'MessagingServiceSid', 'Body', 'StatusCallback']);
const MAX_BODY_LENGTH = 1600;

const PHONE_NUMBER = /^\+[1-9]\d{5,14}$/;
const SHORT_CODE_OR_SENDER_ID = /^[\w &+-]{1,11}$/;

const REFUSED_NUMBERS = new Map([
  ['+15005550001', refusal(400, 21211, 'To is not a valid phone number')],
  ['+15005550002', refusal(400, 21612, 'There is no route from this sender to this number')],
  ['+15005550004', refusal(400, 21610, 'The recipient has replied STOP')],
]);

export function findRefusal(request: IncomingMessage, form: URLSearchParams): Refusal | undefined {
  const { method, url, headers } = request;
  if (headers.authorization !== AUTHORIZATION) return refusal(401, 20003, 'Wrong credentials');
  if (url !== PATH) return refusal(404, 20404, 'No such resource');
  if (method !== 'POST') return refusal(405, 20004, 'Only POST is allowed');
  if (!headers['content-type']?.startsWith('application/x-www-form-urlencoded')) {
    return refusal(415, 20001, 'The body must be a URL-encoded form');
  }
  return checkForm(form);
}

function checkForm(form: URLSearchParams): Refusal | undefined {
  // Stricter than Twilio, so that a misspelt field is noticed.
  for (const name of form.keys()) {
    const isExpected = FIELDS.has(name) && form.getAll(name).length === 1;
    if (!isExpected) return refusal(400, 20001, `${name} is unknown or repeated`);
  }

  const { To, From, MessagingServiceSid, Body, StatusCallback } = Object.fromEntries(form);
  if (!To) return refusal(400, 21604, 'To is required');
  if (!PHONE_NUMBER.test(To)) return refusal(400, 21211, 'To is not a valid phone number');
  if (!From && !MessagingServiceSid) {
    return refusal(400, 21603, 'From or MessagingServiceSid is required');
  }
  if (From && !PHONE_NUMBER.test(From) && !SHORT_CODE_OR_SENDER_ID.test(From)) {
    return refusal(400, 21212, 'From is not a phone number, short code or sender id');
  }
  if (!Body) return refusal(400, 21602, 'Body is required');
  if (Body.length > MAX_BODY_LENGTH) return refusal(400, 21617, 'Body is over 1600 characters');
  if (StatusCallback !== undefined && !isHttpUrl(StatusCallback)) {
    return refusal(400, 21609, 'StatusCallback is not a valid URL');
  }
  return REFUSED_NUMBERS.get(To);
}

function isHttpUrl(value: string): boolean {
  return /^https?:\/\//.test(value) && URL.canParse(value);
}

function refusal(status: number, code: number, message: string): Refusal {
  return { status, code, message, more_info: `https://www.twilio.com/docs/errors/${code}` };
}
