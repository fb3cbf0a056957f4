import { ask } from './ask.ts';

const METADATA = 3;
const METADATA_VERSION = 4;

/** The node ids that a broker offers to clients. A broker is left out until it may take work. */
export async function liveBrokers(port: number, signal: AbortSignal): Promise<number[]> {
  // Length, API and version. The zeros after them are the correlation id, an empty client id,
  // an empty list of topics, and "create none".
  const request = Buffer.alloc(19);
  request.writeInt32BE(request.length - 4, 0);
  request.writeInt16BE(METADATA, 4);
  request.writeInt16BE(METADATA_VERSION, 6);

  const isWhole = (bytes: Buffer) => bytes.length >= 4 && bytes.length >= 4 + bytes.readInt32BE(0);
  return readNodeIds(await ask(port, request, isWhole, signal));
}

function readNodeIds(answer: Buffer): number[] {
  // Past the length, the correlation id and the throttle time.
  let offset = 12;
  const readInt = () => {
    offset += 4;
    return answer.readInt32BE(offset - 4);
  };
  const skipString = () => {
    offset += 2 + Math.max(answer.readInt16BE(offset), 0);
  };

  const nodeIds: number[] = [];
  for (let left = readInt(); left > 0; left--) {
    nodeIds.push(readInt());
    skipString(); // host
    readInt(); // port
    skipString(); // rack
  }
  return nodeIds;
}
