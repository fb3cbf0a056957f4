import { SetupError, type LoadedCatalog, type LoadedChannel } from '@belfry/core';

const SERVICES = ['router', 'resolver', 'scheduler', 'sender', 'tracker', 'gateway'];

/** What one process runs. */
export interface Selection {
  services: Set<string>;
  /** The channels that it sends on. */
  channels: LoadedChannel[];
}

/** Reads names such as `router` and `sender:email`. No names means everything. */
export function select(names: string[], catalog: LoadedCatalog): Selection {
  const channels = [...catalog.channels.values()];
  const known = [...SERVICES, ...channels.map(({ name }) => `sender:${name}`)];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new SetupError(`There is no service "${unknown}"; choose from ${known.join(', ')}.`);
  }
  const services = new Set(names.length > 0 ? names : SERVICES);
  return {
    services,
    channels: channels.filter(
      ({ name }) => services.has('sender') || services.has(`sender:${name}`),
    ),
  };
}
