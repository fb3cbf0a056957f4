import { setTimeout as sleep } from 'node:timers/promises';
import { memberIds } from './directory.js';
import { PARTITIONS } from './settings.js';

/** Each of the two feeds sends a batch this often, unless it is waiting for an answer. */
const PACE = 150;
const BATCH = 6;
/** While Belfry is this many events behind, the feeds slow down, so a starved machine catches up. */
const BEHIND = 200;
const SLOW_PACE = 1000;
const KEYS_PER_FEED = 4;
const PEOPLE = memberIds(40);
/** A stored group of three pages. */
const GROUP = memberIds(2100);

/**
 * Numbered events, half straight to Kafka and half through the gateways. Like any careful producer
 * it repeats a batch until that is acknowledged, so no event's fate is in doubt.
 */
export class Stream {
  /** In order of acknowledgement, which within a key is the order of the numbers. */
  acknowledged = [];
  #rig;
  #numbered = 0;
  #feeds = [];
  #flowing = false;
  #group;

  constructor(rig) {
    this.#rig = rig;
  }

  async prepare() {
    await this.#storeRecipients(PEOPLE);
  }

  start() {
    this.#flowing = true;
    this.#feeds = [
      this.#feed('kafka', (events) => this.produce(events)),
      this.#feed('http', (events) => this.#post(events)),
    ];
    // `stop` reports a failure; until then it must not count as unhandled.
    for (const feed of this.#feeds) feed.catch(() => undefined);
  }

  async stop() {
    this.#flowing = false;
    await Promise.all(this.#feeds.splice(0));
  }

  /** The next event. `recipients` is who must hear of it. */
  next({ recipients, to = recipients, key }) {
    this.#numbered += 1;
    const number = this.#numbered;
    const id = `event-${number}`;
    const body = { id, type: 'numbered', params: { number }, to, key };
    const partition = (key?.codePointAt(key.length - 1) ?? number) % PARTITIONS;
    const record = { partition, key: key ?? id, value: JSON.stringify(body) };
    return { id, number, key, recipients, body, record };
  }

  singles(count) {
    return Array.from({ length: count }, (_, index) => {
      return this.next({ recipients: [PEOPLE[index % PEOPLE.length]] });
    });
  }

  async fanOut() {
    await (this.#group ??= this.#storeGroup());
    await this.produce([this.next({ recipients: GROUP, to: { group: 'everyone' } })]);
  }

  async produce(events) {
    const records = events.map(({ record }) => record);
    await this.produceRecords('events', records);
    this.acknowledged.push(...events);
  }

  produceRecords(topic, records) {
    return this.#rig.waitFor(`Kafka takes records on ${topic}`, async () => {
      await this.#rig.cluster.produce(topic, records);
      return true;
    });
  }

  async #post(events) {
    const bodies = events.map(({ body }) => body);
    await this.#call('POST', '/v1/events', bodies);
    this.acknowledged.push(...events);
  }

  async #feed(name, send) {
    const random = this.#rig.random.fork(name);
    const draw = () => {
      if (random.below(2) === 0) return this.next({ recipients: [random.pick(PEOPLE)] });
      // Few keys and few recipients, so that neighbours in one order are often in flight together.
      const key = `${name}-${random.below(KEYS_PER_FEED)}`;
      return this.next({ recipients: [PEOPLE[random.below(2)]], key });
    };
    while (this.#flowing) {
      const isBehind = this.acknowledged.length - this.#rig.provider.eventsSeen > BEHIND;
      const batch = Array.from({ length: BATCH }, draw);
      await Promise.all([send(batch), sleep(isBehind ? SLOW_PACE : PACE)]);
    }
  }

  async #storeGroup() {
    await this.#storeRecipients(GROUP);
    await this.#call('POST', '/v1/groups/everyone/members', { add: GROUP });
  }

  async #storeRecipients(ids) {
    for (let from = 0; from < ids.length; from += 50) {
      const put = (id) => this.#call('PUT', `/v1/recipients/${id}`, { name: id });
      await Promise.all(ids.slice(from, from + 50).map(put));
    }
  }

  #call(method, path, body) {
    return this.#rig.waitFor(`a gateway takes ${method} ${path}`, async () => {
      const answer = await this.#rig.gateways.ask(method, path, body);
      if (answer.status >= 300) throw new Error(JSON.stringify(answer.body));
      return true;
    });
  }
}
