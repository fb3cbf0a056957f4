import { Outage, type Patience } from '@belfry/core';
import type { Redis } from 'ioredis';
import {
  BSON,
  MongoBulkWriteError,
  type Collection,
  type Db,
  type Filter,
  type FindOptions,
  type OptionalUnlessRequiredId,
} from 'mongodb';

/** Every stored document carries this as `v`, so that a later release can tell what it reads. */
export const FORMAT_VERSION = 1;

const DUPLICATE_KEY = 11000;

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

function duplicateIndexes(error: unknown): number[] {
  if (!(error instanceof MongoBulkWriteError) || error.result.getWriteConcernError()) throw error;
  const failures = error.result.getWriteErrors();
  if (failures.length === 0 || failures.some(({ code }) => code !== DUPLICATE_KEY)) throw error;
  return failures.map(({ index }) => index);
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
  ): Promise<(Stored | undefined)[]> {
    const duplicates = await this.mongo(() =>
      collection
        .insertMany(documents as OptionalUnlessRequiredId<Stored>[], { ordered: false })
        .then(() => [], duplicateIndexes),
    );
    const earlier = new Array<Stored | undefined>(documents.length).fill(undefined);
    if (duplicates.length === 0) return earlier;

    const ids = duplicates.map((index) => documents[index]?._id ?? '');
    const stored = await this.findEach(collection, ids);
    duplicates.forEach((index, place) => (earlier[index] = stored[place]));
    return earlier;
  }
}
