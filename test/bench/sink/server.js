// The provider. It reads HTTP straight off the socket, because Node's HTTP server would take a
// good share of the processor from the system that is being measured.
import { createServer } from 'node:net';
import { now } from '../clock.js';
import { SLOW_PROVIDER } from '../workload.js';

const ANSWER = Buffer.from('HTTP/1.1 200 OK\r\ncontent-length: 0\r\n\r\n');
const HEAD_END = '\r\n\r\n';
const CONTENT_LENGTH = /\r\ncontent-length: (\d+)/i;
const DELIVERY = /^\{"event":"(\w+)-\d+","recipient":"u(\d+)"/;

const streams = new Map();
let audit = { duplicates: 0, strays: 0, sample: undefined };

/** Records a call, and returns how long its answer is to take. */
function receive(head, body) {
  const [, name, number] = DELIVERY.exec(body) ?? [];
  const stream = streams.get(name);
  const earlier = stream?.arrivals[Number(number)];
  if (earlier === undefined) {
    audit.strays += 1;
    return 0;
  }
  if (earlier > 0) {
    audit.duplicates += 1;
    return 0;
  }

  stream.arrivals[Number(number)] = now();
  stream.count += 1;
  audit.sample ??= { head, body, number: Number(number) };
  if (!stream.slow) return 0;
  const { usualMs, slowMs, slowEvery } = SLOW_PROVIDER;
  return stream.count % slowEvery === 0 ? slowMs : usualMs;
}

/** The client does not pipeline, so a connection holds at most one request. */
function serve(socket) {
  let text = '';
  socket.on('error', () => socket.destroy());
  socket.on('data', (bytes) => {
    text += bytes.toString('latin1');
    const headLength = text.indexOf(HEAD_END);
    if (headLength < 0) return;
    const head = text.slice(0, headLength);
    const body = text.slice(headLength + HEAD_END.length);
    if (body.length < Number(CONTENT_LENGTH.exec(head)?.[1])) return;

    text = '';
    const delay = receive(head, body);
    if (delay === 0) socket.write(ANSWER);
    else setTimeout(() => socket.write(ANSWER), delay);
  });
}

const requests = {
  open({ name, size, slow }) {
    streams.set(name, { arrivals: new Float64Array(size), count: 0, slow });
  },
  count: (name) => streams.get(name).count,
  arrivals: (name) => streams.get(name).arrivals,
  audit: () => audit,
  reset() {
    streams.clear();
    audit = { duplicates: 0, strays: 0, sample: undefined };
  },
};

process.on('message', ({ id, request, argument }) => {
  process.send({ id, answer: requests[request](argument) });
});
process.on('disconnect', () => process.exit());

const server = createServer({ noDelay: true }, serve);
server.listen({ host: '127.0.0.1', port: 0, backlog: 4096 }, () => {
  process.send({ port: server.address().port });
});
