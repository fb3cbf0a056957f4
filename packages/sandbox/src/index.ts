import type { OnMessage, SandboxMessage, Server } from './server.ts';
import { startSmtp, type SmtpOptions } from './smtp.ts';
import { startTwilio, type TwilioOptions } from './twilio.ts';
import { startWebhookSink, type WebhookOptions } from './webhook.ts';

export type { SandboxMessage };

export interface SandboxOptions {
  /** Called for each message that is accepted. */
  onMessage?: OnMessage;
  /** Free ports by default. */
  ports?: { smtp?: number; twilio?: number; webhook?: number };
}

export interface Sandbox {
  /** By provider name, the options that point a channel here. The credentials are made up. */
  options: { smtp: SmtpOptions; twilio: TwilioOptions; webhook: WebhookOptions };
  /** The latest thousand, oldest first. */
  messages: SandboxMessage[];
  stop(): Promise<void>;
}

const MAX_MESSAGES = 1000;

/** Starts stand-ins for an SMTP server, Twilio and a webhook receiver, on loopback only. */
export async function startSandbox({ onMessage, ports }: SandboxOptions = {}): Promise<Sandbox> {
  const messages: SandboxMessage[] = [];
  const running: Server<unknown>[] = [];

  function record(message: SandboxMessage): void {
    messages.push(message);
    if (messages.length > MAX_MESSAGES) messages.shift();
    onMessage?.(message);
  }

  async function run<Options>(starting: Promise<Server<Options>>): Promise<Options> {
    const server = await starting;
    running.push(server);
    return server.options;
  }

  async function stop(): Promise<void> {
    await Promise.all(running.splice(0).map((server) => server.stop()));
  }

  try {
    const options = {
      smtp: await run(startSmtp(ports?.smtp ?? 0, record)),
      twilio: await run(startTwilio(ports?.twilio ?? 0, record)),
      webhook: await run(startWebhookSink(ports?.webhook ?? 0, record)),
    };
    return { options, messages, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
