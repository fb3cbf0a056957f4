export { freePort } from './ports.ts';
export { startLocalStack } from './stack.ts';
export type { LocalServer, LocalStack, LocalStackOptions, ServerName } from './types.ts';
