// Writes dist/ from the TypeScript sources and the compiled engine.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Bundler } from './bundler.js';
import { root } from './shell.js';
import { siteFiles } from './site.js';

const forNode = /** @type {const} */ ({ platform: 'node', target: 'node20', minify: false });

export async function bundle() {
  const bundler = new Bundler();
  const wasm = readFileSync(join(root, 'build/wasm/engine.wasm'));
  const cli = await bundler.bundle('web/cli/main.ts', forNode);
  /** @type {Map<string, string | Buffer>} */
  const files = new Map();
  files.set('engine.wasm', wasm).set('cli.js', `#!/usr/bin/env node\n${cli.script}`);
  for (const [path, content] of await siteFiles(bundler, wasm)) files.set(`site/${path}`, content);

  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });
  for (const [path, content] of files) {
    mkdirSync(dirname(join(dist, path)), { recursive: true });
    writeFileSync(join(dist, path), content);
  }
  chmodSync(join(dist, 'cli.js'), 0o755);
}
