import { bare } from './bare.js';
import { belfry } from './belfry.js';
import { queue } from './queue.js';

/** Each one's `start` launches its processes and returns a producer of events for it. */
export const SYSTEMS = { belfry, queue, bare };
