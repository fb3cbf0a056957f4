import type { Reason } from '@belfry/core';
import type { ProviderWebhook, Receipt } from '@belfry/schemas';
import type { DeliveryState, Store } from '@belfry/store';

function said({ providerId, code, detail, at }: Receipt | ProviderWebhook) {
  return {
    at: new Date(at),
    providerId: providerId ?? undefined,
    code: code ?? undefined,
    detail: detail ?? undefined,
  };
}

function suppress(store: Store, message: Receipt | ProviderWebhook, address: string) {
  const { at, code, detail } = said(message);
  return store.suppressions.add({ channel: message.channel, address, at, code, detail });
}

export async function recordReceipt(store: Store, receipt: Receipt): Promise<void> {
  const { deliveryId, run, attempt, status, reason, outcome, address, detail, retryAt } = receipt;
  if (outcome === 'dead-address' && address !== null) await suppress(store, receipt, address);

  await store.deliveries.record({
    id: deliveryId,
    state: {
      status,
      reason: (reason ?? undefined) as Reason | undefined,
      detail: reason === null ? undefined : (detail ?? undefined),
      dueAt: retryAt === null ? undefined : new Date(retryAt),
    },
    response: {
      source: outcome === null ? 'check' : 'attempt',
      run,
      attempt,
      outcome: outcome ?? status,
      address: address ?? undefined,
      ...said(receipt),
    },
  });
}

function stateAfter({ outcome, detail }: ProviderWebhook): DeliveryState {
  if (outcome === 'delivered') return { status: 'delivered' };
  if (outcome !== 'rejected' && outcome !== 'dead-address') return { status: 'sent' };
  return { status: 'failed', reason: outcome, detail: detail ?? undefined };
}

/** Returns false while the webhook still needs its attempt's receipt. */
export async function recordWebhook(store: Store, webhook: ProviderWebhook): Promise<boolean> {
  const { channel, providerId, reference, outcome } = webhook;
  const delivery = reference
    ? await store.deliveries.find(reference.deliveryId)
    : await store.deliveries.findByProviderId({ channel, providerId });
  if (delivery?.channel !== channel) return false;

  const answer = delivery.responses?.findLast((response) => {
    if (response.source !== 'attempt') return false;
    if (!reference) return response.providerId === providerId;
    return response.run === reference.run && response.attempt === reference.attempt;
  });
  const about = reference ?? answer;
  if (!about) return false;

  const isDead = outcome === 'dead-address';
  if (isDead && answer?.address) await suppress(store, webhook, answer.address);
  await store.deliveries.record({
    id: delivery._id,
    state: stateAfter(webhook),
    response: {
      source: 'webhook',
      run: about.run,
      attempt: about.attempt,
      outcome,
      ...said(webhook),
    },
  });
  // Only the receipt tells which address was used.
  return !isDead || answer !== undefined;
}
