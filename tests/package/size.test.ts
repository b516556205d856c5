import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { root } from '../support/paths.ts';

const read = (path: string) => readFileSync(join(root, 'dist/site', path));
const kilobytes = (paths: string[]) =>
  paths.reduce((sum, path) => sum + gzipSync(read(path)).length, 0) / 1000;

// tests/browser/offline.test.ts shows that the playground needs no other files.
const assets = [...new Set(String(read('index.html')).match(/assets\/[\w.-]+/g))];

test.each([
  ['the engine', 495, assets.filter((path) => path.endsWith('.wasm'))],
  ["the embed's loader", 10, ['embed.js']],
  ['all that the playground loads', 820, ['index.html', 'service-worker.js', ...assets]],
])('%s is at most %i KB gzipped', (_, budget, paths) => {
  expect(paths).not.toEqual([]);
  expect(kilobytes(paths)).toBeLessThanOrEqual(budget);
});
