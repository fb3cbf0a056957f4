import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const SERVER = fileURLToPath(new URL('server.js', import.meta.url));
const ANSWER_WITHIN_MS = 30_000;

/** Starts the sink in a process of its own. `ask` calls one of the server's `requests`. */
export async function startSink() {
  const child = fork(SERVER, { execArgv: [], serialization: 'advanced' });
  const patience = () => ({ signal: AbortSignal.timeout(ANSWER_WITHIN_MS) });
  const [{ port }] = await once(child, 'message', patience());
  child.on('message', ({ id, answer }) => child.emit(`answer ${id}`, answer));
  let asked = 0;

  return {
    pid: child.pid,
    url: `http://127.0.0.1:${port}/hook`,

    async ask(request, argument) {
      const id = asked++;
      child.send({ id, request, argument });
      const [answer] = await once(child, `answer ${id}`, patience());
      return answer;
    },

    stop: () => child.kill(),
  };
}
