import { expect, test } from 'vitest';
import { start, textOf } from '../support/engine.ts';

async function withFiles(files: Record<string, string>) {
  const { session, output } = await start('racket', '');
  const project = { files: Object.entries(files).map(([name, text]) => ({ name, text })) };
  const state = await session.run({ ...project, language: 'racket' });
  await session.dispose();
  return state.status === 'failed' ? state.error.message : textOf(output);
}

test("a file's values are printed once, and an entry may redefine a name", async () => {
  const { session, output } = await start('racket', "(define n 1) (list n 'a)");
  expect([textOf(output), textOf(output, 'value')]).toEqual(["'(1 a)\n", '']);
  output.length = 0;
  for (const entry of ['(define (f) (g))', '(define n 2) (define (g) n)', '(list (f))'])
    expect((await session.enter(entry)).status).toBe('done');
  expect([textOf(output), textOf(output, 'value').trim()]).toEqual(['', "'(2)"]);
  await session.dispose();
});

test("an entry's value prints itself, unless that fails", async () => {
  const program = `(struct tag (text) #:property prop:custom-write
    (lambda (self port mode) (write-string (tag-text self) port)))`;
  const { session, output } = await start('racket', program);
  for (const entry of ['(tag "<b>")', '(tag 1)']) await session.enter(entry);
  await session.dispose();
  expect(textOf(output, 'value').replace(/\s/g, '')).toBe('<b>#<tag>');
});

test("a program's own extras.rkt is used, and CS 5010's is stood in for", async () => {
  const using = (text: string, extras: string) =>
    withFiles({ main: `(require "extras.rkt") ${text}`, 'extras.rkt': extras });
  expect(await using('mine', '(provide mine) (define mine 1)')).toBe('1\n');
  expect(
    await using('(begin-for-test (check-error (car 1)))', '(define-syntax (begin-for-test s) s)'),
  ).toContain('1 of 1 test passed');
});

test('completion offers what a program can use', async () => {
  const { session } = await start('racket', '(define thread 1)');
  const names = await session.names();
  await session.dispose();
  expect(names).toEqual(expect.arrayContaining(['super-new', 'hash-ref', 'thread']));
  for (const name of ['set-car!', 'local-expand', 'check-equal?', 'rename'])
    expect(names).not.toContain(name);
});

test('only provided names cross files, and files cannot require each other', async () => {
  const library = '(provide shown) (define shown 1) (define kept 2)';
  const using = (text: string) =>
    withFiles({ main: `(require "b.rkt") ${text}`, 'b.rkt': library });
  expect(await using('shown')).toBe('1\n');
  expect(await using('kept')).toBe('kept is not defined');
  expect(await using('(set! shown 2)')).toBe('shown cannot be assigned here');
  expect(await withFiles({ a: '(require "b")', b: '(require "a")' })).toContain('requires itself');
});

test('calls of methods and loops in tail position take no stack', async () => {
  const program = `
    (define a% (class object% (super-new) (define/public (down n) (if (= n 0) 'done (send this hop n)))
                 (define/public (hop n [by 1]) (down (- n by)))))
    (define b% (class a% (super-new) (define/override (down n) (match n [_ (super down n)]))))
    (send (new b%) down 50000)
    (for*/sum ([i 50000] [j '(1)] #:when (odd? i)) j)`;
  const { session, output } = await start('racket', program, { limits: { stackBytes: 200_000 } });
  await session.dispose();
  expect(textOf(output)).toBe("'done\n25000\n");
});

test.each([
  ['racket', 'a', '; Notes\n#lang racket/base\n1'],
  ['racket', 'a', '#lang racket/gui\n1'],
  ['racket', 'a.rkt', '(+ 1 2)'],
  ['racket', 'a', '#lang scheme\n(define a% (class object% (super-new)))'],
  ['racket', 'a.scm', '(define a% (class object% (super-new)))'],
  ['racket', 'a', '(define a% (class object% (super-make-object))) (new a%)'],
  ['racket', 'a', '(struct dot (x) #:transparent)'],
  ['mzscheme', 'a.scm', '(define a% (class object% (super-instantiate ())))'],
  ['mzscheme', 'a', '(require (lib "class.ss")) (define a% (class object%))'],
  ['racket', 'a.ss', '(module a racket 1)'],
  ['racket', 'a.ss', '#lang scheme\n(provide b) (define b 1)'],
  ['mzscheme', 'a.ss', '(module a mzscheme (define b 1))'],
  ['berkeley', 'a.rkt', '#lang racket\n(require berkeley)\n(first (quote word))'],
  ['berkeley', 'a.rkt', '#lang simply-scheme\n1'],
  [
    'berkeley',
    'a',
    "(define (send object message) (object message)) (define (new class) (class 'new))",
  ],
  ['scheme', 'a.rkt', '#lang sicp\n1'],
])('%s is chosen for %s with %s', async (language, name, text) => {
  const { session } = await start('racket', '');
  expect(await session.detectLanguage({ name, text })).toBe(language);
  await session.dispose();
});
