import type { FastifyInstance } from 'fastify';
import { Problem } from '../problems.ts';
import type { Tools } from '../tools.ts';

export function healthRoutes(app: FastifyInstance, { findProblems }: Tools): void {
  app.get('/healthz', () => ({ status: 'alive' }));

  app.get('/readyz', async () => {
    const problems = await findProblems();
    if (problems.length > 0) throw new Problem(503, problems.join(' '));
    return { status: 'ready' };
  });
}
