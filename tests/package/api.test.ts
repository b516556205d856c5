import { expect, onTestFinished, test } from 'vitest';
import { createConsbox, draw } from '../../dist/node.js';

async function start(options = {}) {
  const box = await createConsbox({ language: 'scheme', ...options });
  onTestFinished(() => box.dispose());
  return box;
}

test('each evaluation gives its own output and value, and sees earlier definitions', async () => {
  const box = await start();
  expect(await box.evaluate('(define x 20) (display "hi") (+ x 1)')).toEqual({
    status: 'done',
    language: 'scheme',
    output: 'hi',
    value: '21',
    warnings: [],
    truncated: false,
  });
  expect(await box.evaluate('(list x "a")')).toMatchObject({ output: '', value: '(20 "a")' });
  expect(await (await start()).evaluate('x')).toMatchObject({ status: 'failed' });
});

test('an error is a located result, and the interpreter goes on', async () => {
  const box = await start({ name: 'mine.scm' });
  expect(await box.evaluate('(define x 1)\n  (car x)')).toMatchObject({
    status: 'failed',
    error: { location: { file: 'mine.scm', line: 2, column: 3 } },
  });
  expect((await box.evaluate('x')).value).toBe('1');
});

test('the language is detected, and files can be loaded', async () => {
  const box = await start({ language: undefined, files: { 'lib.scm': '(define x 5)' } });
  expect(await box.evaluate('#lang scheme\n(load "lib.scm") x')).toMatchObject({ value: '5' });
  expect((await (await start({ language: undefined })).evaluate('1')).language).toBe('berkeley');
});

test('stop ends an endless program and keeps its state', async () => {
  const box = await start();
  const running = box.evaluate('(define n 0) (let loop () (set! n (+ n 1)) (loop))');
  await expect(box.evaluate('1')).rejects.toThrow('still running');
  await new Promise(setImmediate);
  await box.stop();
  expect((await running).status).toBe('stopped');
  expect((await box.resume({ timeLimitMs: 1 })).status).toBe('paused');
  expect((await box.evaluate('(> n 0)')).value).toBe('#t');
});

test('a program waits for input', async () => {
  const seen: unknown[] = [];
  const box = await start({ onOutput: (item: unknown) => seen.push(item) });
  expect((await box.evaluate('(display "?") (list (read) (eof-object? (read)))')).status).toBe(
    'needs-input',
  );
  expect(seen).toEqual([{ channel: 'output', text: '?' }]);
  expect((await box.input('7')).status).toBe('needs-input');
  expect((await box.input(null)).value).toBe('(7 #t)');
});

test('the seed, the limits and the bound on output hold', async () => {
  const value = async (seed: number) =>
    (await (await start({ seed })).evaluate('(random 1000000)')).value;
  expect(await value(1)).toBe(await value(1));
  expect(await value(1)).not.toBe(await value(2));
  const small = await start({ limits: { sourceBytes: 10 } });
  expect(await small.evaluate('(+ 1 2 3 4 5 6)')).toMatchObject({ error: { kind: 'limit' } });
  const flood = await (await start()).evaluate('(display (make-string 500000 #\\a))');
  expect(flood.truncated).toBe(true);
  expect(flood.output.length).toBeLessThanOrEqual(100_000);
});

test('steps go both ways, and leave the interpreter as it was', async () => {
  const box = await start();
  await box.evaluate('(define a 1) (display "x") (define b 2)');
  const names = ({ snapshot }) => snapshot.nodes[0].bindings.map(({ name }) => name);
  const end = await box.step('end');
  expect([end.ending, end.output, names(end)]).toEqual([{ status: 'done' }, 'x', ['a', 'b']]);
  const first = await box.step(1);
  expect([first.ending, first.output, names(first)]).toEqual([undefined, '', ['a']]);
  expect((await box.step('forward')).step).toBe(2);
  expect((await box.step('back')).snapshot).toEqual(first.snapshot);
  expect(names({ snapshot: await box.snapshot() })).toEqual(['a', 'b']);
  expect((await box.step('end', { keepFrames: true })).snapshot.omittedFrames).toBe(0);
  await expect(box.snapshot({ keepFrames: true })).rejects.toThrow('needs a snapshot from step');
});

test('a snapshot can be drawn, after a trip through JSON too', async () => {
  const box = await start();
  await box.evaluate('(define pair (cons 1 2))');
  const snapshot = await box.snapshot();
  const drawing = draw(JSON.parse(JSON.stringify(snapshot)));
  expect(drawing.svg).toMatch(/^<svg.*data-kind="pair"/s);
  expect(drawing).toEqual(draw(snapshot, { view: 'objects', theme: 'light' }));
  expect(draw((await box.step('end')).snapshot, { view: 'messages' }).svg).toContain('<svg');
  expect(() => draw(snapshot, { view: 'messages' })).toThrow("step('end')");
  expect(() => draw(snapshot, { view: 'heap' })).toThrow('no view called heap');
  expect(() => draw(snapshot, { theme: 'blue' })).toThrow('no theme called blue');
  expect(() => draw({})).toThrow('takes a snapshot');
});

test('wrong calls are refused', async () => {
  await expect(createConsbox({ language: 'cobol' })).rejects.toThrow('no language called cobol');
  const box = await start();
  await expect(box.snapshot()).rejects.toThrow('no program has been run');
  await expect(box.evaluate(1)).rejects.toThrow('as a string');
  await box.evaluate('1');
  await expect(box.step('sideways')).rejects.toThrow('step takes');
  await box.dispose();
  await expect(box.evaluate('1')).rejects.toThrow('disposed');
});

test('draw takes the settings of a picture, and refuses what it cannot obey', async () => {
  const box = await start();
  await box.evaluate(`(define (twice n) (* 2 n)) (define pets (list 'ant (twice 1)))
    (define zeros (vector->list (make-vector 40 0)))`);
  const settings = { collapse: ['pets'], unfold: ['zeros.20'], keepFrames: true };
  const { snapshot } = await box.step('end', settings);
  const count = (kind: string, options = {}) =>
    draw(snapshot, { ...settings, ...options }).svg.split(`data-kind="${kind}"`).length - 1;
  expect([count('pair'), count('frame')]).toEqual([1 + 24, 2]);
  expect(count('frame', { keepFrames: false })).toBe(1);
  expect(count('pair', { variables: ['pets'], unfold: [] })).toBe(1);

  const plain = await box.snapshot();
  for (const [options, message] of [
    [{ detail: 'tiny' }, 'there is no detail called tiny'],
    [{ size: '800x500' }, 'size takes a width and a height'],
    [{ open: 'pets' }, 'open takes an array of strings'],
    [{ open: ['pest'] }, 'open: there is no box called pest'],
    [{ keepFrames: true }, 'taken with keepFrames'],
  ] as const)
    expect(() => draw(plain, options as never)).toThrow(message);
});

test("a Racket program's test submodule runs only on request", async () => {
  const code = '(module+ main (display "main ")) (module+ test (display "test"))';
  const outputWith = async (options: object) =>
    (await (await start({ language: 'racket', ...options })).evaluate(code)).output;
  expect(await outputWith({})).toBe('main ');
  expect(await outputWith({ tests: true })).toBe('main test');
});
