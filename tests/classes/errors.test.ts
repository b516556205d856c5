import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/engine.ts';

const fan = `(define fan%
  (class object% (init-field speed) (init [volts 5]) (define dust 0) (super-make-object)
    (define/public (start level) level) (define/public (stop) 0) (define/private (hum) 0)))
(define fan (make-object fan% 1))
`;

/** ‸ marks where the error must start. The phrases are in its kind, its message or its hint. */
type Case = [program: string, ...phrases: string[]];

const shared: Case[] = [
  ['‸(send fan strat 1)', 'no method strat', 'Did you mean start?', 'understands start and stop'],
  ['‸(send fan hum)', 'hum is private to fan%'],
  ['‸(send fan speed)', 'speed is a field of fan%'],
  ['‸(send fan% stop)', 'Make an object of it first'],
  ['‸(send fan start)', 'start expects 1 argument (level), but was given none'],
  ["(send fan ‸'stop)", 'without the quote'],
  ['(send* fan (stop) ‸(spin))', 'no method spin'],
  ['‸(send fan)', '(send object method argument ...)'],
  ['‸(make-object fan%)', 'fan% needs the initialization argument speed'],
  ['‸(make-object fan% 1 2 3)', 'at most 2 initialization arguments'],
  ['‸(instantiate fan% (1) (volt 9))', 'no use for', 'Did you mean volts?'],
  ['‸(instantiate (class fan% (super-make-object)) ())', 'needs the initialization argument'],
  ['(make-object ‸(class object%))', 'never initializes its superclass'],
  ['(class fan% ‸(define/public (stop) 1))', 'already has a method stop', 'define/override'],
  ['(class fan% ‸(define/override (stpo) 1))', 'Did you mean stop?', 'define/public'],
  ['(class fan% (inherit-field ‸dust))', 'dust is private to fan%'],
  ['(class fan% (inherit-field ‸volts))', 'only an init variable', 'init-field'],
  ['(make-object (class fan% (‸stop)))', 'stop is a method of fan%', '(inherit stop)'],
  ['(make-object (class fan% (+ 1 ‸speed)))', '(inherit-field speed)'],
  ['(class object% (init size) (define/public (m) (+ 1 ‸size)))', 'init variable size'],
  ["(class object% (define/public (m x) (map ‸m '())))", 'can only be called'],
  ['(class object% (define/public (m) ‸(define/public (n) 1)))', 'directly inside a class'],
  ['‸(class* object% ((interface () spin)))', 'no public method spin'],
  ['‸(class (interface ()))', 'class* object%'],
  ['(class ‸(define/public (m) 1))', 'starts with its superclass'],
  ['(class ‸lamp% object%)', '(define lamp% (class object% ...))'],
  ['(instantiate fan% (‸speed 1))', '(instantiate class () (speed value))'],
  ['(make-object (class object% (display ‸self)))', 'the object is called this'],
  ['(display ‸this)', 'only inside a class'],
  ['‸(printf "~a and ~a" 1)', 'needs 2 values'],
  ['(require ‸(lib "url.ss" "net"))', 'unsupported', 'url.ss'],
];

const racket: Case[] = [
  ["'‸#1(a b)", 'cannot have the length'],
  ["'‸#99999999999(a)", 'cannot have the length'],
  ['‸#<<END\nno END', 'here string is never closed'],
  ['‸(struct/contract point (x y))', '([field contract] ...)'],
  ['‸(get-field sped fan)', 'Did you mean speed?'],
  ['(set-field! fan ‸speed 2)', '(set-field! speed object value)'],
  ['(let ([speed 1]) ‸(set-field! fan speed 2))', '(set-field! name object value)'],
  ['(set-field! ‸(car fans) speed 2)', '(set-field! name object value)'],
  ['(class fan% (rename-inner ‸[next stop]))', 'stop that a subclass can augment'],
  ['(new fan% ‸3)', 'use make-object'],
  ['(class fan% (define/public (m) ‸(super stop)))', '(inherit/super stop)'],
  ['(class fan% (define/override (stop) ‸(inner 0 stop)))', 'pubment'],
  ['‸(new (class object% (abstract spin)))', 'spin is abstract'],
  ['(new (class object% (field [a ‸b] [b 1])))', 'field b is used before'],
  ['(define (f x #:by y) x) ‸(f 1)', 'needs the keyword #:by', '(x #:by y)'],
  ['(define ‸fan 2)', 'fan is already defined', 'line 5'],
  ['(define (f) (define a 1) (define ‸a 2) a)', 'a is already defined'],
  ['(‸f) (define (f) 1)', 'used before its definition'],
  ['(set! ‸car 1)', 'cannot be assigned'],
  ['‸(if #t 1)', 'use when'],
  ['(‸set-car! (list 1) 2)', 'set-mcar!'],
  ['(‸check-equal? 1 1)', '(require rackunit)'],
  ['(for ([item 3]) (display ‸itme))', 'Did you mean item?'],
  ['(for (‸[x]) x)', '[name sequence]'],
  ['(match 1 [‸(1 2) 0])', '(list pattern ...)'],
  ['‸(match 1 [2 0])', 'no matching clause for 1'],
  ['(struct dot (x y)) ‸(dot 1)', 'dot expects 2 arguments (x y)'],
  ['(struct fault exn:fail ()) ‸(raise (fault "worn out" #f))', 'worn out'],
  ['(provide ‸missing)', 'provided, but not defined'],
  ['(require ‸"missing.rkt")', 'cannot find the file missing.rkt'],
  ['(require ‸htdp/draw)', 'unsupported', 'htdp/draw', 'draws with 2htdp/image'],
  ['(define-syntax (m stx) (‸local-expand stx))', 'unsupported', 'steer the expander'],
  ['(new ‸text%)', 'unsupported', 'editor classes'],
  ['(new ‸frame%)', 'add (require racket/gui'],
  ["(require '‸absent)", 'no module called absent'],
  ['(module a racket) (module ‸a racket)', 'called a already'],
  ["(module a racket (require ‸'a)) (require 'a)", 'requires itself'],
  ['‸(for ([i 3]) #:splice (odd i) i)', '#:splice'],
  ['(‸byte-regexp "a")', 'unsupported', 'byte strings'],
  ['(struct dot (x) ‸#:authentic)', 'unsupported', '#:authentic'],
  ['(struct dot ([x #:auto] ‸y))', '#:auto must come last'],
];

describe.each([
  ['mzscheme', shared],
  ['racket', [...shared, ...racket]],
])('%s', (language, cases) => {
  test.each(cases)('%s', async (program, ...phrases) => {
    const { kind, message, hint, location } = await errorOf(
      language,
      (language === 'racket' ? '#lang racket\n' : '\n') + fan + program.replace('‸', ''),
    );
    for (const phrase of phrases) expect([kind, message, hint].join('\n')).toContain(phrase);
    expect([location?.line, location?.column]).toEqual([6, program.indexOf('‸') + 1]);
  });
});

test('a #lang that Consbox lacks is refused by name', async () => {
  expect(await errorOf('racket', '; With types\n#lang typed/racket\n1')).toMatchObject({
    kind: 'unsupported',
    message: expect.stringContaining('typed/racket') as string,
    location: { line: 2, column: 1 },
  });
});

test('a file that DrRacket saved with pictures in it says how to get its text', async () => {
  const { hint } = await errorOf('racket', '#reader(lib"read.ss""wxme")WXME0108 ## \n');
  expect(hint).toContain('Save Definitions As Text');
});
