// How esbuild is set up for everything that goes into dist/.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { BuildError, root } from './shell.js';

/**
 * Supplies the `consbox:NAME` modules that web/build.d.ts declares.
 * @param {Record<string, string>} modules The expression that each exports.
 * @returns {import('esbuild').Plugin}
 */
const virtualModules = (modules) => ({
  name: 'virtual-modules',
  setup({ onResolve, onLoad }) {
    const namespace = 'consbox';
    onResolve({ filter: /^consbox:/ }, ({ path }) => ({ path: path.split(':')[1], namespace }));
    onLoad({ filter: /./, namespace }, ({ path }) =>
      path in modules ? { contents: `export default ${modules[path]};` } : undefined,
    );
  },
});

/** Changes to packages. The build fails if one no longer applies. */
const patches = [
  // CodeMirror uses constructed style sheets only in a shadow root. In a document it adds a <style>,
  // which a static page cannot allow short of 'unsafe-inline', having no way to make a nonce.
  {
    filter: /style-mod\.js$/,
    before: '!root.head && root.adoptedStyleSheets',
    after: 'root.adoptedStyleSheets',
  },
  // This loads the browser's Unicode data as the page starts, for commands that the editor lacks.
  {
    filter: /@codemirror.commands.dist.index\.js$/,
    before: 'const segmenter = typeof Intl != "undefined" && Intl.Segmenter ?',
    after: 'const segmenter = false ?',
  },
];

/** @type {import('esbuild').Plugin} */
const patchedPackages = {
  name: 'patched-packages',
  setup({ onLoad }) {
    for (const { filter, before, after } of patches) {
      onLoad({ filter }, ({ path }) => {
        const source = readFileSync(path, 'utf8');
        if (!source.includes(before)) throw new BuildError(`${path} has changed: see bundler.js`);
        return { contents: source.replace(before, after) };
      });
    }
  },
};

/** @param {string} path */
const fromRoot = (path) => relative(root, path).replaceAll('\\', '/');

/**
 * Makes `import css from './name.css?inline'` give the minified text of a style sheet.
 * @param {Bundler} bundler
 * @returns {import('esbuild').Plugin}
 */
const inlineStyles = (bundler) => ({
  name: 'inline-styles',
  setup({ onResolve, onLoad }) {
    const namespace = 'styles';
    onResolve({ filter: /\.css\?inline$/ }, ({ path, resolveDir }) => ({
      path: fromRoot(join(resolveDir, path)),
      namespace,
    }));
    onLoad({ filter: /./, namespace }, async ({ path }) => ({
      contents: (await bundler.bundle(path.replace('?inline', ''))).styles,
      loader: 'text',
    }));
  },
});

/**
 * Leaves each `import()` in the script, with its path spelled from the root.
 * @type {import('esbuild').Plugin}
 */
const partsLeftOut = {
  name: 'parts-left-out',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === 'dynamic-import' ? { path: fromRoot(join(resolveDir, path)), external: true } : null,
    );
  },
};

/**
 * @typedef {import('esbuild').BuildOptions & { modules?: Record<string, string> }} Options
 *
 * @typedef {object} Chunk
 * @property {string} path
 * @property {string} text
 * @property {string | undefined} source The module whose exports it has, if `import()` asks for it.
 * @property {string} largest The module that gives it the most code.
 * @property {string[]} imports The paths of other chunks.
 * @property {string[]} dynamicImports
 */

/**
 * @param {import('esbuild').Metafile['outputs'][string]} output
 * @param {import('esbuild').ImportKind} kind
 */
const importsOf = ({ imports }, kind) =>
  imports.filter((it) => it.kind === kind).map(({ path }) => path);

export class Bundler {
  /** Every source file that has gone into a bundle, relative to the root. */
  inputs = new Set();

  /**
   * @param {string[]} entryPoints
   * @param {Options} options
   */
  async #build(entryPoints, { modules = {}, plugins = [], ...options }) {
    const result = await build({
      absWorkingDir: root,
      entryPoints,
      outdir: 'dist',
      bundle: true,
      minify: true,
      format: 'esm',
      target: ['chrome111', 'firefox115', 'safari16.4'],
      legalComments: 'none',
      loader: { '.svg': 'dataurl' },
      plugins: [virtualModules(modules), inlineStyles(this), patchedPackages, ...plugins],
      ...options,
      write: false,
      metafile: true,
    });
    for (const input of Object.keys(result.metafile.inputs)) this.inputs.add(input);
    return result;
  }

  /**
   * Gives the text of an entry point's script, and of the styles that it imports. What it imports
   * on demand is in the script, or else with `leavesParts` is listed in `parts`.
   * @param {string} entry
   * @param {Options & { leavesParts?: boolean }} [options]
   */
  async bundle(entry, { leavesParts = false, ...options } = {}) {
    const plugins = leavesParts ? [partsLeftOut] : [];
    const { outputFiles, metafile } = await this.#build([entry], { ...options, plugins });
    /** @param {string} ending */
    const text = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
    const parts = Object.values(metafile.outputs).flatMap((it) => importsOf(it, 'dynamic-import'));
    return { script: text('.js'), styles: text('.css'), parts };
  }

  /**
   * Bundles some modules, and all that they import on demand, so that no code is there twice.
   * @param {string[]} entries
   * @param {Options} options
   * @returns {Promise<Chunk[]>}
   */
  async split(entries, options) {
    const { outputFiles, metafile } = await this.#build(entries, {
      ...options,
      splitting: true,
      entryNames: '[name]-[hash]',
      supported: { 'top-level-await': false },
    });
    return outputFiles.map((file) => {
      const path = fromRoot(file.path);
      const output = metafile.outputs[path];
      const [[largest] = ['empty']] = Object.entries(output.inputs).sort(
        ([, a], [, b]) => b.bytesInOutput - a.bytesInOutput,
      );
      if (path.endsWith('.css'))
        throw new BuildError(`${largest} is loaded on demand, so it must be imported with ?inline`);
      return {
        path,
        text: file.text,
        source: output.entryPoint,
        largest,
        imports: importsOf(output, 'import-statement'),
        dynamicImports: importsOf(output, 'dynamic-import'),
      };
    });
  }
}
