// Sessions whose libraries arrive late, or not at all, against ones that have them at hand.
import { expect, onTestFinished, test, vi } from 'vitest';
import { DownloadedLibraries } from '../../web/engine/libraries.ts';
import { Engines, LocalSession } from '../../web/engine/session.ts';
import type { Output } from '../../web/engine/types.ts';
import { engines, textOf } from '../support/engine.ts';

function open(source = engines) {
  const output: Output[] = [];
  const session = new LocalSession(source, (item) => output.push(item));
  onTestFinished(() => session.dispose());
  const run = (text: string, language = 'racket', options = {}) =>
    session.run(
      { files: [{ name: 'main', text }], language },
      { recording: { seed: 1, input: ['word\n'] }, ...options },
    );
  return { session, output, run };
}

function openRemote() {
  const network = { isUp: true, requests: [] as string[], delay: Promise.resolve() };
  const libraries = new DownloadedLibraries(async (name) => {
    network.requests.push(name);
    await network.delay;
    return network.isUp ? engines.libraries.textOf(name) : undefined;
  });
  /** Holds downloads until the result is called. */
  const stall = () => {
    let release = () => {};
    network.delay = new Promise((resolve) => (release = resolve));
    return release;
  };
  return { network, stall, ...open(new Engines(engines.module, libraries)) };
}

const lookUp = "(dict-ref '((a . 1)) 'a)";

/** It needs two libraries while it runs, after output, input, a file and a long loop. */
const late = `(require data/queue)
(displayln (list (read-line) (random 1000)))
(with-output-to-file "notes" (lambda () (display "kept")))
(define total (for/sum ([i 30000]) (+ i 1)))
(displayln (eval '${lookUp}))
(define line (eval (list (string->symbol "make-queue"))))
(displayln (list total line (random 1000) (file->string "notes")))`;

test('a window that refreshes and waits downloads no threads', async () => {
  const { run, network } = openRemote();
  const state = await run(`#lang racket/gui
    (send (new canvas% [parent (new frame% [label ""])]) refresh)
    (sleep/yield 0.1)`);
  expect(state.status).toBe('done');
  expect(network.requests).toContain('racket/gui');
  expect(network.requests).not.toContain('%threads');
});

test('a program cannot tell that it waited', async () => {
  const [near, far] = [open(), openRemote()];
  const state = await near.run(late);
  expect(state.status).toBe('done');
  expect(await far.run(late)).toEqual(state);
  expect(textOf(far.output)).toBe(textOf(near.output));
  expect(textOf(far.output, 'input')).toBe('word\n');
  expect(await far.session.snapshot()).toEqual(await near.session.snapshot());
  await far.run(late);
  expect(far.network.requests).toEqual(['racket/dict', 'data/queue']);
});

test.each([
  ['racket', '(require data/queue racket/dict) 1'],
  ['racket', '(define (f) (dict-ref 1)) (define (dict-ref x) x) (f)'],
  ['racket', '(require racket/list) (struct dict (a)) (dict? (let ([dict-keys 1]) dict-keys))'],
  ['scheme', '(#%require data/queue) (define (make-queue) 1) (make-queue)'],
  ['berkeley', '(require data/queue) (define (make-queue) 1) (make-queue)'],
])('%s fetches nothing for %s', async (language, text) => {
  const { run, network } = openRemote();
  expect((await run(text, language)).status).toBe('done');
  expect(network.requests).toEqual([]);
});

test('a failed fetch is an error at the use, and running again tries again', async () => {
  const { run, network, output } = openRemote();
  network.isUp = false;
  for (const use of [lookUp, 'dict-ref']) {
    expect(await run(`(list 1\n  ${use})`)).toMatchObject({
      status: 'failed',
      error: {
        kind: 'library',
        message: 'the library racket/dict could not be loaded',
        location: { line: 2 },
      },
    });
  }
  network.isUp = true;
  expect((await run(lookUp)).status).toBe('done');
  expect(textOf(output)).toBe('1\n');
});

test('a program cannot catch a failed fetch, and its earlier output stays', async () => {
  const { run, network, output } = openRemote();
  network.isUp = false;
  const state = await run(`(display "before") (with-handlers ([void void]) (eval '${lookUp}))`);
  expect(state).toMatchObject({ error: { kind: 'library' } });
  expect(textOf(output)).toBe('before');
});

