import { randomBytes } from 'node:crypto';
import { serveJson, type Answer } from './http.ts';
import type { OnMessage, Server } from './server.ts';
import { callbackSender, type Receipt } from './twilio-callbacks.ts';
import { ACCOUNT_SID, AUTH_TOKEN, findRefusal } from './twilio-request.ts';

export interface TwilioOptions {
  accountSid: string;
  authToken: string;
  baseUrl: string;
}

/** Numbers whose messages are accepted, then reported `undelivered` with this error code. */
const UNDELIVERED = new Map([
  ['+15005553003', '30003'],
  ['+15005553005', '30005'],
]);

/** Stands in for the one call of Twilio's API that creates a message. */
export async function startTwilio(
  port: number,
  onMessage: OnMessage,
): Promise<Server<TwilioOptions>> {
  const callbacks = callbackSender(AUTH_TOKEN);

  const server = await serveJson(port, (request, body) => {
    const form = new URLSearchParams(body.toString());
    const refusal = findRefusal(request, form);
    if (refusal) return { status: refusal.status, json: refusal };

    const sid = `SM${randomBytes(16).toString('hex')}`;
    onMessage({
      provider: 'twilio',
      id: sid,
      to: form.get('To') ?? '',
      body: form.get('Body') ?? '',
    });
    const callbackUrl = form.get('StatusCallback');
    if (callbackUrl) callbacks.send(callbackUrl, receiptsFor(sid, form));
    return created(sid, form);
  });

  return {
    options: { accountSid: ACCOUNT_SID, authToken: AUTH_TOKEN, baseUrl: server.origin },
    async stop() {
      await server.stop();
      await callbacks.stop();
    },
  };
}

function created(sid: string, form: URLSearchParams): Answer {
  const now = new Date().toUTCString().replace('GMT', '+0000');
  const json = {
    sid,
    account_sid: ACCOUNT_SID,
    api_version: '2010-04-01',
    status: form.has('MessagingServiceSid') ? 'accepted' : 'queued',
    direction: 'outbound-api',
    to: form.get('To'),
    from: form.get('From'),
    messaging_service_sid: form.get('MessagingServiceSid'),
    body: form.get('Body'),
    date_created: now,
    date_updated: now,
    date_sent: null,
    error_code: null,
    error_message: null,
    uri: `/2010-04-01/Accounts/${ACCOUNT_SID}/Messages/${sid}.json`,
  };
  return { status: 201, json };
}

function receiptsFor(sid: string, form: URLSearchParams): Receipt[] {
  const to = form.get('To') ?? '';
  const receipt = (status: string): Receipt => ({
    AccountSid: ACCOUNT_SID,
    ApiVersion: '2010-04-01',
    MessageSid: sid,
    MessageStatus: status,
    SmsSid: sid,
    SmsStatus: status,
    From: form.get('From') ?? '+15005550006',
    To: to,
  });

  const errorCode = UNDELIVERED.get(to);
  const last = errorCode
    ? { ...receipt('undelivered'), ErrorCode: errorCode }
    : receipt('delivered');
  return [receipt('sent'), last];
}
