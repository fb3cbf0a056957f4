export { expander, router } from './router.ts';
