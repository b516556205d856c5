import { describe, expect, test } from 'vitest';
import type { Play } from '../../web/engine/session.ts';
import { flatten } from '../../web/picture/flatten.ts';
import { readScene, type Picture, type Surface } from '../../web/picture/model.ts';
import { stillOf } from '../../web/picture/still.ts';
import { pictureSvg } from '../../web/picture/svg.ts';
import { errorOf, everyStep, snapshotOf, start, textOf } from '../support/engine.ts';

const gui = (text: string) => `#lang racket/gui\n${text}`;

const game = gui(`
(define board%
  (class canvas% (init-field moves) (super-new)
    (define/override (on-paint) (send (send this get-dc) draw-line 0 0 moves moves))))
(define window (new frame% [label "Game"]))
(define board (new board% [parent (new vertical-panel% [parent window])] [moves 3]))
(send board refresh-now)`);

describe("the insides of the library's objects", () => {
  test('are not in Classes, where a subclass is right under its class', async () => {
    const { classes } = await snapshotOf('racket', game);
    const labelOf = (id: string) => classes.find((each) => each.id === id)?.label;
    expect(
      classes
        .map(({ label, parents, methods, fields, marks = [] }) =>
          [
            label,
            ...marks,
            ...parents.map(labelOf),
            ...[...fields, ...methods].map(({ name }) => name),
          ].join(' '),
        )
        .sort(),
    ).toEqual([
      'board% canvas% moves on-paint',
      'canvas% library object%',
      'frame% library object%',
      'object%',
    ]);
  });

  test.each([false, true])('are not in Objects (below the line: %s)', async (belowTheLine) => {
    const text = JSON.stringify((await snapshotOf('racket', game, { belowTheLine })).nodes);
    expect(text).toContain('"moves"');
    expect(text).not.toMatch(/"%|get-dc"|panel/);
  });

  test("are no sends, though its calls of the program's methods are", async () => {
    const sends = (await everyStep('racket', game)).at(-1)?.trace?.sends ?? [];
    expect(
      sends.map(({ message, lookup }) => [message, ...lookup.map(({ label }) => label)].join(' ')),
    ).toEqual([
      ...['new', 'new', 'new', 'super-new canvas%', 'refresh-now board% canvas%'],
      ...['on-paint board%', 'get-dc board% canvas%', 'draw-line dc%'],
    ]);
  });
});

describe('errors', () => {
  test.each([
    ['(new button% [parent 5] [label "a"])', 'initialization for button%: contract violation'],
    ['(new button% [parent f] [label "a"] [callback (λ () 1)])', 'procedure-arity-includes/c 2'],
    ["(new canvas% [parent f] [style '(bordr)])", "given: '(bordr)"],
    ['(new frame% [label "a"] [widht 3])', 'no use for the initialization argument widht'],
    ['(send dc draw-line 0 0 1 "2")', 'draw-line: contract violation\n  expected: real?'],
    ['(send dc set-pen "red" 1 \'dotted)', 'set-pen: contract violation'],
    ['(send dc draw-text 7 0 0)', 'expected: string?'],
    ['(send (new timer%) start 1.5)', '(integer-in 0 1000000000)'],
    ['(read-bitmap "absent.png")', 'there is no file absent.png'],
    ['(send dc get-pixel 0 0 (new color%))', 'does not have the method get-pixel'],
    ['(get-file)', 'does not have get-file'],
  ])('%s is reported where it is', async (call, message) => {
    const setUp =
      '(define f (new frame% [label "f"])) (define dc (send (make-bitmap 9 9) make-dc))';
    const error = await errorOf('racket', gui(`${setUp}\n${call}`));
    expect(error.message).toContain(message);
    expect(error.location).toMatchObject({ line: 3, column: 1 });
  });

  test('sound is a warning, given once, and the program goes on', async () => {
    const { state, output } = await start('racket', gui('(for ([i 3]) (play-sound "a.wav" #t))'));
    expect(state.status).toBe('done');
    expect(output).toMatchObject([{ warning: { message: 'Consbox does not have sound' } }]);
  });
});

