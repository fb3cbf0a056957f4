import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import {
  decodeText,
  describeError,
  loadCatalog,
  SetupError,
  type CatalogSources,
  type LoadedCatalog,
} from '@belfry/core';
import { createJiti } from 'jiti';

const DEFAULT_FILES = ['ts', 'mts', 'js', 'mjs'].map((ending) => `belfry.config.${ending}`);

export function findDefaultCatalog(): string | undefined {
  return DEFAULT_FILES.find((file) => existsSync(file));
}

export function requireCatalogFile(given: string | undefined): string {
  const file = given ?? findDefaultCatalog();
  if (file !== undefined && existsSync(file)) return resolve(file);
  throw new SetupError(
    `There is no ${given ?? 'belfry.config.ts here'}; name the catalog with --config.`,
  );
}

async function importCatalog(file: string): Promise<unknown> {
  // Falling back on Belfry's own packages lets a catalog run from a folder with none installed.
  const own = createJiti(import.meta.url);
  const local = createJiti(file);
  const missing = ['belfry/channels', 'belfry/client', 'belfry', 'zod'].filter(
    (name) => !local.esmResolve(name, { try: true }),
  );
  const virtualModules = Object.fromEntries(
    await Promise.all(missing.map(async (name) => [name, await own.import(name)] as const)),
  );
  try {
    return await createJiti(file, { virtualModules }).import(file, { default: true });
  } catch (error) {
    throw new SetupError(`${file} could not be loaded: ${describeError(error)}`);
  }
}

async function readTemplates(folder: string): Promise<Map<string, string>> {
  const templates = new Map<string, string>();
  const paths = existsSync(folder) ? await readdir(folder, { recursive: true }) : [];
  // Dot files are editors' and operating systems' own, and Kubernetes keeps its copies in `..data`.
  for (const path of paths.map((each) => each.split(sep).join('/'))) {
    if (!path.endsWith('.liquid') || /(^|\/)\./.test(path)) continue;
    try {
      templates.set(path, decodeText(await readFile(join(folder, path))));
    } catch (error) {
      throw new SetupError(`templates/${path} could not be read: ${describeError(error)}.`);
    }
  }
  return templates;
}

/** Loads a catalog and the templates beside it. */
export async function readCatalog(file: string, sources?: CatalogSources): Promise<LoadedCatalog> {
  const templates = await readTemplates(join(dirname(file), 'templates'));
  return loadCatalog(await importCatalog(file), { templates, ...sources });
}
