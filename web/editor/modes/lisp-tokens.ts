// Splits text as engine/syntax/lexer.cpp does, but never fails: unfinished tokens run to the end.
import { blanks, type Token, type TokenType } from './syntax.ts';

export interface Dialect {
  foldsCase: boolean;
  /** Names that stand for themselves. */
  constants: RegExp;
  /** The widest kind of number that can be written. */
  numbers: keyof typeof numberSyntax;
  /** `#'` is a prefix. */
  hasSharpQuote?: boolean;
  /** Braces are brackets, and `#&`, `#hash` and the `#` of a byte string are prefixes. */
  hasPltSyntax?: boolean;
}

export function nameCharacterOf({ hasPltSyntax }: Dialect): string {
  return String.raw`[^${blanks}()[\]";'\x60,‘’‚′“”„″|${hasPltSyntax ? '{}\\\\' : ''}]`;
}

type Rule = [TokenType, RegExp];

const blank = new RegExp(`[${blanks}]*`, 'y');
const pltRules: Rule[] = [
  ['open', /\{|#\[|#\d+[([]/y],
  ['string', /#<<(.*)(?:[^]*?\n\1(?=\n|$)|[^]*)/y],
  ['close', /\}/y],
  ['punctuation', /#[&`]|#,@?|#hash(?:eqv?)?|#(?=")/y],
  ['comment', /#cs/y],
];

function rulesOf(dialect: Dialect): Rule[] {
  const nameCharacter = nameCharacterOf(dialect);
  const escape = dialect.hasPltSyntax ? String.raw`\\[^]?|` : '';
  return [
    ...(dialect.hasPltSyntax ? pltRules : []),
    ...(dialect.hasSharpQuote ? [['punctuation', /#['‘’]/y] satisfies Rule] : []),
    ['open', /[([]|#(?:u8)?\(/iy],
    ['close', /[)\]]/y],
    ['comment', /(?:;|#![/ ])[^\n]*|#!(?:(?:no-)?fold-case|r7rs)/y],
    // A comment that starts on the `#lang` line may end on another.
    ['comment', /#lang[ \t\u00a0](?:(?!#[|;])[^\n;])*/y],
    ['punctuation', /['`‘’‚′]|,@?|#;|#\d+=/y],
    ['constant', /#\d+#/y],
    ['string', /"(?:[^"\\]+|\\[^]?)*"?|[“”„″](?:[^"“”″\\]+|\\[^]?)*["“”″]?/y],
    ['constant', new RegExp(String.raw`#\\(?:[\p{Alpha}\p{Nd}]${nameCharacter}*|[^]?)`, 'uy')],
    ['constant', new RegExp(`#(?:t|true|f|false)(?!${nameCharacter})`, 'iy')],
    ['name', new RegExp(String.raw`(?:${escape}${nameCharacter}+|\|(?:[^|\\]+|\\[^]?)*\|?)+`, 'y')],
  ];
}

const decimal = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[edfsl][+-]?\d+)?`;
const rational = String.raw`(?:\d+/0*[1-9]\d*|${decimal})`;
const real = String.raw`(?:${rational}|(?<=[+-])(?:inf|nan)\.0)`;
const complex = `${real}(?:@[+-]?${real}|[+-]${real}?i)?|(?<=[+-])${real}?i`;
/** A word with a radix or an exactness before it is either a number or a mistake. */
const prefixed = String.raw`(?:#[bodxei]){1,2}[\da-f.+-][\w.+/@-]*`;

const signed = (magnitude: string): RegExp =>
  new RegExp(`^(?:[+-]?(?:${magnitude})|${prefixed})$`, 'i');
const numberSyntax = {
  decimal: signed(decimal),
  rational: signed(rational),
  complex: signed(complex),
};

function endOfMatch(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function endOfBlockComment(text: string, from: number): number {
  const marks = /#\||\|#/g;
  marks.lastIndex = from;
  for (let depth = 0, mark; (mark = marks.exec(text));) {
    depth += mark[0] === '#|' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return text.length;
}

function scan(text: string, from: number, rules: Rule[]): [TokenType, number] {
  if (text.startsWith('#|', from)) return ['comment', endOfBlockComment(text, from)];
  for (const [type, pattern] of rules) {
    const to = endOfMatch(pattern, text, from);
    if (to !== undefined) return [type, to];
  }
  return ['invalid', from + 1];
}

function typeOfWord(text: string, dialect: Dialect): TokenType {
  if (numberSyntax[dialect.numbers].test(text)) return 'number';
  return text.startsWith('#') || dialect.constants.test(text) ? 'constant' : 'name';
}

export function lispTokens(text: string, dialect: Dialect): Token[] {
  const rules = rulesOf(dialect);
  const tokens: Token[] = [];
  for (let position = 0; ;) {
    const from = endOfMatch(blank, text, position) ?? position;
    if (from === text.length) return tokens;
    const [type, to] = scan(text, from, rules);
    const spelling = text.slice(from, to);
    const exactType = type === 'name' ? typeOfWord(spelling, dialect) : type;
    tokens.push({ type: exactType, from, to, text: spelling });
    position = to;
  }
}
