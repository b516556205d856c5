import { describe, expect, test, vi } from 'vitest';
import { LocalSession } from '../../web/engine/session.ts';
import { markChecks, markPicture, targetOf } from '../../web/exercise/index.ts';
import { engines } from '../support/engine.ts';
import { dogs } from './dogs.ts';

const project = (language: string, text: string) => ({ files: [{ name: 'main', text }], language });

async function mark(language: string, text: string, checks: string, timeLimitMs = 20_000) {
  const session = new LocalSession(engines);
  const marks = await markChecks(session, project(language, text), checks, { timeLimitMs });
  await session.dispose();
  return { ...marks, verdicts: marks.results.map(({ passed }) => passed) };
}

describe.each(Object.entries(dogs))('in %s', (language, { solution, copied, checks }) => {
  test('the solution passes every check', async () => {
    const { results, total } = await mark(language, solution, checks);
    expect(results.filter(({ passed }) => !passed)).toEqual([]);
    expect(total).toBe(5);
  });

  test('the right values from the wrong design fail the checks on design alone', async () => {
    const { verdicts, results } = await mark(language, copied, checks);
    expect(verdicts).toEqual([true, true, false, false, false]);
    expect(results[3]!.actual).toMatch(/^dog%? answers legs$/i);
    expect(results[4]!.actual).toMatch(/sends nothing$/);
  });

  test('a failure says what was expected and what came', async () => {
    const { results } = await mark(language, solution.replace('4', '3'), checks);
    expect(results[0]).toMatchObject({ description: 'four legs', expected: '4', actual: '3' });
  });
});

describe('a mishap fails one check', () => {
  const program = '(define (spin) (spin))\n(define (crash) (car 1))';
  const three = (middle: string) => `(check "a" 1 1) (check "b" ${middle} 1) (check "c" 2 2)`;

  test.each(['(spin)', '(crash)', '(exit)', '(nothing)', '(if)'])('%s', async (middle) => {
    const { verdicts, results } = await mark('scheme', program, three(middle), 500);
    expect(verdicts).toEqual([true, false, true]);
    expect(results[1]!.message).toBeTruthy();
  });

  test.each(['(spin)', '(crash)'])('%s, among others in a let', async (middle) => {
    const { verdicts, results } = await mark('scheme', program, `(let () ${three(middle)})`, 500);
    expect(verdicts).toEqual([true, false, true]);
    expect(results[1]!.entries).toEqual([`(let () 1 ${middle} 2)`]);
  });

  test('an error is placed in the program', async () => {
    const { results } = await mark('scheme', program, three('(crash)'));
    expect(results[1]!.location).toMatchObject({ file: 'main', line: 2 });
  });

  test('a check on design still works after an endless loop', async () => {
    const { solution, checks } = dogs.berkeley;
    const endless = `(check "ends" (let loop () (loop)) 1) ${checks}`;
    const { verdicts } = await mark('berkeley', solution, endless, 500);
    expect(verdicts).toEqual([false, true, true, true, true, true]);
  });

  test('in EOPL too', async () => {
    const checks =
      '(check "a" letrec f() = (f) in (f) 1) (check "b" (1) 1) (check "c" list(1) list(1))';
    expect((await mark('eopl', '0', checks, 500)).verdicts).toEqual([false, false, true]);
  });

  test('an error in the arguments of a checking procedure is a failure', async () => {
    const checks = '(define (is-one n) (check "one" n 1)) (is-one 1) (is-one (crash))';
    expect((await mark('scheme', program, checks)).verdicts).toEqual([true, false]);
  });

  test('an error while getting ready is told with the checks that then fail', async () => {
    const { results, total } = await mark('scheme', program, '(define x (crash)) (check "x" x 1)');
    expect(total).toBe(1);
    expect(results[0]!.message).toMatch(/had failed: car/);
  });
});

test.each([
  ['(car 1)', /error in main, line 1: car/],
  ['(define (f', /error in main, line 1/],
  ['(let loop () (loop))', /did not finish/],
])('the broken program %s fails every check, and says why', async (text, problem) => {
  const marks = await mark('scheme', text, '(check "a" 1 1) (check "b" 2 2)', 500);
  expect(marks).toMatchObject({ passed: 0, total: 2, problem: expect.stringMatching(problem) });
});