test('an entry that failed stays failed when a later one makes the session replay', async () => {
  const { run, session, network, output } = openRemote();
  await run(
    '(define n 0) (define (use) (void (eval (list (string->symbol "dict-count") (vector)))))',
  );
  const entry = '(begin (use) (set! n (+ n 1)) n)';
  network.isUp = false;
  expect((await session.enter(entry)).status).toBe('failed');
  network.isUp = true;
  expect((await session.enter(entry)).status).toBe('done');
  expect(textOf(output, 'value')).toBe('1');
  expect(textOf(output, 'entry')).toBe(entry + entry);
  expect(textOf((await session.step({ to: 'end' })).output, 'value')).toBe('1');
});

test('an entry gets its library after a run that cannot be replayed', async () => {
  const { run, session, output } = openRemote();
  await run('(define n 5) (let loop () (loop))', 'racket', { timeLimitMs: 0 });
  expect((await session.enter(`(+ n ${lookUp})`)).status).toBe('done');
  expect(textOf(output, 'value')).toBe('6');
});

test('a run that starts again with its library has its time again', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const libraries = new DownloadedLibraries(async (name) => engines.libraries.textOf(name));
  const { run } = open(new Engines(engines.module, libraries));
  // Each attempt takes most of the limit to reach the library.
  const textOf = libraries.textOf.bind(libraries);
  libraries.textOf = (name) => ((now += name === 'racket/dict' ? 600 : 0), textOf(name));
  const text = `(eval '${lookUp}) (for ([i 1000000]) i)`;
  expect((await run(text, 'racket', { timeLimitMs: 1000 })).status).toBe('done');
  expect(now).toBeGreaterThan(1000);
});

test('Stop ends the wait, and the run can go on afterwards', async () => {
  const { run, session, network, stall, output } = openRemote();
  const release = stall();
  const running = run(`(display "once ") (eval '${lookUp})`);
  await expect.poll(() => network.requests).toEqual(['racket/dict']);
  await session.stop();
  expect((await running).status).toBe('stopped');
  release();
  expect((await session.resume()).status).toBe('done');
  expect(textOf(output)).toBe('once 1\n');
});

test('a replay that is the first to need a library has the same steps, forwards and back', async () => {
  const [near, far] = [open(), openRemote()];
  for (const { run } of [near, far]) await run(late, 'racket', { timeLimitMs: 0 });
  expect(far.network.requests).toEqual([]);
  const { last } = await near.session.step({ to: 'end' });
  // Far enough for a checkpoint to come before the libraries.
  expect(last).toBeGreaterThan(30_000);
  const moves = [
    { to: last - 20 },
    ...Array.from({ length: 20 }, () => ({ by: 'over' }) as const),
    { to: 3 },
    { to: last - 2 },
    { by: 'back' } as const,
    { to: 'end' } as const,
  ];
  for (const move of moves) {
    const { step, output, snapshot, ending } = await near.session.step(move);
    const seen = await far.session.step(move);
    expect([seen.step, seen.output, seen.snapshot, seen.ending]).toEqual([
      step,
      output,
      snapshot,
      ending,
    ]);
  }
  expect(far.network.requests).toEqual(['racket/dict', 'data/queue']);
});

test('a replay that cannot get a library ends with the error', async () => {
  const { run, session, network } = openRemote();
  await run(late, 'racket', { timeLimitMs: 0 });
  network.isUp = false;
  expect((await session.step({ to: 'end' })).ending).toMatchObject({ error: { kind: 'library' } });
  expect((await session.step({ to: 2 })).step).toBe(2);
});

test('Stop leaves a replay that is waiting at its last step', async () => {
  const { run, session, network, stall } = openRemote();
  await run(late, 'racket', { timeLimitMs: 0 });
  const release = stall();
  const moving = session.step({ to: 'end' });
  await expect.poll(() => network.requests, { timeout: 30_000 }).toEqual(['racket/dict']);
  await session.stop();
  expect((await moving).snapshot.trace?.step).toBeDefined();
  release();
  expect((await session.step({ to: 'end' })).ending).toEqual({ status: 'done' });
});
