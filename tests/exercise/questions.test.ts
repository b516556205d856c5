import { expect, test } from 'vitest';
import { LocalSession } from '../../web/engine/session.ts';
import { isRight, noClass, planQuestions, type Question } from '../../web/exercise/questions.ts';
import { Trial } from '../../web/exercise/trial.ts';
import { readWork } from '../../web/exercise/work.ts';
import { readState } from '../../web/share/state.ts';
import { engines } from '../support/engine.ts';
import { dogs } from './dogs.ts';

async function plan(language: string, text: string, questions: string) {
  const session = new LocalSession(engines);
  const program = { files: [{ name: 'main', text }], language };
  const trial = new Trial(session, { timeLimitMs: 20_000 });
  return planQuestions(trial, program, questions).finally(() => session.dispose());
}

const answers = async (...given: Parameters<typeof plan>) =>
  (await plan(...given)).map(({ answer }) => answer);

test.each(Object.entries(dogs))('the run gives the answers in %s', async (language, it) => {
  const [first, second] = await plan(language, it.asking, it.questions);
  expect(first!.answer).toMatch(/^animal%?$/i);
  expect(first!.choices.map(({ label }) => label).join()).toMatch(/dog/i);
  expect(first!.explanation).toMatch(/not in .*dog/i);
  expect(second!.answer).toBe('10');
  expect(second!.pause).toBeLessThan(second!.outcome);
});

const program = `(define (fact n) (if (= n 0) 1 (* n (fact (- n 1)))))
(define (total items sum) (if (null? items) sum (total (cdr items) (+ sum (car items)))))
(define a (list 1 "two" (cons 3 4)))
(fact 3) ; (fact 4)
(total '(1 2 3) 0)
(set-car! a (vector 'v))
a`;

test.each([
  ['(predict-value (fact   3))', ['6']],
  ['(predict-value (fact (- n 1))) (predict-value (fact (- n 1)))', ['2', '1']],
  ['(predict-value "Third?" (+ sum (car items)) 3)', ['6']],
  ["(predict-value (total '(1 2 3) 0))", ['6']],
  [
    '(predict-value (list 1 "two" (cons 3 4))) (predict-value a)',
    ['(1 "two" (3 . 4))', '(#(v) "two" (3 . 4))'],
  ],
])('%s', async (questions, expected) => {
  expect(await answers('scheme', program, questions)).toEqual(expected);
});

test('the pause comes before any part of the expression', async () => {
  const [question] = await plan(
    'scheme',
    '(define x 1) (+ (* x 2) (* x 3))',
    '(predict-value (+ (* x 2) (* x 3)))',
  );
  expect(question).toMatchObject({ pause: 1, outcome: 4, answer: '5' });
});

const forms = `#lang racket
(define-syntax-rule (twice e) (* 2 e))
(define (up n) (do ([i 0 (+ i 1)]) ((= i n) i)))
(define (swap pair) (match pair [(cons a b) (cons b a) (cons a b)]))
(define (fact n) (if (= n 0) 1 (* n (fact (- n 1)))))
(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
(define n 2)
(define data '(fact 3))
(let ([n 7] [m n]) (list n m))
(if n 'yes 'no)
(twice 4)
(up n)
(swap (cons 1 2))
(fact 3)
(call/cc (lambda (k) (+ 1 (k 3))))
(fib 13)`;

test('any expression can be asked about, and is counted in the order in which it begins', async () => {
  const expected = {
    '(let ([n 7] [m n]) (list n m))': '(7 2)',
    '(list n m)': '(7 2)',
    "(if n 'yes 'no)": 'yes',
    '(twice 4)': '8',
    '(up n)': '2',
    '(cons a b)': '(1 . 2)',
    '(fact 3)': '6',
    '(* n (fact (- n 1)))': '6',
    '(* n (fact (- n 1))) 3': '1',
    '(call/cc (lambda (k) (+ 1 (k 3))))': '3',
    '(fib 13)': '233',
  };
  const questions = Object.keys(expected).map((it) => `(predict-value ${it})`);
  expect(await answers('racket', forms, questions.join(''))).toEqual(Object.values(expected));
});

test.each([
  ['objectlisp', '(let ((x 1)) (if x 3 4))'],
  ['eopl', 'let x = 1 in if x then 3 else 4'],
  ['eopl3', 'let x = 0 in if zero?(x) then 3 else 4'],
])('in %s, %s can be asked about', async (language, text) => {
  expect(await answers(language, text, `(predict-value ${text})`)).toEqual(['3']);
});

test.each([
  ["(define (f n) n) (map f '(1 2))", "(map f '(1 2))", 1, 6],
  ['(define (f n) (if n 1 2)) (f 0)', '(if n 1 2)', 2, 2],
  ['(define (f) (- 1)) (define (g) (if (f) 1 2)) (g)', '(if (f) 1 2)', 3, 6],
])('in %s, no step before the pause tells the value of %s', async (text, asked, pause, outcome) => {
  expect(await plan('scheme', text, `(predict-value ${asked})`)).toMatchObject([
    { pause, outcome },
  ]);
});

test('an object is answered by its name, and a message that nothing answers by saying so', async () => {
  const text = `(define-class (a) (method (me) self)) (define x (instantiate a)) (ask x 'me) (ask x 'you)`;
  const questions = `(predict-value (ask x 'me)) (predict-class (ask x 'you))`;
  expect(await answers('berkeley', text, questions)).toEqual(['x', noClass]);
});

test.each([
  ['', /There are no questions/],
  ['(predict (fact 3))', /line 1: write \(predict-value/],
  ['(predict-value (fact 4))', /the program has no \(fact 4\)/],
  ['(predict-value (fact 3) 2)', /only once/],
  ['(predict-class (fact 3))', /no class is searched/],
  ["(predict-value (set-car! a (vector 'v)))", /gives no value/],
  ['(predict-value (fact n))', /not an expression/],
  ['(predict-value sum)', /alone at the top level/],
])("the author's mistake in %j is refused", async (questions, message) => {
  await expect(plan('scheme', program, questions)).rejects.toThrow(message);
});

test.each([
  ['racket', '(1 (a) #t)', " '[1 ( a ) #true]", true],
  ['racket', '(1 2)', '(12)', false],
  ['racket', 'a', 'A', false],
  ['berkeley', 'a', 'A', true],
  ['scheme', '"two words"', 'two words', true],
  ['scheme', 'a', '"a"', false],
  ['scheme', '(0.5 2.0)', '(.50 2.)', true],
  ['scheme', '2.0', '2', false],
  ['objectlisp', 'NIL', '()', true],
  ['eopl3', '(#t 2)', '(#t  2)', true],
])('in %s, for %s the answer %j is right: %s', (language, answer, given, expected) => {
  expect(isRight({ kind: 'value', answer } as Question, given, language)).toBe(expected);
});

test('work and exercises from outside are checked, and keep only what is known', () => {
  const files = [{ name: 'main', text: '1' }];
  expect(readWork({ version: 1, files, answers: ['a'], score: 1 })).toEqual({
    version: 1,
    files,
    answers: ['a'],
  });
  for (const fault of [{ version: 2 }, { files: [] }, { answers: [1] }, { checked: {} }])
    expect(readWork({ version: 1, files, ...fault })).toBeUndefined();
  expect(readState({ files, exercise: { checks: '', other: 1 } })?.exercise).toEqual({
    checks: '',
  });
  for (const exercise of [{}, 'checks', { checks: 1 }, { solution: '', target: 'a' }])
    expect(readState({ files, exercise })).toBeUndefined();
});
