// Installs and builds, then runs the given command, if there is one, with the workspace's tools.
import { spawn } from 'node:child_process';
import { installAndBuild, root, toolEnv } from './build.js';

installAndBuild();

const [command, ...args] = process.argv.slice(2);
if (command) {
  const child = spawn(command, args, { cwd: root, env: toolEnv, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}
