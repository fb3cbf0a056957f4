export { resolver } from './resolver.ts';
