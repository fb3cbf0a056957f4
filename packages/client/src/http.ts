import { keepTryingFor, Outage, type AcceptedEvent, type Issue } from '@belfry/core';
import { BelfryError } from './error.ts';
import type { Transport } from './transport.ts';

const GATEWAY = 'The Belfry gateway';

interface Answer {
  status: number;
  body: unknown;
}

function toError({ status, body }: Answer): Error {
  const { detail = `status ${status}`, errors } = body as { detail?: string; errors?: Issue[] };
  if (status >= 502 || status === 429) return new Outage(GATEWAY, detail);
  return new BelfryError(status === 400 || status === 413 ? 'invalid' : 'refused', detail, errors);
}

export class HttpTransport implements Transport {
  readonly #url: string;

  constructor(
    url: string,
    private readonly apiKey: string,
    private readonly timeout: number,
  ) {
    if (!URL.canParse(url)) throw new TypeError('`url` must be like http://127.0.0.1:4680');
    this.#url = url.replace(/\/+$/, '');
  }

  sendOne(event: AcceptedEvent): Promise<void> {
    return this.#post(event);
  }

  sendMany(events: AcceptedEvent[]): Promise<void> {
    return this.#post(events);
  }

  /** `undefined` when there is no such thing. */
  async get(path: string): Promise<unknown> {
    const { status, body } = await this.#request('GET', path, [200, 404]);
    return status === 200 ? body : undefined;
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  async #post(body: unknown): Promise<void> {
    await this.#request('POST', '/v1/events', [202], JSON.stringify(body));
  }

  #request(method: string, path: string, expected: number[], body?: string): Promise<Answer> {
    const headers = { authorization: `Bearer ${this.apiKey}`, 'content-type': 'application/json' };
    const signal = AbortSignal.timeout(this.timeout);

    return keepTryingFor(this.timeout)(GATEWAY, async () => {
      const response = await fetch(this.#url + path, { method, headers, body, signal }).catch(
        (error: unknown) => {
          throw new Outage(GATEWAY, (error as Error).cause ?? error);
        },
      );
      // A proxy's error page is not JSON.
      const answer = { status: response.status, body: await response.json().catch(() => ({})) };
      if (!expected.includes(answer.status)) throw toError(answer);
      return answer;
    });
  }
}
