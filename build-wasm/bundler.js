// How esbuild is set up for everything that goes into dist/.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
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

export class Bundler {
  /** Every source file that has gone into a bundle, relative to the root. */
  inputs = new Set();

  /**
   * Gives the text of an entry point's script, and of the styles that it imports.
   * @param {string} entry
   * @param {import('esbuild').BuildOptions & { modules?: Record<string, string> }} [options]
   */
  async bundle(entry, { modules = {}, ...options } = {}) {
    const { outputFiles, metafile } = await build({
      absWorkingDir: root,
      entryPoints: [entry],
      outdir: 'dist',
      write: false,
      metafile: true,
      bundle: true,
      minify: true,
      format: 'esm',
      target: ['chrome111', 'firefox115', 'safari16.4'],
      legalComments: 'none',
      loader: { '.svg': 'dataurl' },
      plugins: [virtualModules(modules), patchedPackages],
      ...options,
    });
    for (const input of Object.keys(metafile.inputs)) this.inputs.add(input);
    /** @param {string} ending */
    const text = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
    return { script: text('.js'), styles: text('.css') };
  }
}
