import { defineCatalog, notifier } from 'belfry';
import { smtp, twilio, webhook } from 'belfry/channels';
import { z } from 'zod';

const sandbox = JSON.parse(process.env.SANDBOX);
const quickRetry = { attempts: 3, delay: '50ms' };

function hook(path, options) {
  const url = process.env.PROVIDER_URL + path;
  return webhook({ url, secret: sandbox.webhook.secret, retry: quickRetry, ...options });
}

function fail() {
  throw new Error('the database is on fire');
}

export default defineCatalog({
  channels: {
    email: smtp({ ...sandbox.smtp, from: 'Forum <no-reply@forum.example>' }),
    sms: twilio({ ...sandbox.twilio, from: '+15005550006' }),
    hook: hook('/hook', { timeout: process.env.HOOK_TIMEOUT ?? '60s' }),
    careful: hook('/careful', { timeout: '60s', onUnknown: 'hold' }),
  },
  groups: {
    numbered({ count }, cursor = '0') {
      const start = Number(cursor);
      const end = Math.min(start + 400, count);
      const recipients = Array.from({ length: end - start }, (_, index) => {
        return { id: `n${start + index}`, type: 'number' };
      });
      return { recipients, next: end < count ? end : undefined };
    },
    untidy: () => ({ recipients: [{ id: 'local', phone: '5550110' }, null, '', 'ada'] }),
    stuck: () => ({ recipients: [], next: 'same' }),
  },
  lanes: ['urgent'],
  notifiers: {
    greeting: notifier({
      params: z.object({ text: z.string(), mood: z.string().default('cheerful') }),
      deliver: { email: {}, sms: {} },
    }),
    note: notifier(),
    ping: notifier({ deliver: { hook: {} } }),
    'ping.once': notifier({ deliver: { hook: { retry: { attempts: 1 } } } }),
    'ping.careful': notifier({ deliver: { careful: {} } }),
    'ping.urgent': notifier({ inbox: false, lane: 'urgent', deliver: { hook: {} } }),
    'ping.later': notifier({ deliver: { hook: { wait: '1h' }, careful: { wait: '200ms' } } }),
    'ping.unless-read': notifier({
      deliver: { hook: { unless: ({ notification }) => notification.read } },
    }),
    'ping.computed': notifier({
      deliver: { hook: { headers: ({ recipient }) => ({ 'x-name': recipient.name }) } },
    }),
    announcement: notifier({ broadcast: { hook: {} } }),
    review: notifier({
      to: {
        author: ({ params }) => params.author,
        reviewer: async ({ params }) => params.reviewers,
      },
      deliver: { hook: {} },
    }),
    broken: notifier({ deliver: { hook: {} } }),
    'broken.role': notifier({ to: { owner: fail } }),
  },
});
