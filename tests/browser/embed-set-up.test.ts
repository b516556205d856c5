// What hidden set-up code leaves in the picture.
import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { encodeLink } from '../../web/share/link.ts';
import { embedSnippet } from '../../web/share/snippets.ts';
import { button, editor, nodes, output, useNotes } from './embedding.ts';

const { hosts, visit } = useNotes();
const example = (setUp: string, code: string, attributes = '') =>
  `<cons-box ${attributes}><pre hidden data-setup>${setUp}</pre><pre>${code}</pre></cons-box>`;
const drawn = (box: Locator) => async () =>
  (await box.getByRole('tabpanel').locator('text').allTextContents()).join(' ');

const helpers = `(define (twice x) (list x x)) (define (square x) (* x x))
  (define secret (list 'hush)) (define stock (list 'nails)) (define shelf (list 'tins))
  (define (on-shelf x) (cons x shelf))`;

test("helpers stay out unless the reader's data reaches them, or someone asks", async () => {
  const code =
    "(define mine (twice 1)) (define tools (list square)) (set-car! stock 'bolts) (define top (on-shelf 2))";
  const { box, errors } = await visit(
    example(helpers, code) + example(helpers, code, 'show-setup'),
  );
  await expect.poll(drawn(box(0))).toContain('mine');
  for (const word of ['square', 'stock', 'bolts', 'shelf', 'tins'])
    expect(await drawn(box(0))()).toContain(word);
  expect(await drawn(box(0))()).not.toMatch(/twice|secret|hush|on-shelf/);
  await expect.poll(drawn(box(1))).toMatch(/twice.*secret/);

  await box(0).getByRole('checkbox', { name: 'Show set-up' }).check();
  await expect.poll(drawn(box(0))).toMatch(/twice.*secret/);
  await box(0).getByRole('checkbox', { name: 'Show set-up' }).uncheck();
  await editor(box(0)).fill('(define (twice y) y)');
  await expect.poll(drawn(box(0))).not.toContain('square');
  expect(await drawn(box(0))()).toContain('twice');
  expect(errors).toEqual([]);
});

test('so do those that the set-up loads, until the REPL names or redefines them', async () => {
  const { box } = await visit(
    `<cons-box repl setup='(load "lib.scm")'><pre hidden data-file="lib.scm">${helpers}</pre>(define mine (twice 1))</cons-box>`,
  );
  await expect.poll(drawn(box())).toContain('mine');
  expect(await drawn(box())()).not.toMatch(/twice|secret|square/);
  await box().getByRole('textbox', { name: 'REPL' }).fill('(define (square n) n) secret');
  await box().getByRole('textbox', { name: 'REPL' }).press('Enter');
  await expect.poll(drawn(box())).toMatch(/square.*secret/);
});

test.each([
  [
    'objectlisp',
    '',
    '(defun twice (x) (list x x)) (defvar *spare* (list 1))',
    '(defvar mine (twice 1))',
  ],
  ['racket', '', '(struct spare (x)) (define (twice x) (list x x))', '(define mine (twice 1))'],
  ['berkeley', 'below-the-line', '(define-class (spare)) (define (twice x) x)', '(define mine 1)'],
])('helpers are hidden in %s %s', async (lang, attributes, setUp, code) => {
  const { box } = await visit(example(setUp, code, `lang="${lang}" ${attributes}`));
  await expect.poll(drawn(box())).toMatch(/mine/i);
  expect(await drawn(box())()).not.toMatch(/twice|spare/i);
});

test('a helper that the author names in variables is drawn', async () => {
  const { box } = await visit(example(helpers, '(define mine 1)', 'variables="secret"'));
  await expect.poll(drawn(box())).toContain('hush');
});

test('stepping still shows the calls in progress', async () => {
  const { box } = await visit(example(helpers, '(define (own n) (twice n)) (own 41)', 'step="2"'));
  await box().locator('.stepper[data-step]').waitFor();
  await expect.poll(drawn(box())).toContain('41');
  expect(await drawn(box())()).not.toContain('secret');
});

test.each([
  [
    'berkeley',
    '(define-class (base)) (define-class (spare))',
    '(define-class (own) (parent (base)))',
  ],
  [
    'racket',
    '(define base% (class object% (super-new))) (define spare% (class object% (super-new)))',
    '(define own% (class base% (super-new)))',
  ],
  [
    'eopl3',
    'class base extends object method initialize () 1 class spare extends object',
    'class own extends base new own()',
  ],
])('in %s, only the classes that the reader builds on are drawn', async (lang, setUp, code) => {
  const { box } = await visit(example(setUp, code, `lang="${lang}" view="classes"`));
  await expect.poll(drawn(box())).toContain('own');
  expect(await drawn(box())()).toContain('base');
  expect(await drawn(box())()).not.toContain('spare');
});

test("a large set-up does not crowd out the reader's data", async () => {
  const setUp = Array.from({ length: 250 }, (_, i) => `(define table-${i} (list 1 2 3))`).join(
    '\n',
  );
  const { box } = await visit(example(setUp, "(define mine (list 'a 'b 'c)) (define next 1)"));
  await expect.poll(nodes(box(), 'pair')).toBe(3);
  expect(await drawn(box())()).not.toMatch(/table|more/);
  for (const step of [1, 2]) {
    await button(box(), 'Step forward').click();
    await box().locator(`.stepper[data-step="${step}"]`).waitFor();
  }
  expect([await nodes(box(), 'pair')(), await drawn(box())()]).toEqual([
    3,
    expect.not.stringContaining('next'),
  ]);
});

test('the earlier examples of a group are not hidden, but their set-up is', async () => {
  const { box } = await visit(
    `${example(helpers, '(define (first-one) 1)', 'group="a"')}<cons-box group="a">(twice 2)</cons-box>`,
  );
  await expect.poll(output(box(1))).toBe('(2 2)');
  await expect.poll(drawn(box(1))).toContain('first-one');
  expect(await drawn(box(1))()).not.toContain('twice');
});

test('a step is counted with the copies of libraries as written, unless it says built-in', async () => {
  const files = [
    { name: 'main', text: '#lang sicp\n(#%require "a" "b") (size -2)' },
    { name: 'a', text: '#lang sicp\n(define (abs n) 7)' },
    { name: 'b', text: '#lang sicp\n(#%provide size) (define (size n) (abs n))' },
  ];
  const [older, newer] = ['Calls abs with n = -2.', '(abs n) gives 2.'];
  const shared = embedSnippet({ files, step: 4 }, hosts.consbox.url).replace(/^.*\n/, '');
  const linked = async (step?: number) =>
    `<cons-box step="4" seed="1" link="${await encodeLink({ files, step }, '')}"></cons-box>`;
  const { box, errors } = await visit(
    [shared, shared.replace(' built-in', ''), await linked(1), await linked()].join(''),
  );
  for (const [index, sentence] of [newer, older, newer, older].entries())
    await box(index).getByText(sentence).first().waitFor();
  expect(errors).toEqual([]);
});
