// The npm scripts. Each installs what it needs first, so only Node's own modules load up front.
import { fetchBoehm } from './boehm.js';
import { buildEngine } from './engine.js';
import { lint } from './lint.js';
import { installNodePackages, installSystemPackages } from './packages.js';
import { BuildError, run } from './shell.js';

const [task, ...words] = process.argv.slice(2);

async function bundle() {
  await (await import('./bundle.js')).bundle();
}

/** @param {Parameters<typeof installSystemPackages>[0]} purposes */
async function prepare(purposes) {
  installSystemPackages(['build', ...purposes]);
  installNodePackages();
  await fetchBoehm();
}

/** @param {Parameters<typeof installSystemPackages>[0]} purposes */
async function build(purposes = []) {
  await prepare(purposes);
  buildEngine('wasm');
  await bundle();
}

/** @type {Record<string, () => Promise<void>>} */
const tasks = {
  build: () => build(),
  bundle,
  async native() {
    await prepare(['test']);
    buildEngine('native', words);
  },
  async start() {
    await build();
    run(process.execPath, ['dist/cli.js', 'serve', ...words]);
  },
  async test() {
    await build(['test']);
    buildEngine('native');
    run('build/native/tests/unit-tests', []);
    run('npx', ['vitest', 'run', ...words]);
  },
  async sanitize() {
    await prepare(['test']);
    buildEngine('sanitized');
    run('build/sanitized/tests/unit-tests', []);
    const env = { ...process.env, CONSBOX_NATIVE: 'sanitized' };
    run('npx', ['vitest', 'run', 'tests/language', '-t', '[(](native|traced)[)]'], { env });
  },
  async lint() {
    await prepare(['test', 'lint']);
    await lint();
  },
  async bench() {
    await build(['test']);
    await (await import('./bench.js')).bench(words);
  },
};

try {
  await tasks[task]();
} catch (error) {
  if (!(error instanceof BuildError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
