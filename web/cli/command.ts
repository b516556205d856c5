import { readFileSync } from 'node:fs';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { decodeText } from '../engine/decode.ts';
import type { SourceFile } from '../engine/types.ts';

export interface Command {
  usage: string;
  summary: string;
  /** Gives the exit status. */
  run(words: string[]): number | Promise<number>;
}

/** A wrong call of the command, which ends with status 2. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<T extends Options> = ReturnType<
  typeof parseArgs<{ options: T; allowPositionals: true }>
>;

export function parseWords<T extends Options>(
  words: string[],
  options: T,
  files: { least: number; most: number },
): Parsed<T> {
  let parsed: Parsed<T>;
  try {
    parsed = parseArgs({ args: words, options, allowPositionals: true });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_PARSE_ARGS_UNKNOWN_OPTION') throw new UsageError(message);
    // Node's own message goes on to advise on files whose names start with a dash.
    const lenient: ParseArgsConfig = { args: words, options, strict: false, tokens: true };
    const [unknown] = (parseArgs(lenient).tokens ?? []).flatMap((token) =>
      token.kind === 'option' && !Object.hasOwn(options, token.name) ? [token.rawName] : [],
    );
    throw new UsageError(`Unknown option '${unknown}'`);
  }
  if (parsed.positionals.length < files.least) throw new UsageError('a file is needed');
  const extra = parsed.positionals[files.most];
  if (extra !== undefined) throw new UsageError(`${extra} is one argument too many`);
  return parsed;
}

export function wholeNumber(option: string, text: string, most = Number.MAX_SAFE_INTEGER): number {
  if (!/^\d+$/.test(text) || Number(text) > most) {
    throw new UsageError(
      `${option} takes a whole number${most < Number.MAX_SAFE_INTEGER ? ` up to ${most}` : ''}, not ${text}`,
    );
  }
  return Number(text);
}

export function oneOf<T extends string>(option: string, word: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === word);
  if (choice) return choice;
  const all = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
  throw new UsageError(`${option} takes ${all}, not ${word}`);
}

export function whyUnreadable(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const reasons: Record<string, string> = {
    ENOENT: 'there is no such file',
    EISDIR: 'it is a folder',
  };
  return reasons[code] ?? message;
}

export function readSource(name: string): SourceFile {
  try {
    return { name, text: decodeText(readFileSync(name)) };
  } catch (error) {
    throw new UsageError(`cannot read ${name}: ${whyUnreadable(error)}`);
  }
}
