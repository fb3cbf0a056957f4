// Runs before anything is installed, so it may import only what Node has built in.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const toolEnv = {
  ...process.env,
  PATH: [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: '1',
};

function fail(sentence) {
  console.error(sentence);
  process.exit(1);
}

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Belfry needs Node 20.19 or later, and this is ${process.versions.node}; upgrade Node.`);
  }
}

/** Unless `stdio` says otherwise, a tool's output is shown only when it fails. */
function run(command, args, failure, stdio = 'pipe') {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: root, env: toolEnv, stdio });
  if (status !== 0) fail(`${stdout ?? ''}${stderr ?? ''}\n${failure}`);
}

function install() {
  const lock = createHash('sha256').update(readFileSync(join(root, 'pnpm-lock.yaml')));
  const wanted = lock.digest('hex');
  const marker = join(root, 'node_modules', '.installed-lock');
  if (existsSync(marker) && readFileSync(marker, 'utf8') === wanted) return;

  console.error('Installing packages…');
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const flags = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'];
  const args = ['-y', packageManager, 'install', ...flags];
  // Progress goes to standard error, since `npm pack` keeps standard output for its result.
  run('npx', args, 'The packages could not be installed.', ['ignore', 2, 2]);
  writeFileSync(marker, wanted);
}

/** Both steps cost next to nothing when nothing has changed. */
export function installAndBuild() {
  checkNode();
  install();
  console.error('Building…');
  run('turbo', ['run', 'bundle'], 'The build failed.');
}
