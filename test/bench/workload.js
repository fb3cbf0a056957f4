// What all three systems are given. Events come in named streams, and a stream reaches each of its
// recipients once, so a stream's name and a recipient's number identify a delivery.

/** The name of the database, and the prefix of every topic and consumer group. */
export const NAMESPACE = 'bench';
export const TYPE = 'comment.created';
export const CHANNEL = 'hook';
export const SECRET = `whsec_${Buffer.from('only for the benchmark').toString('base64')}`;

export const SLOW_PROVIDER = { usualMs: 200, slowMs: 5000, slowEvery: 100 };

const PARAMS = {
  threadId: 'tenor-rope',
  commenterName: 'Ada',
  text: 'The tenor rope is fraying just above the sally. Can anyone splice it before Sunday?',
};

export function recipientId(number) {
  return `u${String(number).padStart(7, '0')}`;
}

export function recipientName(number) {
  return `Ringer ${number}`;
}

export function groupId(size) {
  return `first-${size}`;
}

export function singleEvent(stream, number) {
  return { id: `${stream}-${number}`, type: TYPE, params: PARAMS, to: [recipientId(number)] };
}

export function groupEvent(stream, size) {
  return { id: `${stream}-0`, type: TYPE, params: PARAMS, to: [{ group: groupId(size) }] };
}
