import { once } from 'node:events';
import { createServer } from 'node:http';

export async function serveOnLoopback(handle) {
  // Closing an idle connection could race with a call, and would be a fault nobody asked for.
  const server = createServer({ keepAliveTimeout: 0 }, handle);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
