import { intoChunks, Outage, type Patience } from '@belfry/core';
import type { Redis } from 'ioredis';
import { BSON, type Collection, type Db, type Filter, type FindOptions } from 'mongodb';

/** Every stored document carries this as `v`, so that a later release can tell what it reads. */
export const FORMAT_VERSION = 1;

/** An offset is committed after its writes, so a failover must not take them back. */
export const WRITE_CONCERN = { w: 'majority' } as const;

/** A bound on a document that holds only ids and names, which is cheaper than measuring it. */
export const SMALL_DOCUMENT_BYTES = 4096;

const MAX_COMMAND_BYTES = 8 * 1024 * 1024;
const DUPLICATE_KEY = 11000;

interface InsertReply {
  writeErrors?: { index: number; code: number; errmsg: string }[];
  writeConcernError?: { errmsg: string };
}

export interface Keyed {
  _id: string;
}

/** Whatever a server answers, a full disk or a lost password too, waiting loses nothing. */
export function asOutage(server: string): (error: unknown) => never {
  return (error) => {
    const isOurs = error instanceof BSON.BSONError || error instanceof TypeError;
    throw isOurs ? error : new Outage(server, error);
  };
}

/** The range of ids that extend a prefix. Ids are URL-safe base64, which sorts before `~`. */
export function startingWith(prefix: string, after = ''): { $gt: string; $lt: string } {
  return { $gt: after > prefix ? after : prefix, $lt: `${prefix}~` };
}

/** The servers, as one caller with one way of meeting outages sees them. */
export class Access {
  constructor(
    readonly db: Db,
    readonly redis: Redis,
    private readonly patience: Patience,
  ) {}

  /** The call may be repeated, so it must be idempotent. */
  mongo<Result>(call: () => Promise<Result>): Promise<Result> {
    return this.patience('MongoDB', () => call().catch(asOutage('MongoDB')));
  }

  waitForRedis<Result>(call: () => Promise<Result>): Promise<Result> {
    return this.patience('Redis', () => call().catch(asOutage('Redis')));
  }

  find<Stored extends Keyed>(
    collection: Collection<Stored>,
    filter: Filter<Stored>,
    options?: FindOptions,
  ): Promise<Stored[]> {
    // The default first batch is 101 documents, which would cost a second round trip.
    const find = () => collection.find(filter, { batchSize: 10_000, ...options }).toArray();
    return this.mongo(find) as Promise<Stored[]>;
  }

  /** The documents with these ids, in the same order. */
  async findEach<Stored extends Keyed>(
    collection: Collection<Stored>,
    ids: string[],
    options?: FindOptions,
  ): Promise<(Stored | undefined)[]> {
    const filter = { _id: { $in: [...new Set(ids)] } } as Filter<Stored>;
    const found = await this.find(collection, filter, options);
    const byId = new Map(found.map((document) => [document._id, document]));
    return ids.map((id) => byId.get(id));
  }

  /** Inserts the documents that are new. Each of the others is answered with the one stored. */
  async insertNew<Stored extends Keyed>(
    collection: Collection<Stored>,
    documents: Stored[],
    sizeOf: (document: Stored) => number = (document) => BSON.calculateObjectSize(document),
  ): Promise<(Stored | undefined)[]> {
    const duplicates = new Set<Stored | undefined>();
    for (const chunk of intoChunks(documents, sizeOf, MAX_COMMAND_BYTES)) {
      const indexes = await this.mongo(() => this.#insert(collection.collectionName, chunk));
      for (const index of indexes) duplicates.add(chunk[index]);
    }
    if (duplicates.size === 0) return [];

    const again = documents.filter((document) => duplicates.has(document));
    const stored = await this.findEach(
      collection,
      again.map(({ _id }) => _id),
    );
    const earlier = new Map(again.map((document, index) => [document, stored[index]]));
    return documents.map((document) => earlier.get(document));
  }

  /** Returns the indexes of the duplicates. It spares `insertMany`'s work on each document. */
  async #insert(collection: string, documents: Keyed[]): Promise<number[]> {
    const command = { insert: collection, documents, ordered: false, writeConcern: WRITE_CONCERN };
    const { writeErrors = [], writeConcernError } = (await this.db.command(command)) as InsertReply;
    const failure = writeConcernError ?? writeErrors.find(({ code }) => code !== DUPLICATE_KEY);
    if (failure) throw new Error(failure.errmsg);
    return writeErrors.map(({ index }) => index);
  }
}
