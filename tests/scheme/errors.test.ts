import { expect, test } from 'vitest';
import { engines, errorOf } from '../support/engine.ts';

// In each program, ‸ marks where the error must start. The rest is in its message or its hint.
test.each([
  ['(‸forward 10)', 'the turtle, which the language berkeley has'],
  ['(‸tcp-connect "a" 1)', 'sockets'],
  ['(‸system "a")', "operating system's commands"],
  ['(‸paint 1)', 'the library sicp-pict'],
  ['(‸create-thread #f list)', 'threads'],
  ['(‸define-datatype a a?)', "EOPL's interpreters"],
  ['(define-syntax a ‸(er-macro-transformer 1))', 'syntax-rules'],
  ['(import ‸(srfi 13))', 'no SRFIs'],
  ['(import (only (scheme base) ‸sin))', 'does not export sin'],
  ['(define-library (a) (export ‸b))', 'b is exported but not defined'],
  ['(‸lenght (list))', 'Did you mean length?'],
  ['(‸define-class (a))', 'berkeley'],
  ["‸(map '(1) car)", 'Check the order of the arguments'],
  ["(list ‸(map car '(1)))", 'car: expected a pair, but got 1'],
  ['(define-record-type a (make ‸b) a? (c c))', "not one of this record's fields"],
  ['‸(force (delay-force 1))', 'expected a promise'],
  ['‸(load "absent.scm")', 'cannot find the file absent.scm'],
  ['(list ‸(raise 5))', 'nothing caught the raised value 5'],
  ['(guard (e (#f 0)) ‸(raise 5))', 'nothing caught the raised value 5'],
  ['(guard (e (#f 0)) ‸(car 5))', 'car: expected a pair'],
  ['‸(amb)', 'no more choices'],
])('%s', async (program, phrase) => {
  const error = await errorOf('scheme', program.replace('‸', ''));
  expect(`${error.message}\n${error.hint}`).toContain(phrase);
  expect(error.location).toMatchObject({ line: 1, column: program.indexOf('‸') + 1 });
});

test.each([
  '#lang sicp\n1',
  '; A title\n#lang r7rs\n1',
  '(import (scheme base))',
  '(#%require rackunit)',
  '#lang racket\n(require sicp)',
  '#lang scheme\n(require rnrs/mutable-pairs-6) (displayln (λ () 1))',
])('%j is detected', (text) =>
  expect(engines.current().detectLanguage('a.scm', text)).toBe('scheme'),
);
