// The files of dist/site. Those under assets/ are named by their content, and all paths are
// relative, so the folder can be copied to any place on any static host.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { manualFiles } from './manual.js';
import { fetchedLibraries, inlineLibrariesModule, librariesModule } from './libraries.js';
import { Parts } from './parts.js';
import { root } from './shell.js';

/** @typedef {{ script: string, styles: string }} Bundled */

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

const panes = 'web/playground/playground.ts';
const example = 'web/embed/example.ts';

const policyTag = `<meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy}" />`;

/**
 * The service worker checks an asset against this part of its name.
 * @param {string | Buffer} content
 */
const digest = (content) => createHash('sha256').update(content).digest('hex').slice(0, 12);

/**
 * @param {string} template
 * @param {{ script: string, styles: string, engine: string, rest: string[] }} paths
 */
function page(template, { script, styles, engine, rest }) {
  const head = [
    policyTag,
    // The small files go first, since the large ones are of no use until the script has run.
    `<link rel="stylesheet" href="${styles}" />`,
    `<link rel="modulepreload" href="${script}" />`,
    `<link rel="preload" href="${engine}" as="fetch" crossorigin />`,
    ...rest.map((path) => `<link rel="modulepreload" href="${path}" />`),
  ];
  return readFileSync(join(root, template), 'utf8')
    .replace('<!--head-->', head.join('\n    '))
    .replace('<!--script-->', `<script type="module" src="${script}"></script>`);
}

class Site {
  /** @type {Map<string, string | Buffer>} The content of each file, by its path. */
  files = new Map();

  /**
   * @param {import('./bundler.js').Bundler} bundler
   * @param {Record<string, string>} modules The `consbox:` modules.
   * @param {Buffer} wasm
   */
  constructor(bundler, modules, wasm) {
    this.bundler = bundler;
    this.wasm = wasm;
    this.engine = this.addAsset('engine.wasm', wasm);
    this.modules = {
      ...modules,
      engine: `new URL('${basename(this.engine)}', import.meta.url).href`,
      libraries: librariesModule(
        (library) => `new URL('${basename(this.addLibrary(library))}', import.meta.url).href`,
      ),
    };
  }

  /** @param {{ name: string, text: string }} library */
  addLibrary({ name, text }) {
    return this.addAsset(`library-${name.replace(/\W/g, '-')}.txt`, text);
  }

  /**
   * @param {string} name
   * @param {string | Buffer} content
   */
  addAsset(name, content) {
    const path = `assets/${name.replace('.', `-${digest(content)}.`)}`;
    this.files.set(path, content);
    return path;
  }

  /** Adds what is loaded on demand, and gives the first scripts, which load it. */
  async addParts() {
    const { bundler, modules } = this;
    const options = { modules, leavesParts: true };
    const [playground, frame, embed, loader] = await Promise.all([
      bundler.bundle('web/playground/main.ts', options),
      bundler.bundle('web/embed/frame.ts', options),
      bundler.bundle('web/embed/loader.ts', { ...options, format: 'iife' }),
      bundler.bundle('web/parts/loader.ts', { format: 'iife', globalName: 'parts' }),
    ]);
    const sources = new Set([playground, frame, embed].flatMap(({ parts }) => parts));
    const chunks = await bundler.split([...sources], { modules });
    const parts = new Parts(chunks, [panes, example], this.addAsset.bind(this));
    const inAssets = { loader: loader.script, address: 'import.meta.url' };
    const atTop = { ...inAssets, address: 'document.currentScript?.src', folder: 'assets/' };
    return {
      playground: { ...playground, script: parts.link(playground, inAssets) },
      frame: { ...frame, script: parts.link(frame, inAssets) },
      embed: parts.link(embed, atTop),
      filesOf: parts.filesOf,
    };
  }

  /**
   * @param {string} path
   * @param {{ name: string, template: string, rest?: string[] } & Bundled} sources
   *   `rest` has the assets that the script is sure to import.
   */
  addPage(path, { name, template, script, styles, rest = [] }) {
    const assets = {
      script: this.addAsset(`${name}.js`, script),
      styles: this.addAsset(`${name}.css`, styles),
      engine: this.engine,
      rest,
    };
    const html = page(template, assets);
    this.files.set(path, html);
    return { page: html, assets: Object.values(assets).flat() };
  }

  /**
   * @param {string} path
   * @param {string} script
   */
  addClassicScript(path, script) {
    // Without a byte-order mark, a classic script is read in the encoding of the page that loads it.
    this.files.set(path, `\ufeff${script}`);
  }

  /**
   * @param {Bundled} main
   * @param {Parts['filesOf']} filesOf
   */
  async addPlayground(main, filesOf) {
    /** @param {string[]} names */
    const inAssets = (names = []) => [...new Set(names)].map((name) => `assets/${name}`);
    const release = this.addPage('index.html', {
      ...main,
      name: 'playground',
      template: 'web/playground/index.html',
      rest: inAssets(filesOf.get(panes)),
    });
    // A language works offline whole. A part, or a library that must be asked for, is kept once used.
    const optional = inAssets([...filesOf.values()].flat()).filter(
      (path) => !release.assets.includes(path),
    );
    for (const library of fetchedLibraries())
      (library.isInPrelude ? release.assets : optional).push(this.addLibrary(library));
    const { script } = await this.bundler.bundle('web/offline/service-worker.ts', {
      format: 'iife',
      define: { release: JSON.stringify({ ...release, optional, version: digest(release.page) }) },
    });
    this.addClassicScript('service-worker.js', script);
  }

  /**
   * @param {string} embed
   * @param {Bundled} frame
   */
  async addEmbed(embed, frame) {
    this.addClassicScript('embed.js', embed);
    const engine = JSON.stringify(`data:application/wasm;base64,${this.wasm.toString('base64')}`);
    const { script } = await this.bundler.bundle('web/embed/standalone.ts', {
      format: 'iife',
      modules: { ...this.modules, engine, libraries: inlineLibrariesModule() },
    });
    this.addClassicScript('embed-standalone.js', script);
    this.addPage('embed.html', { ...frame, name: 'frame', template: 'web/embed/frame.html' });
  }

  async addManual() {
    const { script, styles } = await this.bundler.bundle('web/manual/main.ts', { format: 'iife' });
    const head = [
      policyTag,
      `<link rel="stylesheet" href="../${this.addAsset('manual.css', styles)}" />`,
      `<script src="../${this.addAsset('manual.js', script)}"></script>`,
    ];
    for (const [path, content] of manualFiles(head.join('\n')))
      this.files.set(`manual/${path}`, content);
  }

  addNotes() {
    const folder = join(root, 'examples/notes');
    for (const name of readdirSync(folder)) {
      this.files.set(`notes/${name}`, readFileSync(join(folder, name)));
    }
  }
}

/** @param {ConstructorParameters<typeof Site>} parts */
export async function siteFiles(...parts) {
  const site = new Site(...parts);
  const { playground, frame, embed, filesOf } = await site.addParts();
  await site.addPlayground(playground, filesOf);
  await site.addEmbed(embed, frame);
  await site.addManual();
  site.addNotes();
  return site.files;
}
