import { spawnSync } from 'node:child_process';
import { schemas } from '@belfry/schemas';
import { registerSchema } from './avro.js';
import { startTemporaryStack } from '../../support/stack.js';

/** End-to-end tests share these servers, and keep apart by namespace. */
export default async function setUp(project) {
  if (spawnSync('kcat', ['-V']).error) {
    throw new Error(
      'The tests need kcat; install it with `apt install kcat` or `brew install kcat`.',
    );
  }
  const stack = await startTemporaryStack({ onProgress: (line) => console.log(line) });
  // A new registry fails when two clients make its first schema at once, and Belfry's lock covers
  // only one namespace.
  await registerSchema({ env: stack.env, namespace: 'first' }, 'topic', schemas.events);
  project.provide('servers', stack.env);
  return stack.stop;
}
