// A process that owns a stack, for tests of what happens when it ends. It is told how by message.
import { createJiti } from 'jiti';

const { startLocalStack } = await createJiti(import.meta.url).import('../index.ts');
const stack = await startLocalStack({ dataDir: process.argv[2], servers: ['redis'] });
const [{ pid, port }] = stack.servers;

process.on('message', (order) => {
  if (order === 'exit') process.exit(0);
  if (order === 'throw') throw new Error('Uncaught');
  if (order === 'handle SIGINT') {
    process.once('SIGINT', () => process.send('draining'));
    process.send('handling');
  }
  if (order === 'stop') stack.stop().then(() => process.disconnect());
});
process.send({ pid, port });