describe("a student's definitions cannot break check", () => {
  const checks = `(check "right" (f) 1) (check "wrong" (f) 2) (check "list" (f) (list 1)) (check "quote" (f) 'a)`;
  const names = 'check equal? write list cons vector vector-set! memv + open-output-string';
  const takeovers = `${names.replace(/\S+/g, '(define ($& . all) 1)')}
    (define (f) 1) (define (none) '())
    (define-syntax lambda (syntax-rules () ((_ . all) none)))
    (define-syntax quote (syntax-rules () ((_ all) 1)))`;

  test.each(['berkeley', 'scheme', 'mzscheme', 'racket'])('in %s', async (language) => {
    const { results } = await mark(language, takeovers, checks);
    expect(results.map(({ expected }) => expected)).toEqual([undefined, '2', '(1)', 'a']);
    expect(results[0]!.passed).toBe(true);
  });

  test('in objectlisp', async () => {
    const text = 'f check equal list cons funcall svref'.replace(
      /\S+/g,
      '(defun $& (&rest all) 1)',
    );
    expect((await mark('objectlisp', text, checks)).verdicts).toEqual([true, false, false, false]);
  });

  test("and the program's own check goes on working", async () => {
    const { passed } = await mark('scheme', '(define (check) 1) (define (f) (check))', checks);
    expect(passed).toBe(1);
  });
});

test("rackunit's checks and check-expect count", async () => {
  const { results } = await mark(
    'racket',
    '#lang racket\n(define (f x) (* 2 x)) (define (check-true x) #t)',
    `#lang racket
    (require rackunit)
    (check-equal? (f 2) 4 "doubles")
    (check-expect (f 2) 5)
    (module+ test
      (check-true (even? (+ 1 (f 1))))
      (test-case "both" (check-eqv? (f 1) 2) (check-= (f 1) 3 0.5))
      (check-exn exn:fail? (lambda () (f 'a))))
    (run-tests (test-suite "s" (test-case "error" (f 'a))))
    (check-error (f 'a))
    (check = (f 1) 2)
    (check-member-of (f 1) 1 2)`,
  );
  expect(results).toMatchObject([
    { description: 'doubles', passed: true },
    { description: '(check-expect (f 2) 5)', expected: '5', actual: '4' },
    { expected: '#t', actual: '#f' },
    { description: 'both', expected: '3, within 0.5', actual: '2' },
    { passed: true },
    { description: 'error', message: expect.stringContaining('*') },
    { passed: true },
    { passed: true },
    { passed: true },
  ]);
});

test('a world that never stops is closed, and a main submodule is skipped', async () => {
  const text = `#lang racket
    (require 2htdp/universe 2htdp/image)
    (define (draw n) (circle 5 "solid" "red"))
    (module+ main (car 1))
    (big-bang 0 [on-tick add1] [to-draw draw])
    (animate draw)
    (define later 5)`;
  const checks =
    '(check "5" (draw 0) (circle later "solid" "red")) (check "6" (draw 0) (circle 6 "solid" "red"))';
  const { results } = await mark('racket', text, checks, 2000);
  expect(results).toMatchObject([
    { passed: true },
    { message: expect.stringMatching(/written alike/) },
  ]);
});

test('an error between checks is a warning, unless a failure tells of it', async () => {
  const marks = await mark('scheme', '', '(check "a" 1 2)\n(chek "b" 1 1) (check "c" 1 1)');
  expect(marks).toMatchObject({ passed: 1, total: 2 });
  expect(marks.warning).toBe('Line 2 of the checks has an error: chek is not defined');
  const { warning, results } = await mark('scheme', '', '(car 1) (check "a" 1 2)');
  expect(warning).toBeUndefined();
  expect(results[0]!.message).toMatch(/^Earlier, \(car 1\) had failed: car/);
});

test.each([
  ['racket', '#lang racket\n(provide f)', '(require rackunit (prefix-in s: "hw1.rkt"))', 's:f'],
  ['racket', '#lang racket', '(require "../hw1.rkt")', 'f'],
  ['berkeley', '', '(load "hw1.scm")', 'f'],
])('in %s, checks may name the homework by another name', async (language, head, start, name) => {
  const marks = await mark(language, `${head}\n(define (f) 1)`, `${start} (check "f" (${name}) 1)`);
  expect(marks).toMatchObject({ passed: 1 });
  expect(marks.warning).toBeUndefined();
});

test("a program cannot open the checks' set-up to learn its names", async () => {
  const session = new LocalSession(engines);
  const run = vi.spyOn(session, 'run');
  await markChecks(session, project('scheme', ''), '(check "a" 1 1)');
  const [name] = run.mock.calls[0]![0].setup!;
  await session.dispose();
  const { problem } = await mark('scheme', `(open-input-file "${name}")`, '(check "a" 1 1)');
  expect(problem).toMatch(/cannot open/);
});

