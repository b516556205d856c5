// Reads what students hand in. Nothing here trusts a file's size, kind or contents.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../engine/decode.ts';
import type { SourceFile } from '../../engine/types.ts';
import { whyUnreadable } from '../command.ts';

/** Its message says, for the teacher, why a submission cannot be marked. */
export class Unmarkable extends Error {}

const mebibyte = 2 ** 20;
const largestFile = 8 * mebibyte;
const largestFolder = { bytes: 64 * mebibyte, entries: 2000 };

/** What editors, archivers and compilers leave in a folder. */
const litter = /^(\.|#.*#$|__MACOSX$|compiled$|node_modules$)|(~|\.bak)$/;

export const isProgram = (name: string): boolean =>
  /\.(scm|ss|sls|sld|sps|stk|rkt|rktl|lisp|lsp|cl|eopl)(\.txt)?$/i.test(name);

const otherKinds: [start: RegExp, what: string][] = [
  [/^PK\p{Cc}{2}/u, 'a zip archive or a word processor’s file; unpack it, or ask for plain text'],
  [/^%PDF-/, 'a PDF; ask for plain text'],
  [/^\{\\rtf/, 'rich text; ask for plain text'],
  [/^#reader\(lib"read\.ss""wxme"\)/, 'in DrRacket’s own format; ask for it to be saved as text'],
  [/\0[^\0]/, 'not text'],
];

/** `name` is what a complaint calls it. */
export function readText(path: string, name: string): string {
  const refusal = (reason: string): Unmarkable => new Unmarkable(`${name} ${reason}.`);
  let text: string;
  try {
    const stats = statSync(path);
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) throw refusal('is not a plain file');
    if (stats.size > largestFile) throw refusal(`is over ${largestFile / mebibyte} MiB`);
    text = decodeText(readFileSync(path));
  } catch (error) {
    throw error instanceof Unmarkable ? error : refusal(`cannot be read: ${whyUnreadable(error)}`);
  }
  const [, what] = otherKinds.find(([start]) => start.test(text.slice(0, 1000))) ?? [];
  if (what) throw refusal(`is ${what}`);
  return text;
}

export interface Folder {
  /** Named by their paths within it, in order. */
  files: SourceFile[];
  /** Why each other file was left out. */
  omissions: string[];
}

/** A symbolic link is never followed, since it could lead to another's work or to the solution. */
export function readFolder(root: string): Folder {
  const folder: Folder = { files: [], omissions: [] };
  const used = { bytes: 0, entries: 0 };
  function add(name: string): void {
    try {
      const text = readText(join(root, name), name);
      used.bytes += text.length;
      folder.files.push({ name, text });
    } catch (error) {
      // A report or a picture beside the programs does no harm.
      if (!(error instanceof Unmarkable) || isProgram(name)) throw error;
      folder.omissions.push(error.message);
    }
  }
  function visit(prefix: string): void {
    const entries = readdirSync(join(root, prefix), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const name = prefix + entry.name;
      if (litter.test(entry.name)) continue;
      if (entry.isSymbolicLink()) folder.omissions.push(`${name} is a symbolic link.`);
      else if (entry.isDirectory()) visit(`${name}/`);
      else add(name);
      if (++used.entries > largestFolder.entries || used.bytes > largestFolder.bytes) {
        const { entries, bytes } = largestFolder;
        throw new Unmarkable(`The folder has over ${entries} files or ${bytes / mebibyte} MiB.`);
      }
    }
  }
  try {
    visit('');
  } catch (error) {
    if (error instanceof Unmarkable) throw error;
    throw new Unmarkable(`The folder cannot be read: ${whyUnreadable(error)}.`);
  }
  return folder;
}
