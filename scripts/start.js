// `npm start`: `belfry dev` with the example forum and the sandbox.
import { join } from 'node:path';
import { installAndBuild, root } from './build.js';

installAndBuild();

const forum = join(root, 'examples', 'forum');
const config = join(forum, 'belfry.config.ts');
const event = join(forum, 'events', 'comment.json');
process.argv.splice(2, 0, 'dev', '--sandbox', '--config', config, '--send', event);

// In this process, so that a signal to `npm start` reaches Belfry itself.
await import('../dist/cli.js');
