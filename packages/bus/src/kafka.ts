import type { Logger } from '@belfry/core';
import { Kafka, logLevel, Partitioners, type KafkaConfig } from 'kafkajs';

export interface KafkaSettings {
  brokers: string[];
  /** `true` trusts the system's authorities; an object takes PEM text. */
  tls?: boolean | { ca?: string; cert?: string; key?: string } | undefined;
  sasl?:
    | { mechanism: 'plain' | 'scram-sha-256' | 'scram-sha-512'; username: string; password: string }
    | undefined;
}

export const REQUEST_TIMEOUT = 10_000;

export function createKafka({ brokers, tls, sasl }: KafkaSettings, log?: Logger): Kafka {
  return new Kafka({
    clientId: 'belfry',
    brokers,
    ssl: tls,
    sasl: sasl as KafkaConfig['sasl'],
    connectionTimeout: 3000,
    requestTimeout: REQUEST_TIMEOUT,
    retry: { retries: 5, initialRetryTime: 50, maxRetryTime: 500 },
    // The client logs routine retries as errors. Those that matter are logged by their callers.
    logLevel: log ? logLevel.WARN : logLevel.NOTHING,
    logCreator:
      () =>
      ({ log: { message, error } }) =>
        log?.debug({ error }, `kafkajs: ${message}`),
  });
}

/** Places keys as Java's producer does, so that keyed events from any producer share a partition. */
export function partitionerFor(count: number): (key: string) => number {
  const partitioner = Partitioners.DefaultPartitioner();
  const partitionMetadata = Array.from({ length: count }, (_, partitionId) => ({
    partitionId,
    partitionErrorCode: 0,
    leader: 0,
    replicas: [],
    isr: [],
  }));
  return (key) => partitioner({ topic: '', partitionMetadata, message: { key, value: null } });
}
