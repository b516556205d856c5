import { describe, expect, test } from 'vitest';
import { usePlayground, type Playground } from './playground.ts';

const { run } = usePlayground();
const { poll } = expect;

const squares = `(define (square x)
  (* x x))
(define (wrap n) (list (square n)))
(display "start")
(define a (wrap 3))
(display (square 4))`;

const slider = (app: Playground) => app.page.getByRole('slider', { name: 'Step' });

async function stepUntil(app: Playground, control: string, wanted: RegExp) {
  let sentence = await app.step(control);
  while (!wanted.test(sentence)) {
    expect(sentence, `no step matches ${wanted}`).not.toMatch(/^The program/);
    sentence = await app.step(control);
  }
  return sentence;
}

describe('the controls', () => {
  test('each step has its sentence, its source, and the output and heap of its time', async () => {
    const app = await run(squares);
    expect(await app.step('Step forward')).toBe('Defines the procedure square.');
    expect([await app.output(), await app.boxes('pair')]).toEqual([
      expect.not.stringContaining('start'),
      0,
    ]);
    await stepUntil(app, 'Step forward', /^Calls square with x = 3/);
    expect(await app.highlighted()).toBe('(square n)');
    expect(await app.output()).toMatch(/start\D*$/);
    expect(await app.boxes('frame')).toBe(3);
    expect(await app.step('Step back')).toBe('Calls wrap with n = 3.');
    expect(await app.boxes('frame')).toBe(2);

    await app.page.keyboard.press('Escape');
    await poll(app.output).toContain('16');
    expect(await app.highlighted()).toBe('');
  });

  test('over and out skip what is inside a call', async () => {
    const app = await run(squares);
    await stepUntil(app, 'Step forward', /^Calls wrap/);
    await stepUntil(app, 'Step forward', /^Calls square/);
    expect(await app.step('Step out')).toBe('(list (square n)) gives (9).');
    await app.step('Go to the start');
    const sentences = [];
    while (sentences.at(-1) !== 'The program has finished.')
      sentences.push(await app.step('Step over'));
    expect(sentences).toContain('Defines a as (9).');
    expect(sentences.join()).not.toContain('(* x x)');
  });

  test('breakpoints are set in the gutter', async () => {
    const app = await run(squares);
    await app.page.locator('.cm-lineNumbers').getByText('2', { exact: true }).click();
    expect(await app.step('Next breakpoint')).toBe('(* x x) gives 9.');
    await stepUntil(app, 'Next breakpoint', /^\(\* x x\) gives 16/);
  });

  test('the keys work from the editor, and quick presses are not lost', async () => {
    const app = await run(squares);
    await app.field('Program').focus();
    for (const key of ['Period', 'Period', 'Period', 'Period', 'Period', 'Comma'])
      await app.page.keyboard.press(`Alt+${key}`);
    await poll(app.count).toMatch(/^Step 4 of/);
    await app.page.keyboard.press('Alt+Shift+Period');
    await poll(app.sentence).toBe('The program has finished.');
    expect(await app.text()).toBe(squares);
  });

  test('the slider covers the whole run', async () => {
    const app = await run('(define (down n) (if (> n 0) (down (- n 1))))\n(down 20000)');
    await slider(app).focus();
    await poll(app.count).toMatch(/steps$/);
    await app.step('Go to the end');
    await slider(app).fill('30002');
    await poll(app.count).toMatch(/^Step 30,002 of 60,00\d$/);
    expect(await app.sentence()).toBe('Calls down with n = 10000.');
    await slider(app).press('ArrowLeft');
    await poll(app.count).toMatch(/^Step 30,001 of/);
  });

  test('Step back starts from an error, and an edit leaves stepping', async () => {
    const app = await run('(define (half n) (/ n 0))\n(half 8)');
    expect(await app.step('Step back')).toBe('Calls half with n = 8.');
    expect(await app.output()).not.toContain('Error');
    expect(await app.step('Step forward')).toContain('ends with an error');
    expect(await app.output()).toContain('Error');
    await app.write('(* 6 7)');
    await poll(app.status).toBe('Finished');
    expect(await app.output()).toBe('42');
  });

  test('a program that never ends can be stepped, and its end sought until Stop', async () => {
    const app = await run('(define (spin n) (spin (+ n 1)))\n(spin 0)');
    await app.step('Step forward');
    expect(await app.count()).toMatch(/^Step 1 of [\d,]+\+$/);
    await app.button('Go to the end').click();
    await poll(app.status).toBe('Replaying…');
    await app.button('Stop').click();
    await poll(app.count).toMatch(/^Step [\d,]{5,} of/);
    expect(await app.step('Step back')).toMatch(/spin|\(\+ n 1\)/);
  });

  test('input can be given while stepping, and is replayed', async () => {
    const app = await run('(define n (read))\n(define twice (* 2 n))');
    expect(await app.step('Step forward')).toBe('The program is waiting for input.');
    await app.type('Program input', '21');
    await poll(app.sentence).toBe('(read) gives 21.');
    await app.step('Go to the start');
    await stepUntil(app, 'Step forward', /^Defines twice as 42/);
  });
});

