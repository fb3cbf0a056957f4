// The `belfry/client` entry point. Whatever is named here is promised to users.
export { createClient } from './client.ts';
export type { Client, EventOf, HttpClient, HttpOptions, KafkaOptions } from './client.ts';
export { BelfryError } from './error.ts';
export type { Issue, Reason, Status, Trace } from '@belfry/core';
