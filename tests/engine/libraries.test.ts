// The table in engine/libraries.js, and the forms that reach it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesOf, words } from '../../build-wasm/libraries.js';
import { libraries } from '../../engine/libraries.js';
import { LocalSession } from '../../web/engine/session.ts';
import type { Output } from '../../web/engine/types.ts';
import { engines, errorOf, start, textOf } from '../support/engine.ts';
import { root } from '../support/paths.ts';

const engine = join(root, 'engine');
const filesEnding = (ending: string) =>
  readdirSync(engine, { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith(ending),
  );

async function printed(language: string | undefined, text: string, files = {}) {
  const output: Output[] = [];
  const session = new LocalSession(engines, (item) => output.push(item));
  const all = Object.entries<string>({ main: text, ...files }).map(([name, text]) => ({
    name,
    text,
  }));
  const state = await session.run({ files: all, language }, { echo: false });
  await session.dispose();
  return textOf(output) + (state.status === 'failed' ? state.error.message : '');
}

test('every Scheme file belongs to a library', () => {
  expect([...new Set(libraries.flatMap(filesOf))].sort()).toEqual(filesEnding('.scm').sort());
});

test.each(
  libraries.filter(
    ({ names, base, exports }) => exports && names[0] !== '%' && base !== '%prelude',
  ),
)('$names defines all that it exports', async ({ names, exports }) => {
  const { session } = await start('racket', `(require ${words(names)[0]})`);
  // `#%module-begin` is for the module system, and cannot be written.
  for (const entry of words(exports).filter((name) => !name.startsWith('#'))) {
    const state = await session.enter(entry.split('=>')[0]!);
    // A macro's name is no expression.
    expect(state.status === 'failed' ? state.error.kind : 'syntax', entry).toBe('syntax');
  }
  await session.dispose();
});

/** For each procedure or constant, the files that define it. `(%named 'new old)` only renames. */
function definitions() {
  const places = new Map<string, string[]>();
  const patterns = {
    '.scm': /^\(define \(?([^\s)%]+)(?=[\s)])(?! \(%named '\S+ [^\s(]+\)\))/gm,
    '.cpp': /\{"([^\s"%]+)", \d+, (?:\d+|Primitive::any),/g,
  };
  for (const [ending, pattern] of Object.entries(patterns)) {
    // ObjectLisp and EOPL keep their operators apart from Scheme's names.
    for (const path of filesEnding(ending).filter((path) => !/objectlisp|eopl/.test(path))) {
      for (const [, name] of readFileSync(join(engine, path), 'utf8').matchAll(pattern))
        places.set(name!, [...(places.get(name!) ?? []), path]);
    }
  }
  return places;
}

/** Names that dialects give to different procedures, by the folder of each further definition. */
const homonyms = {
  // STk's and the course's, several of which take words as well as lists.
  'languages/berkeley/': `error object? subset? get put read-line assoc count force equal? load
    remove first last list-head every stream-cdr`,
  // An exact zero stays exact.
  'languages/racket/numbers': 'expt quotient remainder modulo',
  'languages/racket/library/numbers': 'atan',
  // MzScheme 200's exceptions are no structures, and its tables take flags and thunks.
  'languages/mzscheme/': 'exn? exn-message make-hash-table hash-table-get',
  // These take keywords or optional arguments, check more, or ask values to print and compare.
  'languages/racket/': `read-line member assoc open-output-file make-vector write-string raise
    make-parameter map for-each equal? display write call-with-output-file with-output-to-file
    remove append-map sort last format`,
  // Racket's streams are not the book's pairs.
  'library/fetched/': `empty-stream stream? stream->list stream-for-each stream-tail stream-ref
    stream-append stream-map stream-filter`,
  // Pretty Big's tables and the teaching languages' lists are not STk's.
  'library/fetched/lang/': 'make-hash-table member?',
  // Racket's own drawing libraries share these names with each other, and with R7RS.
  'library/fetched/2htdp/': 'frame beside square make-color make-pen',
  // A window's handles events, and a generator's gives a value.
  'library/fetched/racket/gui/': 'yield',
  // SRFI 1's take several lists, or other arguments than the book's and STk's.
  'library/fetched/srfi/': 'iota fold fold-right reduce any every list-index delete',
  // PLT's differ from MIT's.
  'classes/': 'first remove',
  // These also work with the book's limits and tables.
  'library/borrowed/': 'random make-hash hash-has-key? hash-ref',
};

test('each procedure is defined once, unless dialects give its name different meanings', () => {
  const places = definitions();
  expect(places.get('andmap')).toEqual(['classes/library/general.scm']);
  expect(places.get('hash-count')).toEqual(['languages/racket/data.cpp']);
  for (const [folder, names] of Object.entries(homonyms)) {
    for (const name of words(names)) {
      const paths = places.get(name) ?? [];
      const own = paths.findIndex((path) => path.startsWith(folder));
      expect(own >= 0 && paths.length > 1, `${name} in ${folder} is a homonym`).toBe(true);
      paths.splice(own, 1);
    }
  }
  expect([...places].filter(([, paths]) => paths.length > 1)).toEqual([]);
});

test.each([
  "(andmap < '(1 2) '(3 4))|#t",
  "(ormap > '(1 5) '(3 4))|#t",
  '((compose - +) 1 2)|-3',
  '((compose list values) 1 2)|(1 2)',
  "(foldl list 0 '(1 2) '(3 4))|(2 4 (1 3 0))",
  "(foldr list 0 '(1 2) '(3 4))|(1 3 (2 4 0))",
  "(take '(1 2 . 3) 2)|(1 2)",
  '(hash-ref (make-hash (list (cons 1 2))) 1)|2',
  '(begin (println \'a) (printf "~v ~x" \'(1) 255) "")|\'a\n\'(1) ff',
])('%s is the same in each language that has it from Racket', async (row) => {
  const [expression, result] = row.split('|');
  for (const opening of [
    '#lang racket',
    '#lang sicp\n(#%require racket/base)',
    '#lang racket\n(require berkeley)',
  ])
    expect(await printed(undefined, `${opening}\n(display ${expression})`), opening).toBe(result);
});

test.each([
  ['racket', '(require data/queue)', 'make-queue'],
  ['racket', '(require (rename-in (lib "data/queue") [make-queue fresh]))', 'fresh'],
  ['racket', '(import (prefix (data queue) q:))', 'q:make-queue'],
  ['scheme', '(import (rename (data queue) (make-queue fresh)))', 'fresh'],
  ['scheme', '(#%require data/queue)', 'make-queue'],
  ['scheme', '(#%require (rename data/queue fresh make-queue))', 'fresh'],
  ['scheme', '(#%require (prefix q: (all-except data/queue queue?)))', 'q:make-queue'],
  ['berkeley', '(require (only-in data/queue make-queue))', 'make-queue'],
])('%s finds a library through %s', async (language, form, name) => {
  expect(await printed(language, `${form} (display (procedure? ${name}))`)).toBe('#t');
  expect(await errorOf(language, name)).toMatchObject({ kind: 'unbound' });
});

test("a program's own library file wins over a built-in library", async () => {
  const own =
    '(define-library (data queue) (export make-queue) (import (scheme base)) (begin (define make-queue 7)))';
  expect(
    await printed('scheme', '(import (data queue)) (display make-queue)', {
      'data/queue.sld': own,
    }),
  ).toBe('7');
});

test.each([
  ['scheme', '(import (%base))', 'there is no library'],
  ['scheme', '(import (scheme list))', 'there is no library'],
  ['racket', '(require %borrowed)', 'does not have the library'],
  ['racket', '(require scheme:base)', 'does not have the library'],
  ['mzscheme', '(require data/queue)', 'does not have the library'],
  ['mzscheme', '(import (data queue)) (make-queue)', "cannot use Racket's libraries"],
])('%s refuses %s', async (language, text, message) => {
  expect((await errorOf(language, text)).message).toContain(message);
});

test('an unbound name is traced to its library', async () => {
  expect((await errorOf('racket', '(make-queue)')).hint).toContain('(require data/queue)');
});

test("borrowed table procedures and the language's own work on each other's tables", async () => {
  const text = `(#%require racket)
    (define borrowed (make-hash '((a . 1)))) (hash-table-set! borrowed 'b 2)
    (define own (make-equal-hash-table)) (hash-set! own 'c 3)
    (display (list (hash-ref borrowed 'a) (hash-ref borrowed 'b) (hash-table-ref/default own 'c 0)))`;
  expect(await printed('scheme', text)).toBe('(1 2 3)');
});

test.each([
  ['scheme', '(#%require racket/list)', '(#%require rackunit)'],
  ['berkeley', '(require berkeley) (require racket/list)', '(require berkeley) (require rackunit)'],
])(
  "in %s, requiring rackunit leaves a borrowed test-case's steps alone",
  async (language, ...openings) => {
    const ends = [];
    for (const opening of openings) {
      const { session } = await start(
        language,
        `${opening} (test-case "sum" (check-equal? (+ 1 1) 2))`,
      );
      ends.push((await session.step({ to: 'end' }, { belowTheLine: true })).step);
      await session.dispose();
    }
    expect(ends[1]).toBe(ends[0]);
  },
);

test.each([
  ['(#%require (only racket/list range)) (display (range 2))', '(0 1)'],
  ['(#%require (prefix r: racket/base)) (r:displayln 1)', '1\n'],
  ['(#%require (rename racket/base plus-one add1)) (display (plus-one 1))', '2'],
  [
    "(#%require rackunit) (define (f) (test-suite 1)) (define (test-suite x) 'own) (display (f))",
    'own',
  ],
])('#lang sicp runs %s', async (text, output) => {
  expect(await printed(undefined, `#lang sicp\n${text}`)).toBe(output);
});

test.each([
  ['racket', '#lang scheme\n(displayln (case 1 ((set-car!) 1) (else (range 2))))'],
  ['racket', '#lang scheme\n(displayln (quote (set-car! a)))'],
  ['racket', '#lang scheme\n(displayln #<<END\n(set-car! a 1)\nEND\n)'],
  ['racket', '#lang scheme\n(displayln (let ([cons-stream cons]) (cons-stream 1 2)))'],
  ['racket', '#lang scheme\n(define (f x list-set!) (list-set! x)) (displayln f)'],
  ['scheme', '#lang scheme\n(displayln (let ([change set-car!]) change))'],
  ['scheme', '#lang scheme\n(define (require x) x) (require (set-car! (list 1) 2))'],
  ['berkeley', "(define code '(defun f (x) x))"],
])('only what a program uses, not its data or own names, makes it %s: %j', (language, text) => {
  expect(engines.current().detectLanguage('a.scm', text)).toBe(language);
});

test("a file that #lang scheme loads has Racket's names too", async () => {
  const text = '#lang scheme\n(set-car! (list 1) 2) (load "more.scm")';
  expect(await printed(undefined, text, { 'more.scm': '(displayln (add1 1))' })).toBe('2\n');
});
