const SHOWN = 10;

function pairOf({ eventId, recipient }) {
  return `${eventId} to ${recipient}`;
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

/** The attempts of a delivery that are recorded as `unknown`. Each explains one more copy. */
export function unknownAttempts(delivery) {
  const unknown = (delivery?.responses ?? []).filter(({ outcome }) => outcome === 'unknown');
  return new Set(unknown.map(({ run, attempt }) => `${run}:${attempt}`)).size;
}

/** A call that was never answered counts, as the provider may have acted on it. */
function copiesAmong(calls) {
  return calls.filter(({ answer }) => answer !== 'refused').length;
}

/** What all three records say about each recipient of each event. */
function joinRecords(events, ledger, stored) {
  const cases = new Map();
  for (const event of events) {
    for (const recipient of event.recipients) {
      const name = pairOf({ eventId: event.id, recipient });
      cases.set(name, { name, event, recipient, calls: [], deliveries: [], notifications: [] });
    }
  }

  const strays = [];
  const { deliveries, notifications } = stored;
  const calls = ledger.map((call, arrival) => ({ ...call, arrival }));
  for (const [kind, items] of Object.entries({ calls, deliveries, notifications })) {
    for (const item of items) {
      const found = cases.get(pairOf(item));
      if (found) found[kind].push(item);
      else strays.push(['stray', pairOf(item), `is among the ${kind}, but was never sent`]);
    }
  }
  return { cases: [...cases.values()], strays };
}

function* checkCase({ name, calls, deliveries, notifications }) {
  const [delivery] = deliveries;
  const copies = copiesAmong(calls);
  const unknown = unknownAttempts(delivery);
  const history = () => JSON.stringify({ calls, responses: delivery?.responses });

  if (copies === 0) yield ['lost', name, 'never reached the provider'];
  if (copies > 1 + unknown) {
    yield ['duplicate', name, `arrived ${copies} times with ${unknown} unknown: ${history()}`];
  }
  if (calls.some(({ webhookId }) => webhookId !== delivery?._id)) {
    yield ['id', name, `arrived with an id that is not its delivery's: ${history()}`];
  }

  // The provider always recovers before the retries run out, so the only final status is `sent`.
  if (deliveries.length !== 1) {
    yield ['status', name, `has ${deliveries.length} deliveries`];
  } else if (delivery.status !== 'sent') {
    yield ['status', name, `ended as ${delivery.status}: ${history()}`];
  } else if (!calls.some(({ answer }) => answer === 'accepted')) {
    yield ['status', name, `is stored as sent, but no call was accepted: ${history()}`];
  }

  const items = notifications.filter(({ inbox }) => inbox).length;
  if (items !== 1) yield ['inbox', name, `has ${items} inbox items`];
}

/** A retry may be overtaken, so only deliveries that took one attempt have a place in the order. */
function isOrdered({ event, calls, deliveries }) {
  const responses = deliveries[0]?.responses ?? [];
  const retried =
    responses.some(({ attempt }) => attempt > 1) || unknownAttempts(deliveries[0]) > 0;
  return event.key !== undefined && calls.length > 0 && !retried;
}

function* checkOrder(ordered) {
  const lines = groupBy(ordered, ({ event, recipient }) => `${recipient} ${event.key}`);
  for (const line of lines.values()) {
    line.sort((one, other) => one.calls[0].arrival - other.calls[0].arrival);
    for (const [index, { name, event }] of line.entries()) {
      const previous = line[index - 1]?.event;
      if (previous?.number > event.number) yield ['order', name, `arrived after ${previous.id}`];
    }
  }
}

/** Poison is told apart by its Kafka key. A repeated write may have made several copies of it. */
function* checkDeadLetters(poison, deadLetters) {
  const lettersByKey = groupBy(deadLetters, ({ key }) => String(key));
  for (const { key, value, reason } of poison) {
    const letters = lettersByKey.get(key) ?? [];
    lettersByKey.delete(key);
    if (letters.length === 0) yield ['poison', key, 'has no dead letter'];
    for (const letter of letters) {
      if (letter.reason !== reason) yield ['poison', key, `is ${letter.reason}, not ${reason}`];
      if (letter.value?.toString('hex') !== value?.toString('hex')) {
        yield ['poison', key, 'has a dead letter with other bytes'];
      }
    }
  }
  for (const { _id, consumer, reason, detail } of [...lettersByKey.values()].flat()) {
    yield ['dead-letter', _id, `is not poison: ${consumer}, ${reason}, ${detail}`];
  }
}

function sum(items, valueOf) {
  return items.reduce((total, item) => total + valueOf(item), 0);
}

/** Compares what Kafka acknowledged, what the provider received, and what Belfry stored. */
export function check({ acknowledged, ledger, stored, crashes }) {
  const { cases, strays } = joinRecords(acknowledged.events, ledger, stored);
  const ordered = cases.filter(isOrdered);
  const found = [
    ...crashes.map((crash) => ['crash', 'a process', crash]),
    ...cases.flatMap((each) => [...checkCase(each)]),
    ...strays,
    ...checkOrder(ordered),
    ...checkDeadLetters(acknowledged.poison, stored.deadLetters),
  ];
  return {
    violations: found.map(([rule, subject, detail]) => ({ rule, subject, detail })),
    counts: {
      events: acknowledged.events.length,
      deliveries: cases.length,
      ordered: ordered.length,
      calls: ledger.length,
      duplicates: sum(cases, ({ calls }) => Math.max(0, copiesAmong(calls) - 1)),
      unknown: sum(stored.deliveries, unknownAttempts),
      poison: acknowledged.poison.length,
      deadLetters: stored.deadLetters.length,
    },
  };
}

/** Throws with the first violations of each rule, if there are any. */
export function demandNoViolations({ violations }) {
  if (violations.length === 0) return;
  const lines = [...groupBy(violations, ({ rule }) => rule)].flatMap(([rule, ofRule]) => [
    `${rule}: ${ofRule.length}`,
    ...ofRule.slice(0, SHOWN).map(({ subject, detail }) => `  ${subject} ${detail}`),
  ]);
  throw new Error(`The records disagree.\n${lines.join('\n')}`);
}
