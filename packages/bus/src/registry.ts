import { describeError, Outage, SetupError } from '@belfry/core';
import { schemas } from '@belfry/schemas';
import { COMPATIBILITY, SchemaRegistry, SchemaType } from '@kafkajs/confluent-schema-registry';
import type { Type } from 'avsc';
import type { SchemaName } from './topics.ts';

export interface RegistrySettings {
  url: string;
  auth?: { username: string; password: string } | undefined;
}

export const REGISTRY = 'The schema registry';
const TIMEOUT = 10_000;

/** The client reports refused, reset and timed-out connections as status 400. */
function statusOf(error: unknown): number | undefined {
  return (error as { status?: number }).status;
}

function avro(name: SchemaName) {
  return { type: SchemaType.AVRO, schema: JSON.stringify(schemas[name]) } as const;
}

export class Registry {
  readonly #client: SchemaRegistry;

  constructor({ url, auth }: RegistrySettings) {
    this.#client = new SchemaRegistry({
      host: url,
      auth,
      retry: { retries: 0 },
      // Without a timeout, a registry that has frozen hangs its callers.
      middlewares: [
        () => ({ prepareRequest: async (next) => (await next()).enhance({ timeout: TIMEOUT }) }),
      ],
    });
  }

  async find(topic: string, schema: SchemaName): Promise<number | undefined> {
    try {
      return await this.#client.getRegistryIdBySchema(`${topic}-value`, avro(schema));
    } catch (error) {
      // The client turns a 404, and nothing else, into an error of its own with no status.
      if (statusOf(error) === undefined) return undefined;
      if (statusOf(error) === 401) {
        throw new SetupError(
          `${REGISTRY} refused the login; check SCHEMA_REGISTRY_USERNAME and SCHEMA_REGISTRY_PASSWORD.`,
        );
      }
      throw new Outage(REGISTRY, error);
    }
  }

  async register(topic: string, schema: SchemaName): Promise<number> {
    const subject = `${topic}-value`;
    try {
      const options = { subject, compatibility: COMPATIBILITY.BACKWARD };
      return (await this.#client.register(avro(schema), options)).id;
    } catch (error) {
      // Apicurio answers 409 also when another client has just made the subject.
      const lostRace = describeError(error).includes('already exists');
      if (!lostRace && [undefined, 403, 404, 409, 422].includes(statusOf(error))) {
        throw new SetupError(
          `${REGISTRY} refused the schema for ${subject} (${describeError(error)}); check SCHEMA_REGISTRY_URL and the subject's compatibility level.`,
        );
      }
      throw new Outage(REGISTRY, error);
    }
  }

  /** Throws unless the registry answers and still knows this topic's schema. */
  async check(topic: string, schema: SchemaName): Promise<void> {
    // Once running, even a refused login is waited out, as giving up would make dead letters.
    const id = await this.find(topic, schema).catch((error: unknown) => {
      throw error instanceof Outage ? error : new Outage(REGISTRY, error);
    });
    if (id === undefined) {
      throw new Outage(REGISTRY, `it no longer has the schema of ${topic}-value`);
    }
  }

  /** The Avro schema with this id, or `undefined` when the registry has none. */
  async schemaWithId(id: number): Promise<object | undefined> {
    try {
      const type = (await this.#client.getSchema(id)) as unknown as Type;
      return type.schema({ exportAttrs: true }) as object;
    } catch (error) {
      const status = statusOf(error);
      // With no status, the answer came but was not an Avro schema.
      if (status === 404 || status === undefined) return undefined;
      throw new Outage(REGISTRY, error);
    }
  }
}
