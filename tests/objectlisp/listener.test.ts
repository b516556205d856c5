import { expect, test } from 'vitest';
import { start, textOf } from '../support/engine.ts';

test('the prompt shows the object that is being talked to', async () => {
  const { session, state } = await start('objectlisp', '(defkind cat) (setq tom (oneof cat))');
  expect(state.prompt).toBe('');
  expect((await session.enter('(talkto tom)')).prompt).toBe('TOM');
  expect((await session.enter("(have 'obj-name 'thomas)")).prompt).toBe('THOMAS');
  expect((await session.enter('(talkto)')).prompt).toBe('');
  await session.dispose();
});

test('an error inside ask and let leaves neither behind', async () => {
  const program = '(defkind cat) (defkind dog) (defvar *mood* 1) (talkto cat)';
  const { session, output } = await start('objectlisp', program, { echo: false });
  const failed = await session.enter('(let ((*mood* 2)) (ask dog (talkto nil) (car 1)))');
  expect(failed).toMatchObject({ status: 'failed', prompt: 'CAT' });
  await session.enter('(prin1 (list *mood* class-name))');
  expect(textOf(output)).toBe('(1 CAT)');
  await session.dispose();
});

test.each([
  ['(setq a (make-obj))\n(ask a (have (quote x) 1))', true],
  ['(defkind dog)\n(define x 1)', true],
  ['(DEFUN TWICE (N) (* 2 N))', true],
  ['(format t "~a" (+ 1 2))', true],
  ["(defun run (form) (eq (car form) 'x))\n(run '(define x 1))", true],
  ["(define (setq? form) (eq? (car form) 'setq))\n(setq? '(setq x 1))", false],
  ["; (defun is Lisp)\n(ask brian 'greet)", false],
])('whether %j is taken for ObjectLisp', async (text, isLisp) => {
  const { session } = await start('objectlisp', '');
  expect((await session.detectLanguage({ name: 'main', text })) === 'objectlisp').toBe(isLisp);
  await session.dispose();
});
