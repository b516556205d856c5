import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { draw } from '../../web/api/draw.ts';
import { librarySignatures } from '../../web/editor/modes/libraries.ts';
import { modeFor } from '../../web/editor/modes/index.ts';
import { flatten } from '../../web/picture/flatten.ts';
import { readScene, type Surface } from '../../web/picture/model.ts';
import { stillOf } from '../../web/picture/still.ts';
import { describe as inWords } from '../../web/picture/words.ts';
import { decodeLink } from '../../web/share/link.ts';
import { snapshotOf, start, textOf } from '../support/engine.ts';
import { consbox } from '../support/process.ts';
import { image, picturesIn, png, runFiles } from './samples.ts';

const read = (name: string) => readFileSync(join(import.meta.dirname, name), 'utf8');
const withImages = (text: string) => `#lang racket\n(require 2htdp/image)\n${text}`;

test('random images have the sizes that Racket gives them', async () => {
  const expected = read('sizes.txt').trimEnd().split('\n');
  const recording = { seed: 1, input: [`${expected.length}\n`] };
  const { session, output } = await start('racket', read('generated.rkt'), { recording });
  await session.dispose();
  const lines = textOf(output).trimEnd().split('\n');
  expect(lines).toHaveLength(expected.length);
  // Racket measures a curve by straight pieces of it, which can round to the next pixel.
  const wrong = lines.filter((line, i) => {
    const [ours = '', expression = ''] = line.split('\t');
    const slack = /add-(solid-)?curve/.test(expression) ? 1 : 0;
    const theirs = expected[i]!.split(' ');
    return !ours.split(' ').every((n, j) => n === theirs[j] || Math.abs(+n - +theirs[j]!) <= slack);
  });
  expect(wrong).toEqual([]);
});

