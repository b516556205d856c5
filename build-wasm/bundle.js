// Writes dist/ from the TypeScript sources and the compiled engine.
import { build } from 'esbuild';
import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.js';

export async function bundle() {
  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  copyFileSync(join(root, 'build/wasm/engine.wasm'), join(dist, 'engine.wasm'));
  await build({
    absWorkingDir: root,
    entryPoints: ['web/cli/main.ts'],
    outfile: 'dist/cli.js',
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    banner: { js: '#!/usr/bin/env node' },
  });
}