test('long values are shown where they differ', async () => {
  const { results } = await mark('scheme', '', '(check "a" (iota 300) (iota 301))');
  expect(results[0]).toMatchObject({
    actual: expect.stringMatching(/^….* 298 299\)$/),
    expected: expect.stringMatching(/^….* 299 300\)$/),
    message: undefined,
  });
});

test('a picture with an atom too long to compare is refused', async () => {
  const session = new LocalSession(engines);
  const solution = project('scheme', '(define s (list (make-string 500 #\\a)))');
  await expect(targetOf(session, solution)).rejects.toThrow(/the car of s is too long/);
  await session.dispose();
});

test('the Scheme of #lang eopl has the usual checks', async () => {
  const text = '#lang eopl\n(define-datatype tree tree? (leaf (n number?)))';
  const checks = '(check "a" (leaf 1) (leaf 1)) (check-error (leaf #t)) (check-true (tree? 1))';
  expect((await mark('racket', text, checks)).verdicts).toEqual([true, true, false]);
});

test('checks in a loop count once for each description', async () => {
  const checks = `(for-each (lambda (n) (check (number->string n) n 1) (check "all" n n)) '(1 2))`;
  const { results } = await mark('scheme', '', checks);
  expect(results.map((it) => `${it.description} ${it.passed}`)).toEqual([
    '1 true',
    'all true',
    '2 false',
  ]);
});

test.each([
  ['; (check "a" 1 1)\n\'(check "b" 1 1)', /There are no checks/],
  ['\n(check "a" 1)', /line 2: write \(check/],
  ['(check "a" (f 1 1)', /line 1: this \( is never closed/],
  ['(let () (check-inherits "a" b c))', /belongs at the top level/],
])("the author's mistake in %j is refused", async (checks, message) => {
  await expect(mark('scheme', '', checks)).rejects.toThrow(message);
});

describe('a picture', () => {
  async function compare(language: string, solution: string, answer: string, names?: string[]) {
    const session = new LocalSession(engines);
    const target = await targetOf(session, project(language, solution), names);
    const { results } = await markPicture(session, project(language, answer), target);
    await session.dispose();
    return results.find(({ passed }) => !passed);
  }
  const shared = '(define a (list 1 2)) (define b (cons 0 (cdr a)))';
  const ring = '(define r (list 1 1)) (set-cdr! (cdr r) r)';

  test('is right however it is built', async () => {
    const answer = '(define t (list 2)) (define b (cons 0 t)) (define a (cons 1 t))';
    expect(await compare('scheme', shared, answer)).toBeUndefined();
  });

  test('needs the same sharing, no less and no more', async () => {
    const copies = '(define a (list 1 2)) (define b (list 0 2))';
    const [same, own] = ['the same pair as the cdr of a', 'a pair of its own'];
    const spot = { box: 'b', cell: 'cdr' };
    expect(await compare('scheme', shared, copies)).toMatchObject({
      spot,
      expected: same,
      actual: own,
    });
    expect(await compare('scheme', copies, shared)).toMatchObject({
      spot,
      expected: own,
      actual: same,
    });
  });

  test('needs a cycle of the same length', async () => {
    expect(await compare('scheme', ring, ring)).toBeUndefined();
    const shorter = await compare('scheme', ring, '(define r (list 1)) (set-cdr! r r)');
    expect(shorter).toMatchObject({ actual: 'the same pair as r' });
  });

  test('is compared beyond what is drawn', async () => {
    const long = (last: number) => `(define a (append (make-list 500 0) (list ${last})))`;
    expect(await compare('scheme', long(1), long(2))).toMatchObject({ expected: '1', actual: '2' });
  });

  test("includes a closure's frame", async () => {
    const counter = (n: number) => `(define c (let ((n ${n})) (lambda () n)))`;
    expect((await compare('scheme', counter(1), counter(2)))?.message).toMatch(
      /n of the frame of c/,
    );
  });

  test('names a variable that is missing', async () => {
    expect(await compare('scheme', shared, '')).toMatchObject({ actual: 'nothing of that name' });
    await expect(compare('scheme', shared, '', ['c'])).rejects.toThrow(/no variable called c/);
  });

  test.each(Object.entries(dogs))('tells one object from two in %s', async (language, it) => {
    expect(await compare(language, it.oneDog, it.oneDog, ['a', 'b'])).toBeUndefined();
    const difference = await compare(language, it.oneDog, it.twoDogs, ['a', 'b']);
    expect(difference?.expected).toMatch(/^the same object as a$/i);
  });
});
