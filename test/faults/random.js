import { hash } from 'node:crypto';

/** Choices that depend on nothing but the seed. */
export class Random {
  #seed;
  #draws = 0;

  constructor(seed) {
    this.#seed = seed;
  }

  /** Its draws do not move this one's, so concurrent users cannot disturb each other. */
  fork(name) {
    return new Random(`${this.#seed}/${name}`);
  }

  below(limit) {
    this.#draws += 1;
    return hash('sha256', `${this.#seed}#${this.#draws}`, 'buffer').readUInt32BE() % limit;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  shuffle(items) {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }
}
