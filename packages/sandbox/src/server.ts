import { once } from 'node:events';
import type { AddressInfo, Server as NetServer } from 'node:net';

export interface SandboxMessage {
  provider: 'smtp' | 'twilio' | 'webhook';
  /** The Message-ID with its angle brackets, the Twilio sid, or the webhook-id. */
  id: string;
  /** The email address, the phone number, or the path that a webhook was posted to. */
  to: string;
  subject?: string;
  /** The raw email, the SMS text, or the JSON text. */
  body: string;
}

export type OnMessage = (message: SandboxMessage) => void;

export interface Server<Options> {
  /** What a channel needs to reach this server. */
  options: Options;
  stop(): Promise<void>;
}

/** Listens on loopback and returns the host and port, as a URL writes them. */
export async function listen(server: NetServer, port: number): Promise<string> {
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}
