// Finds the checks in an author's text.
//
// The text is a row of top-level forms, each of which will be one REPL entry. A form may be a check,
// hold some (in a `let`, say), or only prepare for later ones. Checks are known by their form, so
// they never go through a name that the student's program could have taken.
import type { Project } from '../engine/types.ts';
import { filesToRun } from '../share/state.ts';
import { ExerciseError, isLisp, oneLine, Script, type Form } from './forms.ts';

export const designChecks = ['check-inherits', 'check-answered-by', 'check-sends'] as const;

interface Site {
  /** Its place among all the checks of the text. */
  index: number;
  form: Form;
  /** The author's, or else the check's own text. */
  description: string;
  /** The part that computes a description, where it is not a plain string. */
  describer?: Form | undefined;
}

interface Inquiry {
  kind: (typeof designChecks)[number];
  /** A class, or an expression that sends a message. */
  subject: Form;
  /** Of a class, a message or a kind of send. */
  name: string;
}

export type Check = Site &
  (
    | { kind: 'comparison'; actual: Form; expected: Form }
    /** Any other check of rackunit's or of the teaching languages', or a whole test case. */
    | { kind: 'rackunit' }
    | Inquiry
  );

export type DesignCheck = Site & Inquiry;

export interface Entry {
  form: Form;
  checks: Check[];
  /** It defines a procedure with checks in it, which run when that is called. */
  isDefinition: boolean;
  /** The checks in the procedures that it mentions. */
  called: Check[];
}

/** Each takes a name first. */
export const namedTests = 'test-case test-equal? test-true test-false test-exn'.split(' ');

export const rackunitNames = [
  ...namedTests,
  ...`test-begin check check-equal? check-not-equal? check-eq? check-not-eq? check-eqv? check-=
    check-within check-true check-false check-not-false check-pred check-exn check-not-exn
    check-match check-regexp-match fail`.split(/\s+/),
];

export const teachingNames =
  'check-expect check-error check-satisfied check-member-of check-range'.split(' ');

/** These languages cannot load Racket's libraries. */
const withoutRackunit = ['mzscheme', 'objectlisp', 'eopl', 'eopl3'];

const definers = /^(define|defun$|defmacro$|defobfun$)/;
const checkDefiners = /^define-(simple-|binary-)?check$/;

export class Checks {
  readonly script: Script;
  readonly entries: Entry[];
  readonly all: Check[] = [];
  /** What the text defines for itself, with the kind of definition. */
  private readonly defined = new Map<string, string>();

  /** Throws an ExerciseError if the text is malformed or has no check. */
  constructor(text: string, language: string) {
    const script = (this.script = new Script('The checks', text, language));
    const forms = script.forms.flatMap((form) => this.unwrapped(form));
    for (const form of forms) this.defined.set(this.nameDefinedBy(form), script.headOf(form));
    const procedures = new Map<string, Check[]>();
    this.entries = forms.map((form) => {
      const checks = this.checksIn(form, true);
      const called = [...new Set(this.namesIn(form).flatMap((name) => procedures.get(name) ?? []))];
      const name = this.nameDefinedBy(form);
      if (name) procedures.set(name, [...checks, ...called]);
      return { form, checks, called, isDefinition: name !== '' };
    });
    if (this.all.length === 0)
      throw new ExerciseError(
        'There are no checks. Write (check "description" expression expected).',
      );
  }

  /** The name at the head of a form, unless the text has given that name a meaning of its own. */
  builtInHeadOf(form: Form): string {
    const head = this.script.headOf(form);
    return this.defined.has(head) ? '' : head;
  }

  /** A test submodule would have a scope of its own, so its forms are taken one by one instead. */
  private unwrapped(form: Form): Form[] {
    const { script } = this;
    const head = script.headOf(form);
    if (head === 'begin-for-test') return form.items.slice(1);
    const isTests = head === 'module+' && script.nameOf(form.items[1]) === 'test';
    return isTests ? form.items.slice(2) : [form];
  }

  private nameDefinedBy(form: Form): string {
    if (!definers.test(this.script.headOf(form))) return '';
    let target = form.items[1];
    while (target?.items[0]) target = target.items[0];
    return this.script.nameOf(target);
  }

  private namesIn(form: Form): string[] {
    return [this.script.nameOf(form), ...form.items.flatMap((item) => this.namesIn(item))];
  }

