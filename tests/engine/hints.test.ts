import { expect, test } from 'vitest';
import { errorOf } from '../support/engine.ts';

test.each([
  ['(define (f x) (x + 1)) (f 2)', 15, 'The operator comes first: (+ a b)'],
  ['((list 1 2))', 1, 'an extra pair of parentheses'],
  ['(define f(x) (* x x))', 1, 'goes before its name'],
  ['(cond (= 1 2) 3)', 15, '(cond ((= a b) result)'],
  ['(list 1, 2)', 8, 'Separate items with spaces'],
  ["(display 'hello world')", 22, 'double quotes'],
  ['// note', 1, 'semicolon'],
  ['(define (f x) (return x)) (f 1)', 16, 'last expression'],
  ['(set! total 1)', 7, 'define first'],
  ['(define total 0) (set! totl 1)', 24, 'Did you mean total?'],
  ['(if 1 2 3 4)', 11, '(begin ...)'],
  ['(ask nobody (quote hello))', 2, 'berkeley'],
])('%s has a place and a hint', async (text, column, hint) => {
  const error = await errorOf('scheme', text);
  expect(error.location?.column).toBe(column);
  expect(error.hint).toContain(hint);
});

test('a procedure with several arities says what they are', async () => {
  const { message } = await errorOf(
    'scheme',
    '(define f (case-lambda ((a) 1) ((a b c) 2) ((a b c d . e) 3))) (f)',
  );
  expect(message).toBe('f expects 1 or at least 3 arguments, but was given none');
});
