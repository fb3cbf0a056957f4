import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeJson } from './json-file.ts';
import { identify } from './processes/identity.ts';
import { eventually, isAlive, redis, start, tempDir } from './testing/helpers.js';

/** A stack in another process, which leads a process group as a terminal's foreground job does. */
async function startOwner() {
  const dataDir = tempDir();
  const script = new URL('testing/owner.js', import.meta.url);
  const owner = fork(script, [dataDir], { detached: true, silent: true, execArgv: [] });
  onTestFinished(() => void owner.kill('SIGTERM'));
  const [server] = await once(owner, 'message');
  return { owner, server, dataDir };
}

const pressCtrlC = (owner) => process.kill(-owner.pid, 'SIGINT');

test('a living owner keeps the folder; after its kill -9, the next start recovers', async () => {
  const { owner, server: orphan, dataDir } = await startOwner();
  await expect(start({ dataDir })).rejects.toThrow(`in use by process ${owner.pid}`);

  owner.kill('SIGKILL');
  await once(owner, 'exit');
  expect(isAlive(orphan.pid)).toBe(true);
  process.kill(orphan.pid, 'SIGSTOP');

  const { server } = await start({ dataDir });
  expect(isAlive(orphan.pid)).toBe(false);
  expect(server.port).toBe(orphan.port);
  expect(await redis(server.port, 'PING')).toBe('+PONG');
});

test('a recorded pid that another program now has is left alone', async () => {
  const args = ['-e', 'process.stdin.resume()'];
  const bystander = spawn(process.execPath, args, { detached: true });
  onTestFinished(() => void bystander.kill());
  const dataDir = tempDir();
  const stale = { pid: bystander.pid, born: identify(1).born };
  writeJson(join(dataDir, 'pids', 'redis.json'), stale);
  writeJson(join(dataDir, 'owners', 'earlier.json'), stale);

  await start({ dataDir });
  expect(isAlive(bystander.pid)).toBe(true);
});

test.each([
  ['process.exit', (owner) => owner.send('exit')],
  ['an uncaught error', (owner) => owner.send('throw')],
  ['a Ctrl-C that it does not handle', pressCtrlC],
])('no server outlives an owner ended by %s', async (_, end) => {
  const { owner, server } = await startOwner();
  end(owner);
  await once(owner, 'exit');
  await eventually(() => expect(isAlive(server.pid)).toBe(false));
});

test('an owner that handles Ctrl-C keeps its servers until it stops them', async () => {
  const { owner, server } = await startOwner();
  owner.send('handle SIGINT');
  await once(owner, 'message');
  pressCtrlC(owner);
  await once(owner, 'message');
  expect(await redis(server.port, 'INFO server')).toContain(`process_id:${server.pid}`);

  owner.send('stop');
  expect(await once(owner, 'exit')).toEqual([0, null]);
  expect(isAlive(server.pid)).toBe(false);
});
