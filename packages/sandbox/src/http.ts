import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { listen } from './server.ts';

export interface Answer {
  status: number;
  json: unknown;
}

type Handler = (request: IncomingMessage, body: Buffer) => Answer;

export async function serveJson(port: number, handle: Handler) {
  const server = createServer((request, response) => {
    buffer(request)
      .then((body) => handle(request, body))
      .catch((error: unknown) => ({ status: 500, json: { message: String(error) } }))
      .then(({ status, json }) => {
        response.writeHead(status, { 'content-type': 'application/json' });
        response.end(JSON.stringify(json));
      })
      .catch(() => response.destroy());
  });

  return {
    origin: `http://${await listen(server, port)}`,
    stop: async (): Promise<void> => {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
