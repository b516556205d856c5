import { readFileSync } from 'node:fs';
import { attempt } from './failures.ts';
import type { Libraries } from './libraries.ts';

/** The libraries in dist/, under Node. They are read on the spot, so no run has to wait. */
export function installedLibraries(dist: string | URL): Libraries {
  const textOf = (name: string): string | undefined =>
    attempt(() => readFileSync(new URL(`libraries/${name.replace('%', '')}.txt`, dist), 'utf8'));
  return { textOf, fetch: async (name) => textOf(name) !== undefined };
}
