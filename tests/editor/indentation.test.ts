import { describe, expect, test } from 'vitest';
import { reindent } from '../../web/editor/modes/indent.ts';
import { modeFor } from '../../web/editor/modes/index.ts';

function indented(language: string, text: string, range = { from: 0, to: text.length }) {
  return reindent(text, modeFor(language).read(text), range).reduceRight(
    (result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to),
    text,
  );
}

const programs = {
  scheme: `
(define (count-down n)
  ;; A comment goes with the code.
  (let loop ((n n)
             (seen '(a b
                     c)))
    (cond ((= n 0)
           seen)
          (else
           (loop (- n 1)
                 #;skipped
                 (list #\\( ")"
                       n))))))

(do ((i 0 (+ i 1)))
    ((= i 3))
  (begin (display i)
         (newline))
  (begin
    (for-each
     display
     #(1 2
       3))))
(define total
  (if a
      b
      c))
(define-record-type point
  (make-point x)
  point?)`,
  berkeley: `
(DEFINE-CLASS (kettle size)
  (parent (pot size)
          (whistle))
  (instance-vars (water 0)
                 (heat 0))
  (initialize
    (ask self 'fill
         1))
  (method (fill amount)
    (usual 'fill amount))
  (default-method
    message))`,
  mzscheme: `
(define kettle%
  (class*/names (me) pot% (whistles<%>)
    (rename [pot-fill fill])
    (define/override (fill amount)
      (pot-fill amount))))`,
  racket: `
(define kettle%
  (class* pot% (whistles<%>)
    (init-field size
                [water 0])
    (define/public (fill amount)
      (for/fold ([sum 0])
                ([i amount])
        (match i
          [0
           sum])))))
(mixin (a<%>) (b<%>)
  (super-new))
(interface ()
  fill)
(new kettle% [size 1]
     [water 2])`,
  objectlisp: `
(defobfun (fill-up kettle) (amount)
  (flet ((twice (n)
           (* 2 n)))
    (ask lid
      (have 'open t
            'wet nil))
    (loop for i below amount
          do (twice i))))
(defclassvars kettle
  (made 0))`,
  eopl: `
class kettle extends object
  field water
  % A comment goes with the code below it.
  method initialize()
    set water = 0
  method fill(amount)
    if zero?(amount)
    then water
    else
      begin
        set water = +(water,
                      amount);
        water
      end
  method empty() begin
    set water = 0
  end

% The program.
let a = new kettle()
    b = 2
in letrec twice(n) =
            *(n, 2)
   in begin
        send a fill((twice b));
        send a
          empty()
      end`,
};

describe.each(Object.entries(programs))('%s', (language, program) => {
  test.each(['', '\t '])('is restored from lines that all start with %j', (margin) => {
    expect(indented(language, program.replace(/^ */gm, margin))).toBe(program);
  });
});

test('strings and block comments keep their spacing', () => {
  expect(indented('scheme', '(f "a\n      b" #| c\n        d |#\ne)')).toBe(
    '(f "a\n      b" #| c\n        d |#\n   e)',
  );
});

describe('a new line', () => {
  test.each([
    ['scheme', '(define (f x)', 2],
    ['scheme', '(define (f x) x))', 0],
    ['scheme', '\t(list a', 14],
    ['scheme', '(list a ; (', 6],
    ['scheme', '(display "open', 0],
    ['berkeley', '(define-class (a)\n  (method (m)', 4],
    ['eopl', 'class a extends object', 2],
    ['eopl', 'class a extends object\n  method m()', 4],
    ['eopl', 'class a extends object\n  method m() 1', 2],
    ['eopl3', 'let a = 1', 4],
    ['eopl3', 'if a', 0],
  ])('in %s after %j is indented by %i', (language, before, width) => {
    const at = before.length + 1;
    expect(indented(language, `${before}\n`, { from: at, to: at })).toBe(
      `${before}\n${' '.repeat(width)}`,
    );
  });
});
