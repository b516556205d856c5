// Builds the fuzz targets with clang, ASan and UBSan, and runs them one after another.
//
//   node tests/fuzz/run.js [--seconds N] [TARGET...]
//
// A failing input is saved in build/fuzz/findings; give it to its target in build/fuzz/tests/fuzz
// to see the failure again.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fetchBoehm } from '../../build-wasm/boehm.js';
import { installSystemPackages } from '../../build-wasm/packages.js';
import { BuildError, root, run } from '../../build-wasm/shell.js';

const folder = join(root, 'build/fuzz');
const longestInput = 1000;

/**
 * The files, among the examples and the language scripts, from which each target starts.
 * @type {Record<string, RegExp>}
 */
const seeds = {
  'scheme-reader': /\.(scm|rkt)$/,
  'lisp-reader': /\.lisp$/,
  'eopl-parser': /\.eopl$/,
  expander: /\.(scm|rkt|lisp)$/,
};

/** @param {string[]} targets */
async function build(targets) {
  installSystemPackages(['build', 'fuzz']);
  await fetchBoehm();
  run('cmake', [
    ...['-S', '.', '-B', folder, '-G', 'Ninja'],
    ...['-DCMAKE_C_COMPILER=clang', '-DCMAKE_CXX_COMPILER=clang++'],
    '-DCMAKE_CXX_FLAGS=-O1 -gline-tables-only',
    ...['-DCONSBOX_FUZZ=ON', '-DCONSBOX_SANITIZERS=address,undefined'],
  ]);
  run('ninja', ['-C', folder, '-j', String(availableParallelism()), ...targets]);
}

/**
 * A long file is cut at its blank lines, so that each seed is made of whole forms.
 * @param {string} target
 */
function makeCorpus(target) {
  const corpus = join(folder, 'corpus', target);
  mkdirSync(corpus, { recursive: true });
  const pieces = ['examples', 'tests/language']
    .flatMap((top) =>
      readdirSync(join(root, top), { recursive: true, encoding: 'utf8' }).map((path) =>
        join(root, top, path),
      ),
    )
    .filter((path) => seeds[target].test(path))
    .map((path) => readFileSync(path, 'utf8').replace(/\s*(; expect|^;|^%).*$/gm, ''))
    .flatMap((text) => (text.length > longestInput ? text.split('\n\n') : [text]));
  for (const [i, piece] of pieces.entries()) writeFileSync(join(corpus, `seed-${i}`), piece);
  return corpus;
}

const { values, positionals } = parseArgs({
  options: { seconds: { type: 'string', default: '600' } },
  allowPositionals: true,
});
const targets = positionals.length > 0 ? positionals : Object.keys(seeds);

try {
  if (!targets.every((target) => Object.hasOwn(seeds, target)))
    throw new BuildError(`the targets are ${Object.keys(seeds).join(', ')}`);
  if (!(Number(values.seconds) >= 1)) throw new BuildError('--seconds needs a positive number');
  await build(targets);
  mkdirSync(join(folder, 'findings'), { recursive: true });
  for (const target of targets) {
    run(join(folder, 'tests/fuzz', target), [
      makeCorpus(target),
      `-max_total_time=${values.seconds}`,
      `-max_len=${longestInput}`,
      `-artifact_prefix=${join(folder, 'findings', target)}-`,
      '-print_final_stats=1',
      // The leak checker cannot see what collected memory points to.
      '-detect_leaks=0',
    ]);
  }
} catch (error) {
  if (!(error instanceof BuildError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
