// What is decided for a course's files: their language, their modules and their library copies.
import { expect, test } from 'vitest';
import { LocalSession } from '../../web/engine/session.ts';
import type { Output } from '../../web/engine/types.ts';
import { engines, textOf } from '../support/engine.ts';

async function run(files: Record<string, string>, language?: string, entries: string[] = []) {
  const output: Output[] = [];
  const session = new LocalSession(engines, (item) => output.push(item));
  const all = Object.entries(files).map(([name, text]) => ({ name, text }));
  let state = await session.run({ files: all, language }, { echo: false });
  for (const entry of entries) state = await session.enter(entry);
  const snapshot = await session.snapshot({});
  await session.dispose();
  const warnings = output.flatMap((item) => ('warning' in item ? [item.warning] : []));
  return { status: state.status, printed: textOf(output), warnings, snapshot };
}

test.each([
  ['(display (* 2 1/3))', 'scheme'],
  ["(display '(1/3)) (display -2/3)", 'scheme'],
  ["(display '(born 3/4))", 'berkeley'],
  ['(display (quote (3/4)))', 'berkeley'],
  ['(define 1/2 0.5) (display 1/2)', 'berkeley'],
  ['(display "1/2") ; 1/2', 'berkeley'],
  ["(define (f) 1/2) (word 'a 'b)", 'berkeley'],
  ["(define (f) 1/2) (bf 'ab)", 'berkeley'],
  ["(define (f) 1/2) (list (first 'ab))", 'berkeley'],
  ['(define (f) 1/2) (list (last "ab"))', 'berkeley'],
  ["(define (f) 1/2) (define (initial w) (first w)) (initial 'ab)", 'berkeley'],
  ["(define (f) 1/2) (map bl '(ab cd))", 'berkeley'],
  ["(* 1/2 (first '(1 2)))", 'scheme'],
  ['(define (f xs) (* 1/2 (last xs))) (f (list 1 2))', 'scheme'],
])('%s is %s', (text, language) => {
  expect(engines.current().detectLanguage('main.scm', text)).toBe(language);
});

test('the default language warns at the first division that loses a fraction', async () => {
  const { printed, warnings } = await run({
    main: '(/ 4 2) (/ 1.0 4)\n(display (/ 1 4))\n(/ 1 8)',
  });
  expect(printed).toBe('0.25');
  expect(warnings).toMatchObject([
    { location: { line: 2 }, hint: expect.stringContaining('#lang scheme') },
  ]);
});

test.each([
  ['(/ 1 4)', 'berkeley'],
  ['#lang berkeley\n(/ 1 4)', undefined],
  ['(se (/ 1 4))', undefined],
])('%j in %s was meant to have no fractions', async (main, language) => {
  expect(await run({ main }, language)).toMatchObject({ status: 'done', warnings: [] });
});

const sicp = (text: string) => `#lang sicp\n${text}`;

test('a module may lean on a later file and on the main one, with warnings', async () => {
  const { printed, warnings } = await run({
    main: sicp('(#%require "a" "b") (define (own) 2) (display (total))'),
    a: sicp('(#%provide total) (define (total) (+ (later) (own)))'),
    b: sicp('(define (later) 1)'),
  });
  expect(printed).toBe('3');
  expect(warnings.map(({ message }) => message.split(',')[0]).sort()).toEqual([
    'later is defined in b',
    'own is defined in main',
  ]);
});

test('modules that require each other run once', async () => {
  const { printed, status } = await run({
    main: sicp('(#%require "a") (display (f))'),
    a: sicp('(#%require "b") (#%provide f) (display "a") (define (f) (g))'),
    b: sicp('(#%require "a") (#%provide g) (display "b") (define (g) 1)'),
  });
  expect([status, printed]).toEqual(['done', 'ba1']);
});

test("a REPL entry's definition leaves a module's variable alone", async () => {
  const files = {
    main: sicp('(#%require "a")'),
    a: sicp('(#%provide peek) (define n 1) (define (peek) n)'),
  };
  const { printed } = await run(files, undefined, ['(define n 2)', '(display (list n (peek)))']);
  expect(printed).toBe('(2 1)');
});

test("a module's private variable is drawn with the name of its file", async () => {
  const { snapshot } = await run({
    main: sicp('(#%require "a") (define n 2)'),
    a: sicp('(define n 1) (define m 3)'),
  });
  for (const name of ['n (a)', 'n', 'm'])
    expect(JSON.stringify(snapshot)).toContain(`"name":"${name}"`);
});

test('literals stay apart in a program that changes strings', async () => {
  const main = sicp('(define a "x") (string-set! a 0 #\\y) (display "x")');
  expect((await run({ main })).printed).toBe('x');
});

test.each([
  ['explorin.scm', '(add-signal-handler! 2 car)', 1, ''],
  ['words.scm', "(if (equal? 'foo (symbol->string 'foo)) (error 1) 2)", 1, ''],
  ['explorin.scm', '', 0, 'ran'],
])('a changed %s with %j', async (name, text, count, printed) => {
  const result = await run(
    { main: `(load "${name}")`, [name]: `(display "ran") ${text}` },
    'berkeley',
  );
  expect(result).toMatchObject({ status: 'done', printed });
  expect(result.warnings).toHaveLength(count);
});

const needsStk = '(define (text p) (uncode (procedure-body p))) (display "ran")';

test("a main file that holds concurrency.scm's forms runs", async () => {
  expect(await run({ main: needsStk }, 'berkeley')).toMatchObject({ printed: 'ran', warnings: [] });
});

test('a loaded one is passed over, but not in silence', async () => {
  const { printed, warnings } = await run({ main: '(load "mine")', mine: needsStk }, 'berkeley');
  expect(printed).toBe('');
  expect(warnings).toMatchObject([{ location: { file: 'mine' } }]);
});

test.each(['scheme', 'berkeley'])('random-seed repeats the numbers in %s', async (language) => {
  const main =
    '(define (roll) (random-seed 5) (list (random 100) (random 100))) (display (list (roll) (roll)))';
  expect((await run({ main }, language)).printed).toBe('((38 11) (38 11))');
});

test('#%require warns of a library that Consbox lacks, and of no other', async () => {
  const { status, warnings } = await run({
    main: sicp(
      '(#%require sicp r5rs (only racket/base random) rackunit)\n(#%require (only plot/no-gui points))',
    ),
  });
  expect(status).toBe('done');
  expect(warnings).toMatchObject([
    { message: expect.stringContaining('plot/no-gui'), location: { line: 3 } },
  ]);
});