test('a failed check shows its images, and a terminal gets only their text', async () => {
  const program = withImages(`(require rackunit)
    (check-equal? (circle 5 "solid" "red") (list (square 4 "solid" "blue")))`);
  const { session, output } = await start('racket', program);
  await session.dispose();
  expect(picturesIn(output).map((picture) => inWords(picture, flatten(picture)))).toEqual([
    'A picture, 10 by 10. From the front: red circle at 5, 5.',
    'A picture, 4 by 4. From the front: blue square at 2, 2.',
  ]);
  const cwd = mkdtempSync(join(tmpdir(), 'consbox-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'main.rkt'), program);
  const { stdout, stderr } = await consbox(['run', 'main.rkt'], { cwd });
  expect(stdout).toBe('');
  expect(stderr).toMatch(/actual: +#<image>\nexpected: +.*#<image>\)\n/);
});

test('an image is printed as a picture, by a module, inside a list and at the REPL', async () => {
  const text = withImages(`(define dot (circle 5 "solid" "red"))
    (place-image dot 10 20 (empty-scene 60 40 "blue"))
    (list 1 dot)`);
  const { session, output } = await start('racket', text);
  await session.enter('(beside dot dot)');
  await session.dispose();
  expect(picturesIn(output).map((picture) => inWords(picture, flatten(picture)))).toEqual([
    'A picture, 60 by 40. From the front: red circle at 10, 20; ' +
      'black rectangle outline at 30, 20; blue rectangle at 30, 20.',
    'A picture, 10 by 10. From the front: red circle at 5, 5.',
    'A picture, 20 by 10. From the front: red circle at 5, 5; red circle at 15, 5.',
  ]);
});

describe('in a diagram', () => {
  const program = withImages(`(define dot (circle 5 "solid" "red"))
    (define ball% (class object% (init-field look) (super-new)))
    (define balls (list (new ball% [look dot]) (new ball% [look (square 300 "solid" "blue")])))
    (define both (cons dot (vector dot)))`);

  test('an image is an atom, whose drawing is listed once', async () => {
    const { nodes, pictures } = await snapshotOf('racket', program);
    const [global] = nodes;
    const dot = global?.kind === 'frame' && global.bindings.find(({ name }) => name === 'dot');
    expect(dot && dot.value).toEqual({
      type: 'other',
      text: '#<image 10×10>',
      picture: { index: 0, width: 10, height: 10 },
    });
    expect(nodes.filter(({ kind }) => kind === 'record')).toEqual([]);
    expect(pictures).toHaveLength(2);
    expect((await snapshotOf('racket', '(define x 1)')).pictures).toBeUndefined();
  });

  test.each(['full', 'compact', 'map'] as const)('it has a thumbnail at %s', async (detail) => {
    const { svg, text } = draw(await snapshotOf('racket', program), { detail });
    const used = new Set([...svg.matchAll(/<use href="#([^"]+)"/g)].map(([, id]) => id));
    expect(used.size).toBe(2);
    for (const id of used) expect(svg.split(` id="${id}"`)).toHaveLength(2);
    expect(svg).toContain('fill="#0000ff"');
    expect(svg).toContain('>300×300<');
    expect(text).toContain('#<image 300×300>');
  });

  test('one of too many shapes has only its size', async () => {
    const text = withImages(`(define (row n)
      (if (zero? n) (square 1 "solid" "red") (let ([half (row (- n 1))]) (overlay half half))))
      (define pile (row 40))`);
    const { svg } = draw(await snapshotOf('racket', text));
    expect(svg).toContain('>1×1<');
    expect(svg).not.toContain('<use');
  });
});

describe('image files', () => {
  const gif = Buffer.from('GIF89a\x2c\x01\x07\x00', 'latin1');
  // A comment, a table of codes, and then the frame of a progressive image.
  const jpeg = Buffer.from('ffd8fffe00046869ffc4000300ffffc2000b08010500c8', 'hex');
  const sizeOf = (path: string) =>
    withImages(`(let ([it (bitmap "${path}")]) (list (image-width it) (image-height it)))`);

  test.each([
    ['a.png', png(3, 260), 'a.png', "'(3 260)"],
    ['a.GIF', gif, './a.GIF', "'(300 7)"],
    ['a.jpg', jpeg, 'images/a.jpg', "'(200 261)"],
    ['art/a.jpeg', png(2, 1), 'game/art/a.jpeg', "'(2 1)"],
    [
      'a.jpg',
      jpeg.subarray(0, 20),
      'a.jpg',
      'bitmap: the file a.jpg is not a PNG, JPEG or GIF image',
    ],
    ['art/a.png', png(2, 1), 'a.png', 'bitmap: could not find the file a.png'],
  ])('%s as %#', async (name, bytes, path, expected) => {
    const main = { name: 'main', text: sizeOf(path) };
    const { session, state, output } = await runFiles('racket', main, image(name, bytes));
    await session.dispose();
    expect(state.status === 'failed' ? state.error.message : textOf(output).trim()).toBe(expected);
  });

  test('a path is tried beside the file that names it, and a thumbnail holds the file', async () => {
    const sprites = withImages('(provide hero) (define hero (bitmap "hero.png"))');
    const files = [
      { name: 'main', text: '#lang racket\n(require "art/sprites.rkt") (define me hero)' },
      { name: 'art/sprites.rkt', text: sprites },
      image('art/hero.png', png(4, 6)),
    ];
    const { session } = await runFiles('racket', ...files);
    const { svg } = draw(await session.snapshot(), { files: { 'art/hero.png': files[2]!.text } });
    await session.dispose();
    expect(svg).toContain('>4×6<');
    expect(svg.split(files[2]!.text)).toHaveLength(2);
  });
});

test.each([
  ['racket', '(require 2htdp/image lang/posn)', 100],
  ['scheme', '(#%require sicp-pict)', 40],
  ['berkeley', '(cs)', 40],
])('the signatures for %s %s name procedures that exist', async (language, text, least) => {
  const signatures = await librarySignatures(modeFor(language).read(text));
  const { session } = await start(language, text);
  const names = await session.names();
  await session.dispose();
  expect(signatures.size).toBeGreaterThan(least);
  expect([...signatures.keys()].filter((name) => !names.includes(name))).toEqual([]);
});

test('the command line puts images in a link and in a drawing', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'consbox-images-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, 'game/art'), { recursive: true });
  writeFileSync(join(cwd, 'game/art/hero.png'), png(4, 6));
  writeFileSync(join(cwd, 'game/main.rkt'), withImages('(bitmap "art/hero.png")'));
  const hero = image('art/hero.png', png(4, 6));

  const link = await consbox(['link', 'game/art/hero.png', 'game/main.rkt'], { cwd });
  const state = await decodeLink(link.stdout.trim());
  expect(state?.files.map(({ name }) => name)).toEqual(['main.rkt', 'art/hero.png']);
  expect([state?.files[1], state?.run]).toEqual([hero, undefined]);
  const drawing = await consbox(['draw', '--view', 'picture', 'game/main.rkt'], { cwd });
  expect(drawing.stdout).toContain(hero.text);
  expect(await consbox(['link', 'game/art/hero.png'], { cwd })).toMatchObject({ status: 2 });
});

test('stepping shows what the turtle has drawn so far', async () => {
  const { session } = await start('berkeley', '(define (go) (fd 10) (rt 90))\n(cs) (ht) (go) (go)');
  const drawings = new Set<string>();
  for (let isOver = false; !isOver;) {
    const { moment, ending } = await session.step({ by: 'forward' });
    const marks = moment ? flatten(stillOf(readScene<Surface[]>(moment.screen))) : [];
    for (const { shape } of marks) {
      if (shape[0] === 'path' && !shape[1].includes('Z')) drawings.add(shape[1].join(' '));
    }
    isOver = ending !== undefined;
  }
  await session.dispose();
  expect([...drawings]).toEqual(['M 0 0 L 0 -10', 'M 0 0 L 0 -10 L 10 -10']);
});
