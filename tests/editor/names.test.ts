import { describe, expect, test } from 'vitest';
import { completionsAt, signatureAt } from '../../web/editor/modes/completions.ts';
import { modeFor } from '../../web/editor/modes/index.ts';
import { engines, start } from '../support/engine.ts';

/** The cursor is at ‸. */
function read(language: string, marked: string) {
  const mode = modeFor(language);
  const text = marked.replace('‸', '');
  return { mode, text, syntax: mode.read(text), position: marked.indexOf('‸') };
}

describe('completion', () => {
  test.each([
    ['scheme', '(set-c‸', ['(set-car! pair value)', '(set-cdr! pair value)']],
    ['scheme', '(define (reverse-all a\n  b) 1) (rev‸', ['(reverse-all a b)', '(reverse list)']],
    [
      'scheme',
      '(define zip (lambda all 1)) (define zap 1) z‸',
      ['zap', '(zip . all)', '(zero? number)'],
    ],
    ['scheme', '(define (carry) 1) (car‸', ['(car pair)', '(carry)']],
    ['scheme', '(define total 1) total‸', []],
    ['scheme', '#;(define (zip) 1) (zi‸', []],
    ['scheme', '"set-c‸"', []],
    ['scheme', '; set-c‸', []],
    ['scheme', '(define (set-c‸', []],
    ['scheme', '(from-th‸', ['from-the-repl']],
    ['berkeley', "(define-class (pot) (method (Boil time) 1)) (ask p 'BOI‸", ['(Boil time)']],
    ['racket', '(class a (define/public (boil [time 1]) 1)) (send p boi‸', ['(boil [time 1])']],
    ['objectlisp', '(defobfun (boil pot) (&key* time) 1) (boi‸', ['(boil &key* time)']],
    ['eopl', 'class a extends object method boil(a, b) 1 send p boi‸', ['boil(a, b)']],
    ['eopl', 'list(1,inst‸', ['instanceof(object, class)']],
    ['eopl3', 'list(1,inst‸', []],
  ])('%s: %j', (language, marked, expected) => {
    const { mode, text, syntax, position } = read(language, marked);
    const [typed] = mode.lastName.exec(text.slice(0, position))!;
    const offers = completionsAt(mode, syntax, position, typed, ['from-the-repl']);
    expect(offers.map(({ name, signature }) => signature || name)).toEqual(expected);
  });
});

describe('the signature of a name', () => {
  test.each([
    ['scheme', '(‸cons 1 2)', '(cons first rest)'],
    ['scheme', '(cons‸ 1 2)', undefined],
    ['scheme', "'‸cons", undefined],
    ['scheme', '(define (cons a) 1) (con‸s 1)', '(cons a)'],
    ['berkeley', "(define-class (pot) (method (boil time) 1)) (ask p 'bo‸il)", '(boil time)'],
  ])('%s: %j', (language, marked, expected) => {
    const { mode, syntax, position } = read(language, marked);
    expect(signatureAt(mode, syntax, position)?.signature).toBe(expected);
  });
});

describe('the form at the cursor', () => {
  test.each([
    ['scheme', '(a) (b (c‸)) (d)', '(b (c))'],
    ['scheme', '(a)‸(b)', '(a)'],
    ['scheme', "(a)\n‸'(b)", "'(b)"],
    ['scheme', '(a) ; note‸\n(b)', '(a)'],
    ['scheme', '(a) (b ‸', '(b '],
    ['scheme', '; nothing‸', undefined],
    ['eopl', 'class a extends b field‸ c\nnew a()', 'class a extends b field c'],
    ['eopl', 'class a extends b method m() q (f‸ 4)', '(f 4)'],
  ])('%s: %j', (language, marked, expected) => {
    const { text, syntax, position } = read(language, marked);
    const form = syntax.formAt(position);
    expect(form && text.slice(form.from, form.to)).toBe(expected);
  });
});

/** These mean something only inside another form or after a `require`, so the engine does not list them. */
const contextual = `self parent instance-vars class-vars method initialize default-method obj-name
  class-name shadowed-exist all-defined-out struct-out rename-out only-in prefix-in syntax-parse
  syntax-parser define-syntax-parser define-syntax-class define-splicing-syntax-class with-syntax*
  define-syntax-parse-rule define-simple-macro define-syntax-parameter syntax-parameterize
  define-macro define-datatype cases`.split(/\s+/);

describe.each(engines.current().languages())('the vocabulary of %s', (language) => {
  test('has every name that the engine has, and none that it lacks', async () => {
    const { session } = await start(
      language,
      language === 'racket'
        ? '#lang racket\n(require rackunit (only-in 2htdp/universe big-bang))'
        : '0',
    );
    const { builtIns, fold } = modeFor(language);
    const names = (await session.names()).map(fold);
    await session.dispose();
    expect(names.filter((name) => !builtIns().has(name))).toEqual([]);
    expect(
      [...builtIns().keys()].filter((name) => ![...names, ...contextual].includes(name)),
    ).toEqual([]);
  });
});
