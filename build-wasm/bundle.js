// Writes dist/ from the TypeScript sources and the compiled engine.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Bundler } from './bundler.js';
import { declarationFiles } from './declarations.js';
import { readGallery } from './gallery.js';
import { fetchedLibraries, inlineLibrariesModule, librariesModule } from './libraries.js';
import { licences } from './licences.js';
import { root } from './shell.js';
import { siteFiles } from './site.js';

const forNode = /** @type {const} */ ({ platform: 'node', target: 'node20', minify: false });

/**
 * Every static host serves, and most compress, a file that ends in .txt. An address cannot hold
 * the % of a private library.
 * @param {string} name
 */
const pathOfLibrary = (name) => `libraries/${name.replace('%', '')}.txt`;

export async function bundle() {
  const bundler = new Bundler();
  const wasm = readFileSync(join(root, 'build/wasm/engine.wasm'));
  const worker = await bundler.bundle('web/engine/worker.ts', { format: 'iife' });
  const modules = {
    gallery: JSON.stringify(readGallery()),
    worker: JSON.stringify(worker.script),
    // In this form, the bundlers of the package's users see that the engine is needed.
    engine: "new URL('./engine.wasm', import.meta.url).href",
    libraries: librariesModule(
      ({ name }) => `new URL('./${pathOfLibrary(name)}', import.meta.url).href`,
    ),
  };
  const cli = await bundler.bundle('web/cli/main.ts', forNode);

  /** @type {Map<string, string | Buffer>} */
  const files = new Map();
  files.set('engine.wasm', wasm);
  for (const { name, text } of fetchedLibraries()) files.set(pathOfLibrary(name), text);
  files.set('cli.js', `#!/usr/bin/env node\n${cli.script}`);
  files.set('node.js', (await bundler.bundle('web/api/node.ts', forNode)).script);
  files.set('browser.js', (await bundler.bundle('web/api/browser.ts', { modules })).script);
  // Development servers move a package's script away from its other files, so theirs holds the engine.
  const engine = JSON.stringify(`data:application/wasm;base64,${wasm.toString('base64')}`);
  const standalone = await bundler.bundle('web/api/browser.ts', {
    modules: { ...modules, engine, libraries: inlineLibrariesModule() },
  });
  files.set('browser-standalone.js', standalone.script);
  for (const [path, text] of declarationFiles('api/node.ts')) files.set(`types/${path}`, text);
  for (const [path, content] of await siteFiles(bundler, modules, wasm)) {
    files.set(`site/${path}`, content);
  }
  const notices = licences(bundler.inputs);
  files.set('THIRD-PARTY-LICENCES.txt', notices).set('site/THIRD-PARTY-LICENCES.txt', notices);

  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });
  for (const [path, content] of files) {
    mkdirSync(dirname(join(dist, path)), { recursive: true });
    writeFileSync(join(dist, path), content);
  }
  chmodSync(join(dist, 'cli.js'), 0o755);
}
