// Reads an author's checks and questions into forms, with the editor's own readers. Nothing here
// evaluates anything: the forms are only taken apart, and given to the engine as text.
import { modeFor } from '../editor/modes/index.ts';
import { groupForms, type Form } from '../editor/modes/lisp-forms.ts';
import type { Range, Token } from '../editor/modes/syntax.ts';

export type { Form };

/** A mistake of the exercise's author, rather than of the student. */
export class ExerciseError extends Error {}

/** Whether the language is written in brackets. The others are EOPL's. */
export const isLisp = (language: string): boolean => modeFor(language).lineComment.startsWith(';');

export function unquoted(literal: string): string {
  const escapes: Record<string, string> = { n: '\n', t: '\t' };
  return literal.replace(/^["“]|["”]$/g, '').replace(/\\(.)/gs, (_, c: string) => escapes[c] ?? c);
}

export const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The words and signs of a text, without its comments. */
export const tokensOf = (text: string, language: string): Token[] =>
  modeFor(language)
    .read(text)
    .tokens.filter(({ type, ignored }) => type !== 'comment' && !ignored);

/** EOPL has no strings, so each is read as a name of the same length. */
const withoutStrings = (text: string): string =>
  text.replace(/%.*|"(?:[^"\\\n]|\\.)*"/g, (it) => (it[0] === '%' ? it : 's'.repeat(it.length)));

/** One of the author's texts, such as the checks. */
export class Script {
  readonly forms: Form[];

  /** `title` starts each complaint, as in "The checks". */
  constructor(
    readonly title: string,
    readonly text: string,
    readonly language: string,
  ) {
    const readable = isLisp(language) ? text : withoutStrings(text);
    const { tokens } = modeFor(language).read(readable);
    const stray = tokens.find(({ type, partner }) => /^(open|close)$/.test(type) && !partner);
    if (stray) {
      const fault = stray.type === 'open' ? 'is never closed' : 'closes nothing';
      throw this.errorAt(stray, `this ${stray.text} ${fault}`);
    }
    this.forms = isLisp(language)
      ? groupForms(tokens, text.length).topLevel
      : this.infixForms(readable, { from: 0, to: text.length }, true);
  }

  source({ from, to }: Range): string {
    return this.text.slice(from, to);
  }

  /** A name as the language compares it; otherwise ''. */
  nameOf(form: Form | undefined): string {
    const isWord = form && form.to - form.from === form.token.text.length;
    const isName = isWord && /^(name|keyword|definition)$/.test(form.token.type);
    return isName ? modeFor(this.language).fold(this.source(form)) : '';
  }

  headOf(form: Form): string {
    return form.isData ? '' : this.nameOf(form.items[0]);
  }

  stringOf(form: Form | undefined): string | undefined {
    const source = form && this.source(form);
    return source && /^["“]/.test(source) ? unquoted(source) : undefined;
  }

  lineOf({ from }: Range): number {
    return this.text.slice(0, from).split('\n').length;
  }

  errorAt(place: Range, problem: string): ExerciseError {
    return new ExerciseError(`${this.title}, line ${this.lineOf(place)}: ${problem}.`);
  }

  /** The classes and expressions in a range. An outermost one in brackets has its parts as items. */
  private infixForms(readable: string, { from, to }: Range, opens: boolean): Form[] {
    const syntax = modeFor(this.language).read(readable.slice(from, to));
    return syntax.tokens.flatMap((token): Form | [] => {
      const found = syntax.formAt(token.from);
      if (found?.from !== token.from) return [];
      const range = { from: from + found.from, to: from + found.to };
      const inside = { from: range.from + 1, to: range.to - 1 };
      const items = opens && token.type === 'open' ? this.infixForms(readable, inside, false) : [];
      return { ...range, token, items, isData: false };
    });
  }
}
