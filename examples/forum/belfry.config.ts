import { defineCatalog, notifier } from 'belfry';
import { smtp, twilio, webhook } from 'belfry/channels';
import { z } from 'zod';

// A small forum for bell ringers. With `--sandbox`, none of these settings is needed.
const { SMTP_URL, TWILIO_SID, TWILIO_TOKEN, HOOK_URL, HOOK_SECRET } = process.env;

export default defineCatalog({
  channels: {
    email: smtp({ url: SMTP_URL, from: "Ringers' Forum <no-reply@forum.example>" }),
    sms: twilio({ accountSid: TWILIO_SID, authToken: TWILIO_TOKEN, from: '+15005550006' }),
    moderation: webhook({ url: HOOK_URL, secret: HOOK_SECRET }),
  },

  notifiers: {
    'comment.created': notifier({
      params: z.object({
        threadId: z.string(),
        threadTitle: z.string(),
        threadAuthorId: z.string(),
        commenterName: z.string(),
        text: z.string(),
      }),
      // Those whom the comment mentions come in the event's own `to`.
      to: {
        author: ({ params }) => params.threadAuthorId,
        watcher: ({ params }) => ({ group: `watchers:${params.threadId}` }),
      },
      deliver: {
        email: {},
        sms: { if: ({ notification }) => notification.roles.includes('author') },
      },
      broadcast: { moderation: {} },
    }),

    'account.locked': notifier({
      params: z.object({ attempts: z.number(), resetUrl: z.url() }),
      inbox: false,
      deliver: { email: { retry: { attempts: 15 } }, sms: {} },
    }),
  },
});
