import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/engine.ts';

const prelude = `(define-class (jar coins)
  (instance-vars (count 0))
  (class-vars (made 0))
  (method (drop coin) (set! coins (+ coins coin)) coins))
(define j (instantiate jar 5))
`;
const child = (method: string) =>
  `(define-class (tin) (parent (jar 1)) ${method}) (ask (instantiate tin) 'go)`;

// The program's last line, the text that is underlined, and parts of the message and the hint.
type Case = [program: string, place: string, message: string, hint: string];

const cases: Record<string, Case[]> = {
  messages: [
    ["(ask j 'dorp 1)", "(ask j 'dorp 1)", 'no method dorp in class jar', 'Did you mean drop?'],
    ["(ask j 'open)", "(ask j 'open)", 'open', 'understands drop, coins, count and made.'],
    ['(ask j drop 1)', 'drop', 'drop is not defined', "needs a quote: 'drop"],
    ['(ask (car (list j)) drop)', 'drop', 'drop is not defined', "needs a quote: 'drop"],
    ['(ask j count)', '(ask j count)', 'no method', "needs a quote: 'count"],
    ['(ask j "coins")', '(ask j "coins")', 'no method "coins"', "not a string: 'coins"],
    ["(ask j '(drop 1))", "(ask j '(drop 1))", 'no method (drop 1)', 'no parentheses'],
    ["(ask 'j 'coins)", "(ask 'j 'coins)", 'expected an object, but got j', 'leave out the quote'],
    ["(ask (list j) 'coins)", "(ask (list j) 'coins)", 'expected an object', 'This is a list'],
    ["(ask jar 'drop 1)", "(ask jar 'drop 1)", 'jar does not understand drop', 'instantiate jar'],
    ["(ask jar 'mode)", "(ask jar 'mode)", 'understand mode', 'Did you mean made?'],
    [
      "(define-class (clock time)) (define-class (alarm) (parent (clock 1)) (method (go) (+ time 1))) (ask (instantiate alarm) 'go)",
      'time',
      'time is a special form',
      "Use (ask self 'time)",
    ],
    ['(drop j 1)', 'drop', 'drop is not defined', "(ask object 'drop ...)"],
    ['(jar 5)', '(jar 5)', 'the class jar', '(instantiate jar ...)'],
    ["(j 'drop 1)", "(j 'drop 1)", 'an instance of jar', "(ask object 'message ...)"],
  ],
  'argument counts': [
    ["(ask j 'drop)", "(ask j 'drop)", 'the method drop of jar expects 1 argument (coin)', ''],
    ['(show "n:" 5)', '(show "n:" 5)', 'show: expected one value', 'se or list'],
    ["(ask j 'coins 1)", "(ask j 'coins 1)", 'the method coins of jar expects 0', 'set!'],
    ['(instantiate jar)', '(instantiate jar)', 'the class jar expects 1 argument', 'coins'],
    ['(define-class (tin) (parent (jar))) (instantiate tin)', '(jar)', 'the class jar', 'coins'],
    [child("(method (go) (usual 'drop))"), "(usual 'drop)", 'the method drop of jar', ''],
  ],
  variables: [
    [child('(method (go) coins)'), 'coins', 'coins is not defined', "Use (ask self 'coins)"],
    [child('(method (go) (set! made 1))'), 'made', 'cannot be assigned', 'Give jar a method'],
    [child('(method (go) (+ count 1))'), '(+ count 1)', 'a number', "Use (ask self 'count)"],
    [child('(method (go) args)'), 'args', 'args is not defined', 'only in a default-method'],
    [child('(instance-vars (a 1) (b a))'), 'a', 'a is not defined', 'initialize clause'],
    [
      child('(method (go) (+ total 1))'),
      'total',
      'not defined',
      'add (instance-vars (total value))',
    ],
    [child('(method (go) (set! total 1))'), 'total', 'cannot be assigned', 'To give each tin'],
    [child('(method (go) (+ last 1))'), '(+ last 1)', 'a number', 'a variable called last'],
    [child('(method (go) (list go))'), 'go', 'go is not defined', "(ask self 'go ...)"],
    [child('(method (last) 1) (method (go) (last))'), '(last)', 'last expects', "(ask self 'last"],
    ['(define jar j) (instantiate jar 1)', '(instantiate jar 1)', 'a class', 'hides the class'],
    ['(make-table)', 'make-table', 'make-table is not defined', '(load "tables.scm")'],
    ['(print coins)', 'coins', 'coins is not defined', "Use (ask object 'coins)"],
    ['(print self)', 'self', 'self is not defined', 'only in the methods of a class'],
    ['(instantiate jars 1)', 'jars', 'jars is not defined', 'Did you mean jar?'],
  ],
  usual: [
    [child("(method (go) (usual 'dro 1))"), "(usual 'dro 1)", 'parents of tin', 'mean drop?'],
    [child('(method (go) (usual drop 1))'), 'drop', 'not defined', "needs a quote: 'drop"],
    [
      "(define-class (tin) (method (go) (usual 'go))) (ask (instantiate tin) 'go)",
      "(usual 'go)",
      'tin has no parent',
      'parent clause',
    ],
    ["(usual 'drop)", "(usual 'drop)", 'only inside a method', 'ask'],
  ],
  'class definitions': [
    ['(define-class tin)', 'tin', 'goes in parentheses', '(define-class (name'],
    ['(define-class (tin) (parent jar))', 'jar', 'parentheses of its own', '(parent (class'],
    ['(define-class (tin) (method go 1))', 'go', 'goes in parentheses', '(method (message'],
    ['(define-class (tin) (class-vars (n)))', '(n)', 'a name and one value', '(name value)'],
    ['(define-class (tin) (parent) (parent (jar 1)))', '(parent (jar 1))', 'more than one', 'Join'],
    ['(method (go) 1)', 'method', 'method is not defined', 'inside define-class'],
    ['(instantiate j)', '(instantiate j)', 'expected a class', 'already an instance'],
    ['(show-class jar)', '(show-class jar)', 'the name of a class', "(show-class 'jar)"],
  ],
  'what is not here': [
    ['(left 10)', 'left', 'left is not defined', 'start with (clearscreen)'],
    ['(make-server-socket)', 'make-server-socket', 'does not support sockets', ''],
    ['(system "ls")', 'system', 'system is not provided', ''],
    ['(* 3/4 8)', '3/4', '3/4 is not defined', 'Write (/ 3 4)'],
    ['(random 0.5)', '(random 0.5)', 'expected a positive integer', '#lang sicp'],
    ['(define (f) (define (g) 1)) ((f))', '((f))', 'g is not a procedure', 'needs g by itself'],
    ['(new jar 1)', 'new', 'new is not defined', 'Here, write (instantiate class'],
    [child('(method (go) this)'), 'this', 'this is not defined', 'Here, write self.'],
    ['(load "~cs61a/lib/lazy")', '(load "~cs61a/lib/lazy")', 'lib/lazy', 'Put a copy'],
    ['(print left)', 'left', 'left is not defined', ''],
    ['(send j drop 1)', 'send', 'send is not defined', 'racket'],
  ],
};

