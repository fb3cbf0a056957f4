import { spawnSync } from 'node:child_process';
import { startTemporaryStack } from './stack.js';

/** End-to-end tests share these servers, and keep apart by namespace. */
export default async function setUp(project) {
  if (spawnSync('kcat', ['-V']).error) {
    throw new Error(
      'The tests need kcat; install it with `apt install kcat` or `brew install kcat`.',
    );
  }
  const stack = await startTemporaryStack({ onProgress: (line) => console.log(line) });
  project.provide('servers', stack.env);
  return stack.stop;
}
