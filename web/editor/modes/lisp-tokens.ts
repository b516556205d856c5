// Splits text as engine/syntax/lexer.cpp does, but never fails: unfinished tokens run to the end.
import type { Token, TokenType } from './syntax.ts';

export interface Dialect {
  foldsCase: boolean;
  /** Names that stand for themselves. */
  constants: RegExp;
  hasRatios: boolean;
  /** Braces are brackets, and `#&` and `#hash` are prefixes. */
  hasPltSyntax?: boolean;
}

export function nameCharacterOf({ hasPltSyntax }: Dialect): string {
  return String.raw`[^\s\u200b()[\]";'\x60,‘’‚′“”„″|${hasPltSyntax ? '{}\\\\' : ''}]`;
}

type Rule = [TokenType, RegExp];

const blank = /[\s\u200b]*/y;
const pltRules: Rule[] = [
  ['open', /\{|#\[|#hash(?:eqv?)?[([{]/y],
  ['close', /\}/y],
  ['punctuation', /#[&`]|#,@?/y],
];

function rulesOf(dialect: Dialect): Rule[] {
  const nameCharacter = nameCharacterOf(dialect);
  const escape = dialect.hasPltSyntax ? String.raw`\\[^]|` : '';
  return [
    ...(dialect.hasPltSyntax ? pltRules : []),
    ['open', /[([]|#(?:u8)?\(/iy],
    ['close', /[)\]]/y],
    ['comment', /;.*|#lang\s.*|#![/ ].*|#!(?:(?:no-)?fold-case|r7rs)/y],
    ['punctuation', /['`‘’‚′]|,@?|#[;'‘’]|#\d+=/y],
    ['string', /"(?:[^"\\]+|\\[^]?)*"?|[“”„″](?:[^"“”″\\]+|\\[^]?)*["“”″]?/y],
    ['constant', new RegExp(String.raw`#\\(?:[\p{L}\p{N}]${nameCharacter}*|[^]?)`, 'uy')],
    ['name', new RegExp(String.raw`(?:${escape}${nameCharacter}+|\|(?:[^|\\]+|\\[^]?)*\|?)+`, 'y')],
  ];
}

const real = String.raw`(?:\d+/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[edfsl][+-]?\d+)?|(?<=[+-])(?:inf|nan)\.0)`;
const decimal = `[+-]?${real}(?:@[+-]?${real})?|(?:[+-]?${real})?[+-]${real}?i`;
const number = new RegExp(
  String.raw`^(?:(?:#[eid]){0,2}(?:${decimal})|(?:#[ei])?#[box](?:#[ei])?[+-]?[\da-f/]+)$`,
  'i',
);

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
  if (number.test(text) && (dialect.hasRatios || !text.includes('/'))) return 'number';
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
