import { describe, expect, test } from 'vitest';
import { decodeText } from '../../web/engine/decode.ts';
import { OutputLog } from '../../web/engine/output-log.ts';
import { LocalSession, type Move } from '../../web/engine/session.ts';
import type { Output, Project } from '../../web/engine/types.ts';
import { engines, start, textOf } from '../support/engine.ts';

const endless = '(define n 0) (define (spin) (set! n (+ n 1)) (spin)) (spin)';

async function runProject(files: Record<string, string>, more: Partial<Project> = {}) {
  const output: Output[] = [];
  const session = new LocalSession(engines, (item) => output.push(item));
  const sources = Object.entries(files).map(([name, text]) => ({ name, text }));
  return {
    session,
    output,
    state: await session.run({ files: sources, language: 'scheme', ...more }),
  };
}

describe('running', () => {
  test('a paused run can be resumed, stopped and inspected', async () => {
    const { session, state, output } = await start('scheme', endless, { timeLimitMs: 20 });
    expect(state.status).toBe('paused');
    const resumed = session.resume();
    await session.stop();
    expect((await resumed).status).toBe('stopped');
    expect((await session.snapshot()).stack).toHaveLength(1);
    expect((await session.enter('(> n 0)')).recording.entries).toEqual([]);
    expect(textOf(output, 'value')).toBe('#t');
  });

  test('a recording replays input, random numbers, the clock and entries', async () => {
    const text = '(display (list (read) (random 1000000) (current-jiffy) (current-jiffy)))';
    const first = await start('scheme', text, { recording: {} });
    expect(first.state.status).toBe('needs-input');
    await first.session.input('typed');
    const { recording } = await first.session.enter('(random 1000000)');
    expect(recording.input).toEqual(['typed\n']);
    expect((await start('scheme', text, { recording })).output).toEqual(first.output);
    const earlier = await start('scheme', text, {
      recording: {
        ...recording,
        clock: [
          [5, 1],
          [9, 1],
        ],
      },
    });
    expect(textOf(earlier.output)).toMatch(/ 5 9\)$/);
  });

  test("a program loads, writes and deletes the project's files", async () => {
    const { state, output } = await runProject({
      main: `(load "lib/a.scm") (with-output-to-file "b" (lambda () (write a)))
             (delete-file "a.scm") (list (call-with-input-file "b" read) (file-exists? "a.scm"))`,
      'a.scm': '(define a 1)',
    });
    expect(textOf(output, 'value')).toBe('(1 #f)');
    expect(state.writtenFiles).toEqual([{ name: 'b', text: '1' }]);
  });

  test('set-up files are silent, and their errors matter only if the program fails', async () => {
    const setup = '(define a 1) (display a) (car a) (define b 2)';
    const order = { setup: ['setup'], run: ['main'] };
    expect((await runProject({ setup, main: 'a' }, order)).output).toEqual([
      { channel: 'value', text: '1' },
    ]);
    const { output } = await runProject({ setup, main: 'b' }, order);
    expect(output).toMatchObject([{ warning: { location: { file: 'setup' } } }]);
  });
});

test('set-up files have no steps or sends, but their procedures can be stepped into', async () => {
  const files = {
    setup: "(define-class (a) (method (m) 1)) (define x (instantiate a)) (ask x 'm)",
    main: "(ask x 'm)",
  };
  const { session } = await runProject(files, {
    setup: ['setup'],
    run: ['main'],
    language: 'berkeley',
  });
  const { trace } = (await session.step({ to: 1 })).snapshot;
  expect(trace).toMatchObject({
    step: { kind: 'send', location: { file: 'main' } },
    sends: [{ step: 1 }],
  });
  expect((await session.step({ by: 'forward' })).snapshot.stack).toHaveLength(1);
});

test('an EOPL set-up file may hold classes alone', async () => {
  const files = {
    setup: 'class a extends object method initialize() 0 method m() 7',
    main: 'send new a() m()',
  };
  const { output } = await runProject(files, { setup: ['setup'], run: ['main'], language: 'eopl' });
  expect(textOf(output, 'value').trim()).toBe('7');
});

