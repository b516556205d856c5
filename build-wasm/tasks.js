// The npm scripts. Each installs what it needs first, so only Node's own modules load up front.
import { fetchBoehm } from './boehm.js';
import { buildEngine } from './engine.js';
import { installNodePackages, installSystemPackages } from './packages.js';
import { BuildError, run } from './shell.js';

const [task, ...words] = process.argv.slice(2);

async function bundle() {
  await (await import('./bundle.js')).bundle();
}

/** @param {Parameters<typeof installSystemPackages>[0]} purposes */
async function build(purposes = []) {
  installSystemPackages(['build', ...purposes]);
  installNodePackages();
  await fetchBoehm();
  buildEngine('wasm');
  await bundle();
}

/** @type {Record<string, () => Promise<void>>} */
const tasks = {
  build: () => build(),
  bundle,
  async native() {
    installSystemPackages(['build', 'test']);
    await fetchBoehm();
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
};

try {
  await tasks[task]();
} catch (error) {
  if (!(error instanceof BuildError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