describe.each(Object.entries(cases))('%s', (_, group) => {
  test.each(group)('%s', async (program, place, message, hint) => {
    const error = await errorOf('berkeley', prelude + program);
    expect(error.message).toContain(message);
    expect(error.hint ?? '').toContain(hint);
    const { line, column, endColumn } = error.location!;
    expect([line, program.slice(column - 1, endColumn - 1)]).toEqual([6, place]);
  });
});

describe('endless recursion', () => {
  const failure = (program: string) =>
    errorOf('berkeley', prelude + program, { limits: { stackBytes: 2 ** 20 } });

  test('a method that asks self instead of its parent', async () => {
    const error = await failure(
      child("(method (go) (ask self 'drop 1)) (method (drop n) (ask self 'drop n) 'thanks)"),
    );
    expect(error.message).toBe('recursion too deep: drop keeps calling itself');
    expect(error.hint).toContain("To run that of jar, use (usual 'drop)");
  });

  test('a default-method that asks self', async () => {
    const error = await failure(child("(default-method (list (ask self 'other)))"));
    expect(error.hint).toContain('A default-method that asks self');
  });

  test('a class that is its own parent', async () => {
    const error = await failure('(define-class (tin) (parent (tin))) (instantiate tin)');
    expect(error.message).toBe('recursion too deep: making each tin makes another');
  });
});

test('the call trace names methods and none of the library', async () => {
  const { trace } = await errorOf(
    'berkeley',
    prelude + child("(method (go) (list (ask self 'drop 'penny)))"),
  );
  expect(trace.map(({ procedure }) => procedure)).toEqual(['drop', 'go']);
});
