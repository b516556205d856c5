import { expect, test } from 'vitest';
import { start, textOf } from '../support/engine.ts';

test('a method waits for input, and the REPL carries on', async () => {
  const { session, state, output } = await start(
    'berkeley',
    `(define-class (quiz answer) (method (try) (equal? (read) answer)))
     (define q (instantiate quiz 'oslo))
     (print (ask q 'try))`,
  );
  expect(state.status).toBe('needs-input');
  await session.input('Oslo\n');
  await session.enter("(define-class (quiz) (method (try) 'new))");
  await session.enter("(print (list (ask q 'answer) (ask (instantiate quiz) 'try)))");
  expect(textOf(output)).toBe('#t\n(oslo new)\n');
  await session.dispose();
});

test('okay is the answer to an entry, but not to a form in a file', async () => {
  const { session, output } = await start('berkeley', '(define x 1) (set! x 2)');
  await session.enter('(set! x 3)');
  expect(textOf(output, 'value')).toBe('xokay');
  await session.dispose();
});

test('close-all-ports saves and closes the files that are being written', async () => {
  const { session, output } = await start(
    'berkeley',
    `(define log (open-output-file "log.txt"))
     (show 'saved log)
     (print (list (close-all-ports) (output-port-open? log) (call-with-input-file "log.txt" read)))`,
  );
  expect(textOf(output)).toBe('(closed #f saved)\n');
  await session.dispose();
});

test('an uncaught error leaves trace at its first level', async () => {
  const { session, output } = await start('berkeley', '(define (f x) (car x)) (trace f) (f 1)');
  await session.enter("(f '(2))");
  expect(textOf(output)).toBe('.. -> f with x = 1\n.. -> f with x = (2)\n.. <- f returns 2\n');
  await session.dispose();
});

test.each([
  ['main', '(display 1)', 'berkeley'],
  ['main', "(define-class (a) (method (go) 1)) (ask (instantiate a) 'go)", 'berkeley'],
  ['main', '(define-class (guard) (method (go) 1)) (parameterize () (guard 1))', 'berkeley'],
  ['hw.rkt', '#lang simply-scheme\n(first 1)', 'berkeley'],
  ['hw.rkt', '#lang planet dyoo/simply-scheme:2\n(first 1)', 'berkeley'],
  ['hw.rkt', '#lang racket\r\n(require berkeley)\r\n', 'berkeley'],
  ['hw.rkt', '#lang racket\n(require (planet dyoo/simply-scheme))', 'berkeley'],
  ['hw.rkt', "#lang racket\n(require racket/list)\n(define campus 'berkeley)", 'racket'],
  ['hw.rkt', '(load "obj.scm") (define-class (a) (method (go) 1))', 'berkeley'],
  ['main', '#lang racket\n(require "obj.rkt") (define-class (a) (method (go) 1))', 'berkeley'],
  ['world.rkt', '(require "adv.rkt") (ask (instantiate place \'a) \'name)', 'berkeley'],
  ['a.rkt', '(define-syntax define-class 1) (define-class a (method go))', 'racket'],
  ['hw.rkt', '#lang racket\n; (require berkeley)\n1', 'racket'],
])('%s with %j is %s', async (name, text, language) => {
  const { session } = await start('berkeley', '');
  expect(await session.detectLanguage({ name, text })).toBe(language);
  await session.dispose();
});
