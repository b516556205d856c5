import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { palettes } from '../../web/diagram/theme.ts';
import { decodeLink } from '../../web/share/link.ts';
import { consbox } from '../support/process.ts';
import { read } from './geometry.ts';
import { round } from './talkers.ts';

const cwd = mkdtempSync(join(tmpdir(), 'consbox-draw-'));
afterAll(() => rmSync(cwd, { recursive: true }));
writeFileSync(join(cwd, 'fails.scm'), '(define xs (list 1 2))\n(car 5)');
writeFileSync(
  join(cwd, 'lamp.scm'),
  "(define-class (lamp) (method (on) (display 'click)))\n(define l (instantiate lamp))\n(ask l 'on)",
);

const draw = (...words: string[]) => consbox(['draw', ...words], { cwd });
const kindsIn = (svg: string) => [
  ...new Set([...read(svg).boxes.values()].map(({ kind }) => kind)),
];

test("standard output is the SVG alone, without the program's output", async () => {
  const { stdout, status } = await draw('lamp.scm');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*<\/svg>\n$/s);
  expect(kindsIn(stdout)).toEqual(['frame', 'class', 'object']);
});

test.each([
  [['--view', 'classes'], ['class']],
  [
    ['--view', 'messages'],
    ['frame', 'object'],
  ],
  [['--below-the-line'], ['frame', 'procedure']],
  [['--step', '0'], ['frame']],
])('%s draws %s', async (words, kinds) => {
  expect(kindsIn((await draw(...words, 'lamp.scm')).stdout)).toEqual(kinds);
});

test('-o writes a file, in the chosen theme', async () => {
  expect((await draw('--theme', 'dark', '-o', 'out.svg', 'lamp.scm')).stdout).toBe('');
  expect(readFileSync(join(cwd, 'out.svg'), 'utf8')).toContain(`fill="${palettes.dark.paper}"`);
});

test('after an error it draws the state at the error', async () => {
  const { stdout, stderr, status } = await draw('--lang', 'scheme', 'fails.scm');
  expect([status, kindsIn(stdout)]).toEqual([1, ['frame', 'pair']]);
  expect(stderr).toMatch(/^fails.scm:2:1: /);
});

test.each([
  [['--view', 'heap'], '--view takes objects, classes, messages or picture, not heap'],
  [['--theme', 'sepia'], '--theme takes light, dark or print, not sepia'],
  [['--size', '0x9'], '--size takes a width and a height in pixels, such as 800x500, not 0x9'],
  [['-o', 'nowhere/out.svg'], 'cannot write nowhere/out.svg: there is no such folder'],
])('%s is a wrong call', async (words, message) => {
  const { stderr, status } = await draw(...words, 'lamp.scm');
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

describe('the settings of a picture', () => {
  writeFileSync(
    join(cwd, 'lists.scm'),
    `(define (twice n) (* 2 n)) (define pets (list 'ant (twice 1)))
     (define zeros (vector->list (make-vector 40 0))) (define spare (list 'cow))`,
  );
  writeFileSync(join(cwd, 'round.scm'), round(12));
  const count = (svg: string, kind: string) => svg.split(`data-kind="${kind}"`).length - 1;
  const flags = ['--variables', 'pets,zeros', '--collapse', 'pets', '--unfold', 'zeros.20'];

  test('choose, collapse and unfold boxes', async () => {
    const { stdout } = await draw(...flags, 'lists.scm');
    expect([count(stdout, 'pair'), stdout.includes('cow')]).toEqual([1 + 24, false]);
  });

  test('keep finished frames', async () => {
    expect(count((await draw('--keep-frames', 'lists.scm')).stdout, 'frame')).toBe(2);
  });

  test('fit a size, but only if they are asked to', async () => {
    const width = async (...words: string[]) =>
      Number(
        /width="(\d+)/.exec((await draw('--view=messages', ...words, 'round.scm')).stdout)![1],
      );
    expect(await width()).toBeGreaterThan(800);
    expect(await width('--detail', 'auto', '--size', '600x400')).toBeLessThanOrEqual(600);
  });

  test('go into a link', async () => {
    const words = ['link', ...flags, '--detail=map', '--keep-frames', 'lists.scm'];
    expect(await decodeLink((await consbox(words, { cwd })).stdout)).toMatchObject({
      detail: 'map',
      variables: ['pets', 'zeros'],
      collapse: ['pets'],
      unfold: ['zeros.20'],
      keepFrames: true,
    });
  });

  describe.each(['draw', 'link'])('are checked by %s', (command) => {
    test.each([
      ['--detail=tiny', '--detail takes auto, full, compact or map, not tiny'],
      ['--open=pets.hat', '--open: there is no box called pets.hat'],
      ['--variables=pest', '--variables: there is no global variable called pest'],
    ])('%s', async (flag, message) => {
      const { stderr, stdout, status } = await consbox([command, flag, 'lists.scm'], { cwd });
      expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
    });
  });
});

describe('formats', () => {
  const saved = (name: string) => readFileSync(join(cwd, name), 'utf8');

  test('a name that ends in .tex gets TikZ, as does --format', async () => {
    const { stderr } = await draw('-o', 'lamp.TEX', 'lamp.scm');
    expect(stderr).not.toContain('warning');
    expect(saved('lamp.TEX')).toContain('\\begin{tikzpicture}');
    expect((await draw('--format', 'tikz', 'lamp.scm')).stdout).toBe(saved('lamp.TEX'));
  });

  test('another ending gets SVG, and a warning that names the formats', async () => {
    const { stderr, status } = await draw('-o', 'q.pdf', 'lamp.scm');
    expect(stderr).toMatch(/warning: .*q\.pdf will hold SVG.*\.svg.*\.tex/);
    expect([status, saved('q.pdf').slice(0, 4)]).toEqual([0, '<svg']);
  });

  test('a worksheet with nothing to fill in is said to be one', async () => {
    const { stderr } = await draw('--view', 'classes', '--blank', 'arrows', 'lamp.scm');
    expect(stderr).toContain('shows no arrows');
    expect((await draw('--blank', 'arrows', 'lamp.scm')).stderr).not.toContain('warning');
  });
});
