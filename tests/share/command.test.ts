import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { decodeLink } from '../../web/share/link.ts';
import { consbox } from '../support/process.ts';

const cwd = mkdtempSync(join(tmpdir(), 'consbox-link-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const files = {
  'first.scm': '(define x 1)',
  'second.scm': '(display x)',
  'long.scm': Array.from({ length: 2000 }, (_, i) => i ** 3).join(' '),
  'starter.scm': '(define (double n) n)',
  'solution.scm': '(define (double n) (* 2 n))',
  'checks.scm': '(check "doubles" (double 2) 4)',
  'huge.scm': ' '.repeat(5 * 2 ** 20),
};
for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
const link = (...words: string[]) => consbox(['link', ...words], { cwd });

test('links files by their last names, to be run in order where `serve` listens', async () => {
  const { stdout, stderr, status } = await link(
    join(cwd, 'first.scm'),
    'second.scm',
    '--lang=scheme',
  );
  expect([stderr, status]).toEqual(['', 0]);
  expect(stdout).toMatch(/^http:\/\/127\.0\.0\.1:8061\/#v1=[\w-]+\n$/);
  expect(await decodeLink(stdout)).toMatchObject({
    files: [
      { name: 'first.scm', text: files['first.scm'] },
      { name: 'second.scm', text: files['second.scm'] },
    ],
    run: ['first.scm', 'second.scm'],
    language: 'scheme',
  });
});

test('takes a base, a view and a step', async () => {
  const base = 'https://example.org/cs/';
  const { stdout } = await link(
    '--base',
    base,
    '--view=classes',
    '--step=3',
    '--below-the-line',
    'first.scm',
  );
  expect(stdout.split('#')[0]).toBe(base);
  expect(await decodeLink(stdout)).toMatchObject({ view: 'classes', step: 3, belowTheLine: true });
});

test('warns of a long link, and refuses one that could not be opened', async () => {
  expect(await link('long.scm')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('2,000'),
  });
  expect(await link('huge.scm')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('too large'),
  });
});

test.each([
  [[], 'a file is needed'],
  [['missing.scm'], 'no such file'],
  [['--base=nowhere', 'first.scm'], '--base takes'],
  [['--view=heap', 'first.scm'], '--view takes'],
  [['--lang=cobol', 'first.scm'], 'no language called cobol'],
  [['first.scm', './first.scm'], 'two of the files'],
])('%j is a wrong call', async (words, message) => {
  expect(await link(...words)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('sets an exercise, and leaves out a solution that nobody may see', async () => {
  const words = ['--checks', 'checks.scm', '--solution', 'solution.scm', 'starter.scm'];
  const [shown, hidden] = await Promise.all([link(...words), link('--no-reveal', ...words)]);
  const [checks, solution] = [files['checks.scm'], files['solution.scm']];
  expect([shown.stderr, shown.status]).toEqual(['', 0]);
  expect((await decodeLink(shown.stdout))?.exercise).toEqual({ checks, solution });
  expect((await decodeLink(hidden.stdout))?.exercise).toEqual({ checks });
});

test('warns of an exercise whose solution fails, or whose starter passes', async () => {
  const { stderr, status } = await link(
    '--checks=checks.scm',
    '--solution=starter.scm',
    'solution.scm',
  );
  expect(stderr).toMatch(/solution fails the check: doubles\n.*starter passes already/);
  expect(status).toBe(0);
});

test.each([
  [['--checks', 'first.scm'], 1, /There are no checks/],
  [['--solution', 'first.scm', '--target', 'y'], 1, /no variable called y/],
  [['--predict', 'checks.scm'], 1, /The questions, line 1/],
  [['--reveal'], 2, /needs --solution/],
])('refuses the exercise %j', async (words, code, message) => {
  const { stdout, stderr, status } = await link(...words, 'starter.scm');
  expect([stdout, status]).toEqual(['', code]);
  expect(stderr).toMatch(message);
});
