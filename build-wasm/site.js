// The files of dist/site. Those under assets/ are named by their content, and all paths are
// relative, so the folder can be copied to any place on any static host.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './shell.js';

const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  "connect-src 'self'",
  "style-src 'self'",
  "img-src 'self' data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** @param {string | Buffer} content */
const digest = (content) => createHash('sha256').update(content).digest('hex').slice(0, 12);

/**
 * @param {string} template
 * @param {{ script: string, styles: string, engine: string }} paths
 */
function page(template, { script, styles, engine }) {
  const head = [
    `<meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy}" />`,
    `<link rel="preload" href="${engine}" as="fetch" crossorigin />`,
    `<link rel="stylesheet" href="${styles}" />`,
  ];
  return readFileSync(join(root, template), 'utf8')
    .replace('<!--head-->', head.join('\n    '))
    .replace('<!--script-->', `<script type="module" src="${script}"></script>`);
}

/**
 * @param {import('./bundler.js').Bundler} bundler
 * @param {Record<string, string>} common The `consbox:` modules.
 * @param {Buffer} wasm
 * @returns {Promise<Map<string, string | Buffer>>} The content of each file, by its path.
 */
export async function siteFiles(bundler, common, wasm) {
  const files = new Map();
  /** @type {(name: string, content: string | Buffer) => string} */
  const addAsset = (name, content) => {
    const path = `assets/${name.replace('.', `-${digest(content)}.`)}`;
    files.set(path, content);
    return path;
  };
  if (!existsSync(join(root, 'web/playground/main.ts'))) return files;
  const engine = addAsset('engine.wasm', wasm);
  const modules = { ...common, engine: `new URL('${basename(engine)}', import.meta.url).href` };

  const playground = await bundler.bundle('web/playground/main.ts', { modules });
  const paths = {
    script: addAsset('playground.js', playground.script),
    styles: addAsset('playground.css', playground.styles),
    engine,
  };
  const index = page('web/playground/index.html', paths);
  files.set('index.html', index);

  const release = { version: digest(index), page: index, assets: Object.values(paths) };
  const offline = await bundler.bundle('web/offline/service-worker.ts', {
    format: 'iife',
    define: { release: JSON.stringify(release) },
  });
  files.set('service-worker.js', offline.script);
  return files;
}
