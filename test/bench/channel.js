import { webhook } from '../../dist/channels.js';

/** The built webhook channel, through which all three systems sign and post. */
export const { provider } = webhook({});
