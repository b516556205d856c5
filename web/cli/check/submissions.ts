// Turns the command's arguments into projects. A link is only decoded; nothing is ever fetched.
import { existsSync, statSync } from 'node:fs';
import { basename, posix } from 'node:path';
import { attempt, messageOf } from '../../engine/failures.ts';
import type { SourceFile } from '../../engine/types.ts';
import { tokensOf, unquoted } from '../../exercise/forms.ts';
import { readWork } from '../../exercise/work.ts';
import { decodeLink } from '../../share/link.ts';
import { isProjectFile, readProjects } from '../../share/project-file.ts';
import type { SharedState } from '../../share/state.ts';
import { isProgram, readFolder, readText, Unmarkable } from './files.ts';

/** `name` is for its row. */
export type Source = { name: string } & ({ path: string } | { link: string });

const isLink = (text: string): boolean => /^<?((https?|file):\/\/|#(v\d+|code)=)\S*$/i.test(text);

/** Browsers and course systems save an address in such files. */
const shortcut = /\.(url|webloc|desktop|html?)$/i;

/** The links that a file consists of, by their lines; none if it is anything else. */
function linksIn({ name, text }: SourceFile): { link: string; line: number }[] {
  if (shortcut.test(name)) {
    const [link] = /#(v\d+|code)=[^\s"<>]+/.exec(text) ?? [];
    return link ? [{ link: link.replaceAll('&amp;', '&').replace(/'$/, ''), line: 1 }] : [];
  }
  // DOS ends a file with a mark, and a spreadsheet may put quotes around a cell.
  const lines = text.replaceAll('\x1a', '').split(/\r\n?|\n/);
  const filled = lines.flatMap((line, i) =>
    line.trim() ? { link: line.trim().replace(/^["<](.*)[">]$/, '$1'), line: i + 1 } : [],
  );
  return filled.every(({ link }) => isLink(link)) ? filled : [];
}

/** A file of several links stands for as many submissions. */
export function sourcesOf(word: string): Source[] {
  if (isLink(word.trim()) && !existsSync(word)) return [{ name: word, link: word.trim() }];
  const links = linksIn({ name: word, text: attempt(() => readText(word, word)) ?? '' });
  return links.length > 1
    ? links.map(({ link, line }) => ({ name: `${word}:${line}`, link }))
    : [{ name: word, path: word }];
}

async function fromLink(link: string): Promise<SharedState> {
  const state = await decodeLink(link).catch((error: unknown) => {
    throw new Unmarkable(messageOf(error));
  });
  if (!state) throw new Unmarkable('The link holds no program. Ask for the one that Share gives.');
  return state;
}

function fromProjectFile(file: SourceFile): SharedState {
  try {
    const [first, ...others] = readProjects(file);
    if (first && others.length === 0) return first.state;
    throw new Error(`${file.name} holds ${others.length + 1} projects, not one.`);
  } catch (error) {
    throw new Unmarkable(messageOf(error));
  }
}

async function fromFile(file: SourceFile): Promise<SharedState> {
  if (!file.text.trim()) throw new Unmarkable(`${file.name} is empty.`);
  if (isProjectFile(file)) return fromProjectFile(file);
  const work = readWork(attempt(() => JSON.parse(file.text)));
  if (work) return { files: work.files };
  const [first, ...others] = linksIn(file);
  if (others.length > 0) throw new Unmarkable(`${file.name} holds several links.`);
  if (!first && shortcut.test(file.name)) throw new Unmarkable(`${file.name} holds no share link.`);
  return first ? fromLink(first.link) : { files: [file] };
}

/** The programs that no other names in a string, as `load` and `require` do. */
function outermost(programs: SourceFile[]): SourceFile[] {
  const namedBy = ({ name, text }: SourceFile): string[] =>
    tokensOf(text, 'racket')
      .filter(({ type }) => type === 'string')
      .map((token) => posix.basename(unquoted(token.text)))
      .filter((named) => named !== posix.basename(name));
  const named = new Set(programs.length > 1 ? programs.flatMap(namedBy) : []);
  return programs.filter(({ name }) => {
    const { base, name: stem } = posix.parse(name);
    return !named.has(base) && !named.has(stem);
  });
}

export interface Reading {
  /** The files of a folder that must run. */
  main: string[];
  /** The names of the teacher's own files, which a folder may hold copies of. */
  given: string[];
}

async function fromFolder(path: string, { main, given }: Reading): Promise<SharedState> {
  const folder = readFolder(path);
  const files = folder.files.filter(({ name }) => !given.includes(posix.basename(name)));
  const refusal = (reason: string): Unmarkable =>
    new Unmarkable([reason, ...folder.omissions].join(' '));
  const find = (wanted: string): string => {
    const names = files.map(({ name }) => name);
    const found = names.includes(wanted)
      ? [wanted]
      : names.filter((it) => it.endsWith(`/${wanted}`));
    if (found[0] && !found[1]) return found[0];
    throw refusal(`The folder has ${found[0] ? 'more than one' : 'no'} ${wanted}.`);
  };
  if (main.length > 0) return { files, run: main.map(find) };

  const programs = files.filter(({ name }) => isProgram(name));
  if (programs.length === 0) {
    if (files[0] && !files[1]) return fromFile(files[0]);
    throw refusal('The folder has no program, such as a .scm or .rkt file.');
  }
  const run = outermost(programs).map(({ name }) => name);
  if (run.length === 0) throw refusal('Its files all load each other. Choose one with --main.');
  const mains = run.filter((name) => posix.parse(name).name.toLowerCase() === 'main');
  return { files, run: mains.length === 1 ? mains : run };
}

export async function readSubmission(source: Source, reading: Reading): Promise<SharedState> {
  if ('link' in source) return fromLink(source.link);
  const { path } = source;
  if (attempt(() => statSync(path).isDirectory())) return fromFolder(path, reading);
  const name = basename(path);
  return fromFile({ name, text: readText(path, name) });
}
