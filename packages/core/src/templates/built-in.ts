import type { Event } from '../event.ts';

/** `comment.created` becomes `Comment created`. */
export function builtInTitle({ type }: Event): string {
  const words = type.replace(/[._-]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Lets a notifier work before it has a template. */
export function builtInText(event: Event): string {
  const lines = Object.entries(event.params)
    .filter(([, value]) => typeof value === 'string' || typeof value === 'number')
    .map(([name, value]) => `${name}: ${String(value)}`);
  return [builtInTitle(event), ...lines].join('\n');
}

export function builtInContent(event: Event): { text: string; fields: Record<string, unknown> } {
  return { text: builtInText(event), fields: { subject: builtInTitle(event) } };
}
