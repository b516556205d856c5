// Reads the table in engine/libraries.js for the build: what goes into the engine, and what is
// published beside it.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { libraries } from '../engine/libraries.js';
import { BuildError, root } from './shell.js';

/** @typedef {import('../engine/libraries.js').Library} Library */

const engine = join(root, 'engine');

/** @param {string} [text] */
export const words = (text = '') => text.split(/\s+/).filter(Boolean);

/** A string, a name between bars or a character; or else a run of white space and comments. */
const literalOrGap = /("(?:[^"\\]|\\[^])*"|\|[^|]*\||#\\[^])|(?:\s|;.*)+/g;

/**
 * Puts each top-level form on one line, without comments or needless spaces.
 * @param {string} path
 */
function compactText(path) {
  const text = readFileSync(join(engine, path), 'utf8');
  return text.replace(literalOrGap, (match, literal, at) => {
    if (literal) return literal;
    if (match.endsWith('\n')) return at === 0 ? '' : '\n';
    return text[at - 1] === ')' && text[at - 2] !== '\\' ? '' : ' ';
  });
}

/** @param {Library} library */
function fetchedPath({ names }) {
  const stem = `library/fetched/${words(names)[0]}`;
  return existsSync(join(engine, `${stem}.scm`)) ? `${stem}.scm` : `${stem}/`;
}

/**
 * The paths of a library's Scheme files, below engine/.
 * @param {Library} library
 */
export function filesOf(library) {
  return words(library.fetched ? fetchedPath(library) : library.files).flatMap((path) =>
    path.endsWith('/')
      ? readdirSync(join(engine, path), { recursive: true, encoding: 'utf8' })
          .filter((name) => name.endsWith('.scm'))
          .map((name) => path + name)
          .sort()
      : [path],
  );
}

/** `isInPrelude` says that a program can use it without asking for it by name. */
export function fetchedLibraries() {
  return libraries
    .filter(({ fetched }) => fetched)
    .map((library) => {
      const name = words(library.names)[0];
      const isInPrelude = libraries.some((other) => !other.fetched && other.imports?.[name]);
      return { name, text: filesOf(library).map(compactText).join(''), isInPrelude };
    });
}

/**
 * The expression that `consbox:libraries` exports.
 * @param {(library: { name: string, text: string }) => string} addressOf Gives an expression.
 */
export function librariesModule(addressOf) {
  const entries = fetchedLibraries().map((library) => {
    const integrity = `sha256-${createHash('sha256').update(library.text).digest('base64')}`;
    return `'${library.name}': { address: ${addressOf(library)}, integrity: '${integrity}' }`;
  });
  return `{ ${entries.join(', ')} }`;
}

/** The same for a script that must hold everything itself. */
export const inlineLibrariesModule = () =>
  librariesModule(({ text }) => `'data:text/plain;base64,${Buffer.from(text).toString('base64')}'`);

/** @param {Library} library */
function check({ names, base, imports = {}, fetched, files, exports }) {
  const known = ['%prelude', ...libraries.flatMap((library) => words(library.names))];
  const unknown = [...words(base), ...Object.keys(imports)].find((name) => !known.includes(name));
  if (unknown) throw new BuildError(`the library ${names} needs ${unknown}, which has no row`);
  if (fetched && (files || !exports))
    throw new BuildError(`the fetched library ${names} must have exports, and no files`);
}

/** The C++ definition of libraryTable(). */
export function libraryTable() {
  /** @param {string} [text] */
  const literal = (text) => JSON.stringify(words(text).join(' '));
  const embedded = libraries.map((library) => (library.fetched ? [] : filesOf(library)));
  const paths = [...new Set(embedded.flat())];
  const lines = paths.map(
    (path, i) => `constexpr std::string_view file${i} = R"scheme(\n${compactText(path)})scheme";`,
  );
  /**
   * Declares an array, unless it would be empty.
   * @param {string} type
   * @param {string} name
   * @param {string[]} items
   */
  const array = (type, name, items) => {
    if (items.length > 0) lines.push(`constexpr ${type} ${name}[] = {${items.join(', ')}};`);
    return items.length > 0 ? name : '{}';
  };
  const rows = libraries.map((library, i) => {
    check(library);
    const { names, base, imports = {}, native, fetched = false, exports, withheld } = library;
    if (native) lines.push(`void ${native}(LibraryBuilder& builder);`);
    const files = embedded[i].map((path) => `file${paths.indexOf(path)}`);
    const sources = Object.entries(imports).map((entry) => `{${entry.map(literal).join(', ')}}`);
    const fields = [
      ...[names, base, exports, withheld].map(literal),
      array('Library::Import', `imports${i}`, sources),
      array('std::string_view', `files${i}`, files),
      native ?? 'nullptr',
      fetched,
    ];
    return `\n{${fields.join(', ')}}`;
  });
  array('Library', 'table', rows);
  return `namespace consbox {
${lines.join('\n')}
std::span<const Library> libraryTable() { return table; }
}  // namespace consbox
`;
}
