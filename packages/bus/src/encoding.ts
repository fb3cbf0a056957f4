import { schemas } from '@belfry/schemas';
import avro, { type Schema, type Type } from 'avsc';
import type { SchemaName } from './topics.ts';

/** A zero byte, then the schema's id. */
export const HEADER_BYTES = 5;

const count = avro.Type.forSchema('long');
const END_OF_ARRAY = count.toBuffer(0);

export function typeOf(name: SchemaName): Type {
  return avro.Type.forSchema(schemas[name] as Schema, { wrapUnions: 'never' });
}

/** The type of each message, if records of this type pack several. */
export function packedTypeOf(record: Type): Type | undefined {
  if (!(record instanceof avro.types.RecordType)) return undefined;
  const list = record.fields.find(({ name }) => name === 'messages')?.type;
  return list instanceof avro.types.ArrayType ? list.itemsType : undefined;
}

/** Writes one topic's messages as Confluent-framed Avro. */
export class Encoder {
  readonly packs: boolean;
  readonly #message: Type;
  readonly #header = Buffer.alloc(HEADER_BYTES);

  constructor(schema: SchemaName, schemaId: number) {
    const record = typeOf(schema);
    const packed = packedTypeOf(record);
    this.packs = packed !== undefined;
    this.#message = packed ?? record;
    this.#header.writeInt32BE(schemaId, 1);
  }

  encode(message: unknown): Buffer {
    return this.#message.toBuffer(message);
  }

  /** Messages are encoded one by one and joined here, so a record's size is known as it grows. */
  frame(encoded: Buffer[]): Buffer {
    if (!this.packs) return Buffer.concat([this.#header, ...encoded]);
    return Buffer.concat([this.#header, count.toBuffer(encoded.length), ...encoded, END_OF_ARRAY]);
  }
}
