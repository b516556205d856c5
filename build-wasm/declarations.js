// The package's .d.ts files.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { BuildError, root } from './shell.js';

/**
 * The declarations of a module under web/, and of those that its declarations import.
 * @param {string} entry
 * @returns {Map<string, string>} Their text, by path.
 */
export function declarationFiles(entry) {
  const files = new Map();
  const sources = new Set([entry]);
  for (const path of sources) {
    const source = readFileSync(join(root, 'web', path), 'utf8');
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(source, { fileName: path });
    for (const { messageText } of diagnostics) {
      throw new BuildError(`web/${path}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
    }
    const text = outputText.replace(/from '(\..*)\.ts'/g, (_, imported) => {
      sources.add(posix.join(posix.dirname(path), `${imported}.ts`));
      return `from '${imported}.js'`;
    });
    files.set(path.replace(/ts$/, 'd.ts'), text);
  }
  return files;
}
