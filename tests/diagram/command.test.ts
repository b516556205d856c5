import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { palettes } from '../../web/diagram/theme.ts';
import { consbox } from '../support/process.ts';
import { read } from './geometry.ts';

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
  [['--view', 'heap'], '--view takes objects, classes or messages, not heap'],
  [['--theme', 'sepia'], '--theme takes light, dark or print, not sepia'],
  [['-o', 'nowhere/out.svg'], 'cannot write nowhere/out.svg: there is no such folder'],
])('%s is a wrong call', async (words, message) => {
  const { stderr, status } = await draw(...words, 'lamp.scm');
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
