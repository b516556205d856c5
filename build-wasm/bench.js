// Bundles and runs tests/bench, because Node 20 cannot run TypeScript itself.
import { build } from 'esbuild';
import { root, run } from './shell.js';

/** @param {string[]} words The names of the benchmarks to run; none for all. */
export async function bench(words) {
  // Two folders down, like tests/support, whose paths are relative to it.
  const outfile = 'build/bench/main.js';
  await build({
    absWorkingDir: root,
    entryPoints: ['tests/bench/main.ts'],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  run(process.execPath, [outfile, ...words]);
}
