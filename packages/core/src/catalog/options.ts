import type { StandardSchemaV1 } from '@standard-schema/spec';
import { z } from 'zod';
import type { Provider } from '../channel.ts';
import { toMilliseconds } from '../duration.ts';
import { describeError } from '../errors.ts';
import { identifier, isObject } from '../validation.ts';
import type { GroupFunction, RoleFunction } from './definition.ts';
import type { ContextFunction } from './loaded.ts';

// The shape of a catalog at run time, since JavaScript catalogs and env values escape the compiler.

export const duration = z.unknown().transform((value, context) => {
  try {
    return toMilliseconds(value);
  } catch (error) {
    context.addIssue({ code: 'custom', message: describeError(error) });
    return z.NEVER;
  }
});

/** These names become parts of topic names, where Kafka confuses dots with underscores. */
export const topicPart = z
  .string()
  .regex(/^[a-z][\w-]{0,49}$/i, 'must be a letter and up to 49 more letters, digits, - or _');

function func<Signature>() {
  return z.custom<Signature>((value) => typeof value === 'function', 'must be a function');
}

const retry = z.strictObject({
  attempts: z.int().min(1).max(100).optional(),
  delay: duration.optional(),
  maxDelay: duration.optional(),
});

export type RetryOverrides = z.output<typeof retry> | undefined;

export const catalogOptions = z.strictObject(
  {
    channels: z.record(z.string(), z.unknown()).default({}),
    groups: z.record(z.string(), func<GroupFunction>()).default({}),
    lanes: z.array(topicPart).default([]),
    notifiers: z.record(z.string(), z.unknown()),
  },
  'the default export must be defineCatalog({ … })',
);

export const channelEntry = z.object(
  { provider: z.custom<Provider>(isObject, 'is missing'), options: z.unknown() },
  'must be a provider with its options, such as smtp({ … })',
);

export const channelOptions = z.looseObject({
  concurrency: z.int().min(1).max(10_000).optional(),
  timeout: duration.pipe(z.number().min(1).max(600_000)).default(10_000),
  retry: retry.optional(),
  onUnknown: z.enum(['resend', 'hold']).default('resend'),
});

export const notifierEntry = z.strictObject({ options: z.unknown() }, 'must be notifier({ … })');

const standardSchema = z.custom<StandardSchemaV1>(
  (value) => '~standard' in Object(value),
  'must be a Standard Schema, such as a zod object',
);

export const notifierOptions = z.strictObject({
  params: standardSchema.optional(),
  to: z.record(identifier, func<RoleFunction>()).default({}),
  inbox: z.boolean().default(true),
  notifyActor: z.boolean().default(false),
  lane: z.string().optional(),
  deliver: z.record(z.string(), z.unknown()).default({}),
  broadcast: z.record(z.string(), z.unknown()).default({}),
});

export const routeOptions = z.looseObject({
  if: func<ContextFunction>().optional(),
  unless: func<ContextFunction>().optional(),
  wait: duration.default(0),
  retry: retry.optional(),
  lane: z.string().optional(),
});