describe('stepping', () => {
  const program = `(define (twice x)
                     (* x 2))
                   (define p (list (twice 1) (twice 2)))
                   (set-car! p 'a)
                   (display p)`;

  async function sentences(text: string, moves: Move[]) {
    const { session } = await start('scheme', text);
    const told = [];
    for (const move of moves) told.push((await session.step(move)).snapshot.trace?.step?.sentence);
    return told;
  }

  test('each step is told in a sentence', async () => {
    expect(await sentences(program, Array(12).fill({ by: 'forward' }))).toEqual([
      'Defines the procedure twice.',
      'Calls twice with x = 1.',
      '(* x 2) gives 2.',
      'Returns 2 from twice.',
      'Calls twice with x = 2.',
      '(* x 2) gives 4.',
      'Returns 4 from twice.',
      '(list (twice 1) (twice 2)) gives (2 4).',
      'Defines p as (2 4).',
      "(set-car! p 'a) changes the data in place.",
      'Runs (display p).',
      undefined,
    ]);
  });

  test('over, out and breakpoints', async () => {
    const breakpoint: Move = { by: 'breakpoint', breakpoints: [{ file: 'main', line: 2 }] };
    expect(
      await sentences(program, [
        { to: 1 },
        { by: 'over' },
        { to: 2 },
        { by: 'out' },
        { to: 0 },
        breakpoint,
        breakpoint,
      ]),
    ).toEqual([
      'Defines the procedure twice.',
      '(list (twice 1) (twice 2)) gives (2 4).',
      'Calls twice with x = 1.',
      '(list (twice 1) (twice 2)) gives (2 4).',
      undefined,
      '(* x 2) gives 2.',
      '(* x 2) gives 4.',
    ]);
  });

  test('a frame shows its value as it returns, and then goes away', async () => {
    const { session } = await start('scheme', program);
    const frames = async (to: number) =>
      (await session.step({ to })).snapshot.nodes.filter((node) => node.kind === 'frame');
    expect((await frames(4))[1]).toMatchObject({
      label: 'twice',
      active: true,
      returned: { text: '2' },
    });
    expect(await frames(8)).toHaveLength(1);
  });

  test('one can step up to an error', async () => {
    const { session } = await start('scheme', '(display 1) (car 0)');
    expect(await session.step({ to: 'end' })).toMatchObject({
      step: 2,
      last: 2,
      complete: true,
      ending: { status: 'failed' },
    });
    expect(await session.step({ by: 'back' })).not.toHaveProperty('ending');
  });

  test.each([
    ['scheme', "(define (spin n) (if (= n 0) 'done (apply spin (list (- n 1))))) (spin 600000)"],
    [
      'berkeley',
      `(define-class (top) (method (spin n) (if (= n 0) 'done (ask self 'spin (- n 1)))))
       (ask (instantiate top) 'spin 300000)`,
    ],
    [
      'racket',
      `(define top% (class object% (super-new) (define/public (spin n) (if (= n 0) 'done (spin (- n 1))))))
       (send (new top%) spin 300000)`,
    ],
    [
      'eopl',
      `class top extends object method initialize() 0 method spin(n) if n then send self spin(sub1(n)) else 7
       send new top() spin(300000)`,
    ],
  ])('in %s, a long loop through the library can be stepped to its end', async (language, text) => {
    const { session, output } = await start(language, text, {
      limits: { stackBytes: 16 * 2 ** 20 },
    });
    const end = await session.step({ to: 'end' });
    expect(end.ending).toEqual({ status: 'done' });
    expect(textOf(end.output, 'value') + textOf(end.output)).toBe(
      textOf(output, 'value') + textOf(output),
    );
    await session.dispose();
  });

  test('checkpoints give the same state as a direct run, in a program that never ends', async () => {
    const text = `(define all '()) (let loop ((i 0)) (set! all (list (random 99) i)) (display i) (loop (+ i 1)))`;
    const open = async () => (await start('scheme', text, { timeLimitMs: 0 })).session;
    const wandering = await open();
    await wandering.step({ to: 700_000 });
    for (const to of [699_999, 333_333, 333_332, 650_001]) {
      const { snapshot, output, step, complete } = await wandering.step({ to });
      expect({ step, complete }).toEqual({ step: to, complete: false });
      expect(await (await open()).step({ to })).toMatchObject({ snapshot, output });
    }
  });
});

test('the output log keeps the latest output, and says so', () => {
  const log = new OutputLog(1000);
  for (let i = 0; i < 100_000; i++) log.add({ channel: 'output', text: `${i} ` });
  const items = log.items();
  expect(items[0]).toEqual({ channel: 'omitted' });
  expect(textOf(items)).toMatch(/^.{900,1000}$/);
  expect(textOf(items).endsWith(' 99999 ')).toBe(true);
});

test.each([
  ['UTF-8 with a mark', Buffer.from('\ufeff(“é”)')],
  ['UTF-16', Buffer.from('\ufeff(“é”)', 'utf16le')],
  ['big-endian UTF-16', Buffer.from('\ufeff(“é”)', 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from('(“é”)', 'utf16le')],
  ['Windows-1252', Buffer.from([0x28, 0x93, 0xe9, 0x94, 0x29])],
])('a file saved as %s is decoded', (_, bytes) => {
  expect(decodeText(bytes)).toBe('(“é”)');
});