const diamond = `(define-class (device) (method (power) 'mains))
(define-class (printer) (parent (device)))
(define-class (scanner) (parent (device)) (method (resolution) 600))
(define-class (copier) (parent (printer) (scanner)))
(define office (instantiate copier))
(ask office 'resolution)`;

describe('why that method ran', () => {
  test.each([
    {
      language: 'berkeley',
      program: diamond,
      send: /^Sends resolution/,
      lookup: /to office; it is not in copier, printer and device, and scanner has the method/,
      source: "(ask office 'resolution)",
      self: 'office',
      tried: ['copier', 'printer', 'device', 'scanner'],
    },
    {
      language: 'objectlisp',
      program: `(defkind device)
(defkind printer device)
(defkind scanner device)
(defkind copier printer scanner)
(defobfun (resolution device) () 0)
(defobfun (resolution scanner) () 600)
(setq office (oneof copier))
(ask office (resolution))`,
      send: /^Sends resolution/i,
      lookup: /it is not in .*copier and printer, and scanner has the method/i,
      source: '(resolution)',
      self: 'OFFICE',
      tried: ['OFFICE', 'COPIER', 'PRINTER', 'SCANNER'],
    },
    {
      language: 'racket',
      program: `#lang racket
(define ticket% (class object% (super-new) (define/public (price) 10)))
(define day% (class ticket% (super-new)))
(define return% (class day% (super-new) (define/override (price) (* 2 (super price)))))
(define mine (new return%))
(send mine price)`,
      send: /through super/,
      lookup: /price to mine through super; it is not in day%, and ticket% has the method/,
      source: '(super price)',
      self: 'mine',
      tried: ['day%', 'ticket%'],
    },
    {
      language: 'eopl',
      program: `class ticket extends object method initialize() 0 method price() 10
class day extends ticket
class return_trip extends day method price() *(2, super price())
let mine = new return_trip() in send mine price()`,
      send: /through super/,
      lookup: /price to mine through super; it is not in day, and ticket has the method/,
      source: 'super price()',
      self: 'mine',
      tried: ['day', 'ticket'],
    },
  ])('a look-up in $language', async ({ program, send, lookup, source, self, tried }) => {
    const app = await run(program);
    await app.tab('Classes').click();
    expect(await stepUntil(app, 'Next send', send)).toMatch(lookup);
    expect(await app.highlighted()).toContain(source);

    const panel = await app.page.locator('[data-kind=lookup] text').allTextContents();
    expect(panel).toEqual(expect.arrayContaining([`self is ${self}`, `${tried.at(-1)} answers`]));
    const boxes = await app.page.locator('[data-kind=class], [data-kind=object]').all();
    const turns = [];
    for (const box of boxes) {
      const [name, ...words] = await box.locator('text').allTextContents();
      const turn = words.find((word) => /^\d$/.test(word));
      if (turn) turns[Number(turn) - 1] = name;
    }
    expect(turns).toEqual(tried);
  });

  test('Messages shows the sends, and a send leads to its step', async () => {
    const app = await run(diamond);
    await app.tab('Messages').click();
    await app.page.getByRole('tabpanel').locator('svg').getByText('resolution').first().click();
    await poll(app.sentence).toMatch(/^Sends resolution to office/);
  });

  test('below the line shows the same moment, and can restart with its own steps', async () => {
    const app = await run(diamond);
    const sentence = await stepUntil(app, 'Next send', /^Sends resolution/);
    const stepsAbove = Number(await slider(app).getAttribute('max'));
    await app.page.getByLabel('Below the line').check();
    await poll(() => app.boxes('object')).toBe(0);
    expect(await app.sentence()).toMatch(sentence.slice(0, 16));
    await app.step('Restart below the line');
    expect(Number(await slider(app).getAttribute('max'))).toBeGreaterThan(stepsAbove);
  });

  test("EOPL's two representations can be chosen", async () => {
    const app = await run(`class a extends object field x method initialize() set x = 1
class b extends a field y
let o = new b() in o`);
    const choice = app.page.getByRole('combobox', { name: 'Representation' });
    expect(await choice.count()).toBe(0);
    await app.page.getByLabel('Below the line').check();
    await poll(() => app.boxes('vector')).toBe(2);
    await choice.selectOption({ index: 1 });
    await poll(() => app.boxes('vector')).toBe(1);
  });
});
