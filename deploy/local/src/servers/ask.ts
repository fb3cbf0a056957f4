import { connect } from 'node:net';
import { addAbortSignal } from 'node:stream';
import { HOST } from '../ports.ts';

const ANSWER_WITHIN_MS = 5000;

/** Sends one request on a new connection, and reads until `isWhole` accepts the answer. */
export async function ask(
  port: number,
  request: Buffer | string,
  isWhole: (answer: Buffer) => boolean,
  signal: AbortSignal,
): Promise<Buffer> {
  const socket = addAbortSignal(signal, connect(port, HOST));
  socket.setTimeout(ANSWER_WITHIN_MS, () => socket.destroy(new Error('No answer')));
  socket.write(request);

  let answer = Buffer.alloc(0);
  // Leaving the loop closes the socket.
  for await (const chunk of socket) {
    answer = Buffer.concat([answer, chunk as Buffer]);
    if (isWhole(answer)) return answer;
  }
  throw new Error('Closed before the whole answer');
}

export function hasLine(answer: Buffer): boolean {
  return answer.includes('\r\n');
}
