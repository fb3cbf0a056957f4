export * from './channel.ts';
export * from './duration.ts';
export * from './errors.ts';
export * from './ids.ts';