async function drawn(text: string): Promise<Picture> {
  const { state, output } = await start(
    'racket',
    `#lang racket
     (require racket/draw)
     (define sheet (make-bitmap 200 100)) (define dc (send sheet make-dc)) ${text} sheet`,
  );
  const item = output.find(({ channel }) => channel === 'picture');
  if (item?.channel !== 'picture') throw new Error(JSON.stringify(state));
  return readScene<Picture>(item.scene);
}

describe('a drawing', () => {
  const ball =
    '(send dc set-brush "red" \'solid) (send dc draw-ellipse (* i 0.11) (modulo i 80) 9 9)';
  const sprite = (name: string, width: number, height: number) =>
    `(define ${name} (make-bitmap ${width} ${height})) (send (send ${name} make-dc) draw-ellipse 0 0 ${width} ${height})`;

  test.each([
    ['clears', '', '(send dc clear)'],
    ['erases', '', '(send dc erase)'],
    ['paints over everything', '', '(send dc draw-rectangle 0 0 200 100)'],
    ['paints tiles', '', '(for* ([x 4] [y 2]) (send dc draw-rectangle (* x 50) (* y 50) 50 50))'],
    [
      'fades',
      '',
      "(send dc set-brush (make-color 0 0 0 0.2) 'solid) (send dc draw-rectangle -5 -5 210 110)",
    ],
    ['draws a background that has alpha', sprite('sky', 200, 100), '(send dc draw-bitmap sky 0 0)'],
    [
      'draws a buffer',
      '(define buffer (make-bitmap 200 100)) (define back (send buffer make-dc))',
      '(send back erase) (send back draw-ellipse i 0 9 9) (send dc draw-bitmap buffer 0 0)',
    ],
  ])('stays small in a game that %s', async (_, setUp, frame) => {
    const marks = flatten(await drawn(`${setUp} (for ([i 1500]) ${frame} ${ball})`));
    expect(marks.length).toBeLessThan(300);
    expect(marks.at(-1)?.shape).toMatchObject({ 0: 'ellipse', 1: 168.5, 2: 63.5 });
  });

  test('keeps all that can still be seen', async () => {
    const picture = await drawn(`${sprite('hero', 20, 20)}
      (send dc draw-text "floor" 2 2)
      (for ([i 1000])
        (send dc draw-point (+ 50 (modulo i 100)) (quotient i 100))
        (send dc draw-rectangle 0 50 200 50)
        (send dc draw-bitmap hero 0 0))`);
    const shapes = flatten(picture).map(({ shape }) => shape);
    expect(shapes.filter((shape) => shape[0] === 'rectangle' && shape[3] === 1)).toHaveLength(1000);
    expect(shapes[0]?.[1]).toBe('floor');
  });

  test('of a bitmap stays as the bitmap was then', async () => {
    const picture = await drawn(`${sprite('stamp', 20, 20)}
      (send dc draw-bitmap stamp 0 0) (send (send stamp make-dc) draw-line 0 0 9 9)`);
    expect(flatten(picture).map(({ shape }) => shape[0])).toEqual(['ellipse']);
  });

  test('through a mask keeps both, and is a mask in SVG', async () => {
    const picture = await drawn(`${sprite('stamp', 20, 20)}
      (define mask (make-monochrome-bitmap 20 20)) (send (send mask make-dc) draw-line 0 0 9 9)
      (send dc draw-bitmap stamp 0 0 'solid (make-color 0 0 0) mask)`);
    expect(flatten(picture)).toMatchObject([
      { shape: { 0: 'masked', 3: [{}], 4: [{}, {}], 5: false } },
    ]);
    expect(pictureSvg(picture, () => undefined)).toMatch(/<mask id="([^"]+)".*mask="url\(#\1\)"/s);
  });
});

