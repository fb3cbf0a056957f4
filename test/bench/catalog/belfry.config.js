import { defineCatalog, notifier } from 'belfry';
import { webhook } from 'belfry/channels';
import { z } from 'zod';

export default defineCatalog({
  channels: {
    hook: webhook({ url: process.env.HOOK_URL, secret: process.env.HOOK_SECRET }),
  },
  notifiers: {
    'comment.created': notifier({
      params: z.object({ threadId: z.string(), commenterName: z.string(), text: z.string() }),
      deliver: { hook: {} },
    }),
  },
});
