import { expect, test } from 'vitest';
import { Engines, LocalSession } from '../../web/engine/session.ts';
import { engines, errorOf, start, textOf } from '../support/engine.ts';

// The stack has room for a few thousand calls, and each loop makes many more.
const options = { limits: { stackBytes: 200_000 } };
const rounds = 15_000;

/** Two procedures that call each other from the place marked ?, so that neither becomes a loop. */
const loopThrough = (context: string) => `
  (define-syntax same (syntax-rules () ((_ e) e)))
  (define (ping n) (if (= n 0) 'done ${context.replace('?', '(pong (- n 1))')}))
  (define (pong n) (ping n))
  (ping ${rounds})`;

async function valueOf(program: string, limits: object = options) {
  const { session, state, output } = await start('scheme', program, limits);
  await session.dispose();
  return state.status === 'failed' ? state.error.message : textOf(output, 'value').trim();
}

test.each([
  '(if n ? 0)',
  '(if n ?)',
  '(if (not n) 0 ?)',
  '(cond (#f 0) (n 0 ?))',
  '(cond (#f 0) (else 0 ?))',
  '(cond (n => (lambda (n) ?)))',
  '(case 1 ((0) 0) ((1) 0 ?))',
  '(case 1 ((0) 0) (else ?))',
  '(case 1 ((1) => (lambda (one) ?)))',
  '(case 1 (else => (lambda (one) ?)))',
  '(and n ?)',
  '(or (not n) ?)',
  '(when n 0 ?)',
  '(unless (not n) 0 ?)',
  '(begin 0 ?)',
  '(let ((a 1)) (define b 2) ?)',
  '(let loop ((a 1)) (if (= a 0) ? (loop 0)))',
  '(let* ((a 1) (b a)) ?)',
  '(letrec ((a (lambda () a))) ?)',
  '(letrec* ((a 1)) ?)',
  '(let-values (((a b) (values 1 2)) (c (values))) ?)',
  '(let*-values (((a b) (values 1 2)) ((c) a)) ?)',
  '(let-syntax () ?)',
  '(letrec-syntax () ?)',
  '(do ((i 0 (+ i 1))) ((= i 1) 0 ?))',
  '(cond-expand (r7rs ?))',
  '(same ?)',
  '((lambda rest ?))',
  '((case-lambda ((a) a) (() ?)))',
  '(apply (lambda (a) ?) (list 1))',
  '(apply apply (list (lambda () ?) (list)))',
  '(call/cc (lambda (k) ?))',
  '(call-with-values (lambda () (values 1 2)) (lambda (a b) ?))',
  '(eval `(let ((n ,n)) ?) (interaction-environment))',
  '(guard (e (#t ?)) (raise 1))',
])('%s is a tail call', async (context) => {
  expect(await valueOf(loopThrough(context))).toBe('done');
});

test('the same loop runs out of stack if its call is not a tail call', async () => {
  const error = await errorOf('scheme', loopThrough('(car (list ?))'), options);
  expect(error.message).toContain('recursion too deep');
});

test.each([
  '(length (map - items))',
  '(length (map + items items))',
  '(length (filter number? items))',
  '(length (sort items >))',
  '(vector-length (vector-map - (list->vector items)))',
  '(string-length (string-map char-upcase (make-string (length items) #\\a)))',
  '(length (fold-right cons (list) items))',
  '(length (apply list items))',
])('%s takes no stack for each item', async (expression) => {
  expect(await valueOf(`(define items (iota ${rounds})) ${expression}`)).toBe(String(rounds));
});

test('a chain of delay-force promises is forced in constant space', async () => {
  const program = `
    (define (wait n) (if (= n 0) (delay 'done) (delay-force (wait (- n 1)))))
    (force (wait 500000))`;
  // Interpreters on one engine share its heap, so this has an engine to itself.
  const session = new LocalSession(new Engines(engines.module));
  const limits = { ...options.limits, heapBytes: 16 * 2 ** 20 };
  const project = { language: 'scheme', files: [{ name: 'main', text: program }] };
  expect(await session.run(project, { limits })).toMatchObject({ status: 'done' });
});
