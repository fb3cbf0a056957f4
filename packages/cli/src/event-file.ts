import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { decodeText, describeError, parseJson, SetupError } from '@belfry/core';

/** An event, with the words that tell a person where it is. */
export interface PlacedEvent {
  place: string;
  input: unknown;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function parseEvents(text: string, name: string): PlacedEvent[] {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line: line.trim(), number: index + 1 }))
    .filter(({ line }) => line !== '');
  if (lines.length === 0) throw new Error('it is empty');

  if (lines.length > 1 && isJson(lines[0]?.line ?? '')) {
    return lines.map(({ line, number }) => {
      return { place: `${name}, line ${number}`, input: parseJson(line, `line ${number}`) };
    });
  }
  const value = parseJson(text.trim());
  if (!Array.isArray(value)) return [{ place: name, input: value }];
  return value.map((input: unknown, index) => ({ place: `${name}, event ${index + 1}`, input }));
}

/** Reads one JSON event, an array of them, or JSON Lines. `-` is standard input. */
export async function readEventFile(file: string): Promise<PlacedEvent[]> {
  const name = file === '-' ? 'standard input' : file;
  try {
    const bytes = await (file === '-' ? buffer(process.stdin) : readFile(file));
    return parseEvents(decodeText(bytes), name);
  } catch (error) {
    throw new SetupError(`${name} could not be read: ${describeError(error)}.`);
  }
}