describe('input', () => {
  const form = gui(`
    (define window
      (new (class frame% (super-new [label "Form"])
             (define/override (on-subwindow-char receiver event) (eqv? (send event get-key-code) #\\x)))))
    (define field (new text-field% [parent window] [label "Name"] [callback (λ (f e) (display (send f get-value)))]))
    (send window show #t)`);

  test('an edit is undone if an ancestor takes its key', async () => {
    const { session, output } = await start('racket', form, { isPlayed: true });
    const typed = (key: string, count: number, text: string) =>
      session.play(
        [
          [1, 'key-down', 2, key, 0],
          [1, 'edit', 2, count, text],
        ],
        0,
      );
    await typed('a', 1, 'a');
    const { screen } = (await typed('x', 2, 'ax')) as Play;
    const texts = flatten(stillOf(readScene<Surface[]>(screen))).filter(
      ({ shape }) => shape[0] === 'text',
    );
    expect(texts.map(({ shape }) => shape[1])).toEqual(['Form', 'Name', 'a']);
    expect(textOf(output)).toBe('a');
  });

  test('a game gets the keys that its button, or the window itself, has no use for', async () => {
    const { session, output } = await start(
      'racket',
      gui(`(define window (new frame% [label "Game"]))
        (define start (new button% [parent window] [label "Start"]))
        (define score (new canvas% [parent window]))
        (define board
          (new (class canvas% (super-new [parent window])
                 (define/override (on-char event) (display (send event get-key-code))))))
        (send window show #t)`),
      { isPlayed: true },
    );
    const [window, button, score] = [1, 2, 3];
    await session.play(
      [
        [1, 'focus', button],
        [1, 'key-down', button, 'a', 0],
        [1, 'key-down', button, ' ', 0],
        [1, 'key-down', window, 'b', 0],
        [1, 'focus', score],
        [1, 'key-down', score, 'c', 0],
      ],
      0,
    );
    expect(textOf(output)).toBe('abc');
  });

  test('with no reader, a dialog gives the answer of closing it', async () => {
    const { output } = await start(
      'racket',
      gui(`(write (list (message-box "T" "Sure?" #f '(yes-no)) (get-text-from-user "T" "Name?")))`),
    );
    expect(textOf(output)).toBe('(no #f)');
  });
});

describe('a live run', () => {
  const live = { isPlayed: true, timeLimitMs: 0 };

  test('is not paused for the time that its libraries take to load', async () => {
    const { state } = await start('racket', `${game} (send window show #t)`, live);
    expect(state.status).toBe('needs-event');
  });

  test('is still paused in a loop of its own', async () => {
    const { state } = await start('racket', `${game} (let again () (again))`, live);
    expect(state.status).toBe('paused');
  });
});

test.each([
  ['refreshes', '(send board refresh)'],
  ['paints at once', '(send board refresh-now)'],
  [
    'watches the clock',
    '(when (> (current-milliseconds) due) (set! due (+ (current-milliseconds) 30)) (send window refresh))',
  ],
])('a thread that never waits, but %s, lets keys in', async (_, frame) => {
  const { session, output } = await start(
    'racket',
    gui(`(define window (new frame% [label "Loop"]))
      (define board
        (new (class canvas% (super-new [parent window])
               (define/override (on-char event) (display (send event get-key-code))))))
      (send window show #t)
      (define due 0)
      (define looping (thread (λ () (let again () ${frame} (again)))))`),
    { isPlayed: true },
  );
  await session.play([[1, 'key-down', 1, 'a', 0]], 0);
  expect(textOf(output)).toBe('a');
});

test("a text field's editor changes its text, unless it is locked", async () => {
  const { output } = await start(
    'racket',
    gui(`(define field (new text-field% [parent (new frame% [label ""])] [label #f] [init-value "ab"]))
      (define editor (send field get-editor))
      (define-syntax-rule (after change ...)
        (begin (begin (send* editor change) (display (send field get-value)) (display " ")) ...))
      (after (insert "cd") (insert "<" 0) (insert #\\>) (delete 1 3) (insert "-" 1 2) (delete)
               (set-position 0 2) (insert "x") (lock #t) (erase) (lock #f) (erase))`),
    { echo: false },
  );
  expect(textOf(output)).toBe('abcd <abcd <abcd> <cd> <-d> <-d <-d xd xd xd xd  ');
});
