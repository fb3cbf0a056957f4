import type { Attempt } from './status.ts';

export const PROVIDER_WEBHOOKS_PATH = '/v1/provider-webhooks';

export interface AttemptReference extends Attempt {
  deliveryId: string;
}

/** The URL names the attempt, so a webhook finds it even if the provider's answer never came. */
export function providerWebhookUrl(
  publicUrl: string,
  channel: string,
  { deliveryId, run, attempt }: AttemptReference,
): string {
  return `${publicUrl}${PROVIDER_WEBHOOKS_PATH}/${channel}?attempt=${deliveryId}.${run}.${attempt}`;
}

export function attemptInUrl(url: string): AttemptReference | null {
  const text = new URL(url).searchParams.get('attempt') ?? '';
  const [, deliveryId, run, attempt] = /^([\w-]{1,64})\.(\d{1,6})\.(\d{1,6})$/.exec(text) ?? [];
  return deliveryId ? { deliveryId, run: Number(run), attempt: Number(attempt) } : null;
}
