import { createHmac } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { isIPv4 } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Agent, request } from 'undici';

export type Receipt = Record<string, string>;

/** The wait before each try, in milliseconds: about a minute, which outlasts a gateway restart. */
const WAITS = [20, 100, 250, 500, 1000, 2000, 4000, 8000, 15_000, 30_000];
const TIMEOUT = 10_000;

export function callbackSender(authToken: string) {
  const dispatcher = new Agent({ connections: 16, headersTimeout: TIMEOUT, bodyTimeout: TIMEOUT });
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);

  async function isTaken(url: string, receipt: Receipt): Promise<boolean> {
    const headers = {
      'content-type': 'application/x-www-form-urlencoded',
      'x-twilio-signature': sign(authToken, url, receipt),
    };
    const body = String(new URLSearchParams(receipt));
    try {
      const response = await request(url, { dispatcher, method: 'POST', headers, body });
      await response.body.dump();
      return response.statusCode < 300;
    } catch {
      return false;
    }
  }

  async function sendInOrder(url: string, receipts: Receipt[]): Promise<void> {
    for (const receipt of receipts) {
      for (const wait of WAITS) {
        await sleep(wait, undefined, { signal: stopping.signal });
        if (await isTaken(url, receipt)) break;
      }
    }
  }

  return {
    /** Sends in the background, and never to another machine. */
    send(url: string, receipts: Receipt[]): void {
      // It rejects only when the sandbox stops.
      if (isLoopback(url)) sendInOrder(url, receipts).catch(() => undefined);
    },
    async stop(): Promise<void> {
      stopping.abort();
      await dispatcher.destroy();
    },
  };
}

export function isLoopback(url: string): boolean {
  const { hostname } = new URL(url);
  if (isIPv4(hostname)) return hostname.startsWith('127.');
  return hostname === 'localhost' || hostname === '[::1]';
}

/** Written without the SDK, so that the SDK's check of it is a second opinion. */
export function sign(authToken: string, url: string, receipt: Receipt): string {
  const fields = Object.entries(receipt).sort(([a], [b]) => (a < b ? -1 : 1));
  return createHmac('sha1', authToken).update(url).update(fields.flat().join('')).digest('base64');
}
