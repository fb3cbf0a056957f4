import { parse as parseYaml } from 'yaml';
import { isObject } from '../validation.ts';

const FRONT_MATTER = /^---[ \t]*\n(.*?\n)??---[ \t]*(?:\n|$)/s;
/** Liquid, and a `#` within a line, where YAML would drop the rest of `Order #12` as a comment. */
const NOT_YAML = /\{\{.*?\}\}|\{%.*?%\}|(?<=\S[ \t]+)#/gs;
const PLACEHOLDER = /\uE000(\d+)\uE001/g;

/**
 * Front matter is parsed before anything is rendered, so no value can add a key. Liquid is hidden
 * from YAML meanwhile, which would read `subject: {{ name }} replied` as a broken map.
 */
export function splitFrontMatter(source: string): {
  fields: Record<string, unknown>;
  body: string;
} {
  const match = FRONT_MATTER.exec(source);
  if (!match) return { fields: {}, body: source };

  const hidden: string[] = [];
  const yaml = (match[1] ?? '').replace(NOT_YAML, (tag) => `\uE000${hidden.push(tag) - 1}\uE001`);
  const restore = (_key: unknown, value: unknown) =>
    typeof value === 'string'
      ? value.replace(PLACEHOLDER, (_, index: string) => hidden[Number(index)] ?? '')
      : value;

  const fields: unknown = parseYaml(yaml, restore, { prettyErrors: false }) ?? {};
  if (!isObject(fields)) throw new Error('front matter must be `name: value` lines');
  return { fields, body: source.slice(match[0].length) };
}
