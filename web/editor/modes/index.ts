import { isLanguage, type LanguageName } from '../../engine/languages.ts';
import { berkeley } from '../vocabulary/berkeley.ts';
import { classes, mzscheme } from '../vocabulary/classes.ts';
import { eopl, eopl3 } from '../vocabulary/eopl.ts';
import { commonLisp, objectlisp } from '../vocabulary/objectlisp.ts';
import { racketExtras } from '../vocabulary/racket-extras.ts';
import { racket } from '../vocabulary/racket.ts';
import { scheme, schemeOnly, sicp } from '../vocabulary/scheme.ts';
import { eoplMode } from './eopl.ts';
import type { Dialect } from './lisp-tokens.ts';
import { lispMode } from './lisp.ts';
import type { Mode } from './syntax.ts';

const standard: Dialect = { foldsCase: false, constants: /^#/, numbers: 'complex' };
const plt: Dialect = { ...standard, hasPltSyntax: true, hasSharpQuote: true };
const stk: Dialect = { foldsCase: true, constants: /^:/, numbers: 'decimal' };
const lisp: Dialect = {
  foldsCase: true,
  constants: /^[:&]|^(?:t|nil)$/i,
  numbers: 'rational',
  hasSharpQuote: true,
};

const makers: Record<LanguageName, () => Mode> = {
  scheme: () => lispMode(standard, [scheme, sicp, schemeOnly]),
  berkeley: () => lispMode(stk, [scheme, sicp, berkeley]),
  mzscheme: () => lispMode(plt, [scheme, classes, mzscheme]),
  racket: () => lispMode({ ...plt, hasSharpQuote: true }, [scheme, classes, racket, racketExtras]),
  objectlisp: () => lispMode(lisp, [commonLisp, objectlisp]),
  eopl: () => eoplMode(eopl),
  eopl3: () => eoplMode(eopl3),
};
const made: Partial<Record<LanguageName, Mode>> = {};

/** Text in an unknown language is edited as standard Scheme. */
export function modeFor(language: string): Mode {
  const name = isLanguage(language) ? language : 'scheme';
  return (made[name] ??= makers[name]());
}
