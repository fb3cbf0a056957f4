import { defineCatalog, notifier } from 'belfry';
import { webhook } from 'belfry/channels';

let open;
const opened = new Promise((resolve) => (open = resolve));

/** The resolver asks this, so it cannot finish any event until it has begun the last. */
async function lane({ event }) {
  if (event.params.isLast) open();
  else await opened;
  return 'bulk';
}

export default defineCatalog({
  channels: { hook: webhook({ url: process.env.PROVIDER_URL, secret: 'only for tests' }) },
  notifiers: { ping: notifier({ deliver: { hook: { lane } } }) },
});
