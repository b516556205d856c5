// Makes each `import('./x.ts')` of the site's scripts a part, which is downloaded when it is first run.
//
// esbuild splits the parts into chunks, so that no module is in two. Its chunks are not published as
// they are, for three reasons. They name each other in cycles, so they could not be named by their
// content. A browser may never again ask for a static import that once failed. And every new part
// would cut the first load into more files.
//
// So each chunk becomes a function, in a file that imports nothing. A page's first script carries
// web/parts/loader.ts and a list of the files that each part needs, and fetches those side by side.
import { basename } from 'node:path';
import { BuildError } from './shell.js';

/** @typedef {import('./bundler.js').Chunk} Chunk */

/**
 * `web/diagram/tikz/index.ts` is `diagram-tikz`.
 * @param {string} source
 */
const partName = (source) =>
  source.replace(/^web\/|^.*node_modules\/|(\/index)?\.\w+$/g, '').replace(/\W+/g, '-');

/** @param {string} path */
const chunkName = (path) => basename(path, '.js');

/**
 * @param {string} script
 * @param {string} path As the script spells it.
 * @param {string} source
 */
const callLoader = (script, path, source) =>
  script.replaceAll(`import("${path}")`, `loadPart("${partName(source)}")`);

/**
 * A minified chunk has its imports first and its exports last. An import becomes a copy of the
 * value, which is why the linter forbids `export let`.
 * @param {Chunk} chunk
 * @param {Map<string, Chunk>} chunks
 */
function asFunction({ path, text, dynamicImports }, chunks) {
  const pattern = /^((?:import(?:\{[^}]*\}from)?"[^"]+";)*)([^]*?)(?:export\{([^}]*)\};)?\s*$/;
  const [, imports, code, exports = ''] = pattern.exec(text) ?? [];
  const links = imports.replace(
    /import(?:(\{[^}]*\})from)?"([^"]+)";/g,
    (_, names = '{}', from) => `const${names.replaceAll(' as ', ':')}=link("${chunkName(from)}");`,
  );
  const body = dynamicImports.reduce(
    (script, to) => callLoader(script, `./${basename(to)}`, chunks.get(to)?.source ?? ''),
    code,
  );
  const result = exports.replace(/([\w$]+) as ([\w$]+)/g, '$2:$1');
  // The brackets ask the browser to compile the function as it arrives.
  return `"${chunkName(path)}":{run:(function(link,loadPart){${links}${body}\nreturn{${result}}})}`;
}

export class Parts {
  /** @type {Map<string, string[]>} The names in assets/ of the files that each source needs. */
  filesOf = new Map();
  /** @type {Map<string, Chunk>} By their paths. */
  #chunks;
  /** @type {Map<string, Chunk>} The chunk that has the exports of each source. */
  #entries;

  /**
   * @param {Chunk[]} chunks
   * @param {string[]} large The sources whose common chunks go into one file.
   * @param {(name: string, content: string) => string} addAsset
   */
  constructor(chunks, large, addAsset) {
    this.#chunks = new Map(chunks.map((chunk) => [chunk.path, chunk]));
    this.#entries = new Map(chunks.flatMap((it) => (it.source ? [[it.source, it]] : [])));
    if (new Set([...this.#entries.keys()].map(partName)).size < this.#entries.size)
      throw new BuildError('two modules that are imported on demand have the same name');

    /** @param {string} name @param {Chunk[]} group */
    const publish = (name, group) => {
      const functions = group.map((chunk) => asFunction(chunk, this.#chunks));
      return basename(addAsset(`part-${name}.js`, `export default{${functions.join(',\n')}};\n`));
    };
    const needs = large.map((source) => this.#needs(this.#entry(source)));
    const common = chunks.filter((chunk) => needs.every((needed) => needed.has(chunk)));
    const shared = publish('shared', common);
    const files = new Map(
      chunks.map((chunk) => [
        chunk,
        common.includes(chunk) ? shared : publish(partName(chunk.source ?? chunk.largest), [chunk]),
      ]),
    );
    for (const [source, entry] of this.#entries) {
      const needed = [...this.#needs(entry)].flatMap((chunk) => files.get(chunk) ?? []);
      this.filesOf.set(source, [...new Set(needed)]);
    }
  }

  /** @param {string} source */
  #entry(source) {
    const entry = this.#entries.get(source);
    if (!entry) throw new BuildError(`nothing imports ${source} on demand`);
    return entry;
  }

  /**
   * A chunk, and all that must run before it.
   * @param {Chunk} chunk
   */
  #needs(chunk) {
    const found = new Set([chunk]);
    for (const { imports } of found)
      for (const path of imports) found.add(this.#chunks.get(path) ?? chunk);
    return found;
  }

  /**
   * Gives a page's first script the means to load its parts.
   * @param {{ script: string, parts: string[] }} bundled
   * @param {{ loader: string, address: string, folder?: string }} place
   *   `loader` defines `parts`; `address` is an expression, and `folder` leads from it to assets/.
   */
  link({ script, parts }, { loader, address, folder = '' }) {
    if (parts.length === 0) return script;
    const manifest = [...this.filesOf].map(([source, files]) => [
      partName(source),
      [chunkName(this.#entry(source).path), ...files.map((file) => folder + file)],
    ]);
    const list = JSON.stringify(Object.fromEntries(manifest));
    const body = parts.reduce((text, source) => callLoader(text, source, source), script);
    return `(()=>{${loader}const loadPart=parts.partLoader(${list},${address});${body}})();\n`;
  }
}