  private checksIn(form: Form, isTopLevel: boolean): Check[] {
    const check = this.checkAt(form, isTopLevel);
    if (check) return [this.all[this.all.push(check) - 1] as Check];
    if (checkDefiners.test(this.script.headOf(form)) || !isLisp(this.script.language)) return [];
    const parts = this.nameDefinedBy(form) ? form.items.slice(2) : form.items;
    return parts.flatMap((part) => this.checksIn(part, false));
  }

  private checkAt(form: Form, isTopLevel: boolean): Check | undefined {
    const { script } = this;
    const head = this.builtInHeadOf(form);
    const operands = form.items.slice(1);
    const [first, second, third] = operands;
    const site = (describer?: Form): Site => {
      const literal = script.stringOf(describer);
      const description = literal ?? oneLine(script.source(form));
      const index = this.all.length;
      return { index, form, description, describer: literal === undefined ? describer : undefined };
    };
    const comparison = (actual: Form, expected: Form, describer?: Form): Check => ({
      ...site(describer),
      ...{ kind: 'comparison', actual, expected },
    });

    const design = designChecks.find((name) => name === head);
    if (design) {
      const usage = `(${design} "description" ${designOperands[design]})`;
      const name = third && script.source(third).replace(/^'/, '');
      if (!second || !name || operands.length > 3 || script.stringOf(first) === undefined)
        throw script.errorAt(form, `write ${usage}`);
      if (!isTopLevel) throw script.errorAt(form, `${design} belongs at the top level`);
      return { ...site(first), kind: design, subject: second, name };
    }
    // rackunit's own `check` starts with a comparison, such as = or eq?.
    if (head === 'check' && !/[=<>?]$/.test(script.nameOf(first))) {
      if (!second || !third || operands.length > 3)
        throw script.errorAt(form, 'write (check "description" expression expected)');
      return comparison(second, third, first);
    }
    if (['check-equal?', 'check-expect'].includes(head)) {
      if (!first || !second || operands.length > (head === 'check-expect' ? 2 : 3))
        throw script.errorAt(form, `write (${head} expression expected)`);
      return comparison(first, second, third);
    }
    const isOwn = checkDefiners.test(this.defined.get(script.headOf(form)) ?? '');
    if (!isOwn && !rackunitNames.includes(head) && !teachingNames.includes(head)) return undefined;
    if (withoutRackunit.includes(script.language)) {
      // Only in Racket does this name belong to a library; elsewhere it may well be the student's.
      if (head === 'fail') return undefined;
      throw script.errorAt(form, `${script.language} has no ${head}; use check or check-equal?`);
    }
    if (head === 'fail' && script.language !== 'racket') return undefined;
    const hasMessage = operands.length > (/^check-(true|false|not-false)$/.test(head) ? 1 : 2);
    const message = hasMessage && script.stringOf(operands.at(-1)) && operands.at(-1);
    return { ...site(namedTests.includes(head) ? first : message || undefined), kind: 'rackunit' };
  }
}

/**
 * A file of tests often starts by requiring or loading the homework, under a name that no submission
 * has. If just one such file is missing, the student's own is named in its place.
 */
export function withProgramNamed(text: string, program: Project & { language: string }): string {
  const script = new Script('The checks', text, program.language);
  const stringsIn = (form: Form): Form[] => {
    if (script.stringOf(form) !== undefined) return [form];
    return /^(lib|planet)$/.test(script.headOf(form)) ? [] : form.items.flatMap(stringsIn);
  };
  const baseOf = (path = ''): string => path.replace(/^.*\//, '').replace(/\.\w+$/, '');
  const missing = script.forms
    .filter((form) => /^(require|load)$/.test(script.headOf(form)))
    .flatMap(stringsIn)
    .filter((it) =>
      program.files.every(({ name }) => baseOf(name) !== baseOf(script.stringOf(it))),
    );
  if (new Set(missing.map((it) => script.source(it))).size !== 1) return text;
  const own = JSON.stringify(filesToRun(program).at(-1));
  return missing.reduceRight((all, { from, to }) => all.slice(0, from) + own + all.slice(to), text);
}

const designOperands = {
  'check-inherits': 'class ancestor',
  'check-answered-by': 'expression class',
  'check-sends': 'expression message',
};
