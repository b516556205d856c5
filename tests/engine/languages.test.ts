import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defaultLanguage, languageNames, languages } from '../../web/engine/languages.ts';
import { engines } from '../support/engine.ts';
import { root } from '../support/paths.ts';

const engine = engines.current();

test('the web side lists the languages that the engine has', () => {
  expect(languageNames.toSorted()).toEqual(engine.languages().toSorted());
});

test('they agree on the default', () => {
  expect(engine.detectLanguage('main', '')).toBe(defaultLanguage);
});

test.each(languageNames)('the extension of %s points to a language that uses it', (name) => {
  const { extension } = languages[name];
  expect(languages[engine.detectLanguage(`main${extension}`, '')].extension).toBe(extension);
});

test('each language has a folder of test scripts', () => {
  const folders = readdirSync(join(root, 'tests/language'), { withFileTypes: true });
  expect(folders.map(({ name }) => name)).toEqual(expect.arrayContaining(languageNames));
});

test.each([
  ['#lang eopl\n(define x 1)', 'racket'],
  ['#lang eopl\n;; An interpreter\n1', 'racket'],
  [';; An interpreter\n#lang eopl\n(let ((x 1)) x)', 'racket'],
  ['#lang eopl\n(let ((x 1)) x)', 'racket'],
  ['#lang eopl\n(display 1)', 'racket'],
  ['(module top (lib "eopl.ss" "eopl") (require "lang.scm"))', 'racket'],
  ['(define-datatype a a? (b))', 'racket'],
  ['(load "sllgen.scm") (define-datatype a a? (b))', 'berkeley'],
  ['(define (later) (define-datatype a a? (b)))', 'berkeley'],
  ['(make-object frame% "Hello")', 'racket'],
  ['(define (later) (make-object frame% "Hello")) (set-car! (list 1) 2)', 'berkeley'],
  ['(require (lib "class.ss")) (define (later) (make-object bitmap%)) (set-car! p 2)', 'mzscheme'],
  ['(define-values (wall% frame%) (values 80 20)) (+ wall% frame%)', 'berkeley'],
  ['(define-syntax m (lambda (x) (syntax-case x ())))', 'mzscheme'],
  ['#lang eopl\n(proc (x) x 1)', 'eopl'],
  ['#lang eopl\n((proc (x) proc (y) x 1) 2)', 'eopl'],
  ['#lang eopl\n(let f = proc (x) x in f 1)', 'eopl'],
  ['% (define x 1)\n#lang eopl\nlet x = 1 in x', 'eopl'],
  ['#lang EOPL\n5', 'eopl'],
  ['(require 2htdp/image) (circle 5 "solid" "red")', 'racket'],
  ['(require 2htdp/universe) (define-struct ball (x y))', 'racket'],
  ['(require lang/posn)', 'racket'],
  ['; (require 2htdp/image)\n"2htdp/image"', 'berkeley'],
])('%j is in %s', (text, language) => {
  expect(engine.detectLanguage('main.scm', text)).toBe(language);
});
