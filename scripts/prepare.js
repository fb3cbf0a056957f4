// npm runs this before it packs, and after it clones for `npm install git+…`.
import { installAndBuild } from './build.js';

// pnpm runs it too, in the middle of the install that this would start.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) installAndBuild();
