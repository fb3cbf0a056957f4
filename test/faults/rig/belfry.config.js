import { defineCatalog, notifier } from 'belfry';
import { webhook } from 'belfry/channels';
import { z } from 'zod';

const { PROVIDER_URL, DIRECTORY_URL, CHANNEL_TIMEOUT } = process.env;

// Tells the test which process is at work, so that it can strike that one.
const headers = { 'x-pid': String(process.pid) };

export default defineCatalog({
  channels: {
    hook: webhook({
      url: PROVIDER_URL,
      secret: 'fault-suite-secret',
      headers,
      timeout: `${CHANNEL_TIMEOUT}ms`,
      // No fault outlasts these, so every delivery must end as sent.
      retry: { attempts: 100, delay: '200ms', maxDelay: '1s' },
    }),
  },

  groups: {
    async directory({ list }, cursor = '0') {
      const response = await fetch(`${DIRECTORY_URL}/${list}/${cursor}`, { headers });
      return response.json();
    },
  },

  notifiers: {
    numbered: notifier({ params: z.object({ number: z.number() }), deliver: { hook: {} } }),

    broken: notifier({
      to: {
        owner() {
          throw new TypeError('this role function always throws');
        },
      },
      deliver: { hook: {} },
    }),
  },
});
