import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { csvOf, tableOf } from '../../web/cli/check/report.ts';
import { encodeLink } from '../../web/share/link.ts';
import { writeProjects } from '../../web/share/project-file.ts';
import { consbox } from '../support/process.ts';

const cwd = mkdtempSync(join(tmpdir(), 'consbox-check-'));
afterAll(() => rmSync(cwd, { recursive: true }));

function save(files: Record<string, string | Buffer>): string[] {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  }
  return [...new Set(Object.keys(files).map((path) => path.split('/')[0]!))];
}

const right = '(define (double x) (* 2 x))';
const wrong = '(define (double x) (* x x))';
const checks = '(check "of two" (double 2) 4)\n(check "of three" (double 3) 6)';
save({ 'checks.scm': checks, 'right.scm': right, 'wrong.scm': wrong });

const stateOf = (text: string, more = {}) => ({ files: [{ name: 'main', text }], ...more });
const linkTo = (text: string, more = {}) => encodeLink(stateOf(text, more), 'https://example.org/');
const check = (...words: string[]) => consbox(['check', ...words], { cwd });

/** The rows without their names. The time limit is far off, so that a busy machine changes nothing. */
async function marks(submissions: string[], flags = ['--checks', 'checks.scm']) {
  const { stdout, stderr, status } = await check(
    '--time-limit',
    '60',
    ...flags,
    '--csv',
    ...submissions,
  );
  expect(status, stderr).toBe(0);
  return stdout
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.slice(line.indexOf(',') + 1));
}

test('a table or CSV has a row for each submission, in order, and progress goes apart', async () => {
  const words = ['--checks', 'checks.scm', 'wrong.scm', 'right.scm'];
  expect(await check(...words)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Marked 2 of 2\n$/),
    stdout:
      'Submission   Passed  Notes\n' +
      'wrong.scm       1/2  of three: expected 6, got 9\n' +
      'right.scm       2/2\n',
  });
  expect((await check('--csv', ...words)).stdout).toBe(
    'submission,passed,total,problem,failed\n' +
      'wrong.scm,1,2,,"of three: expected 6, got 9"\n' +
      'right.scm,2,2,,\n',
  );
});

test('folders, links, saved links and project files are all read', async () => {
  const link = await linkTo(right);
  const submissions = save({
    'loads/a.scm': '(load "lib/z.scm") (define (double x) (times 2 x)) ; not (load "a.scm")',
    'loads/lib/z.scm': '(define times *)',
    'loads/report.pdf': '%PDF-1.4',
    'loads/.a.scm': '(',
    'modules/hw/double.rkt': '#lang racket\n(require "times.rkt") (define (double x) (times 2 x))',
    'modules/hw/times.rkt': '#lang racket\n(provide times) (define times *)',
    'game.rkt': `#lang racket\n${right} (module+ main (error "not for marking"))`,
    'with-main/main.scm': right,
    'with-main/old.scm': wrong,
    'only-a-link/answer.txt': `${link}\r\n`,
    'utf16.scm': Buffer.from(`\ufeff${right}`, 'utf16le'),
    'saved.url': `[InternetShortcut]\r\nURL=${link}\r\n`,
    'saved.html': `<meta http-equiv="Refresh" content="0; url=${link}">`,
    'saved.consbox': writeProjects([{ savedAt: 0, state: stateOf(right) }]),
    'from-a-course.json': JSON.stringify({ version: 1, ...stateOf(right) }),
    'two-links.txt': `${link}\n\n${link}`,
  });
  expect(await marks([...submissions, link])).toEqual(Array(13).fill('2,2,,'));
});

test('a broken submission gets a row that says why', async () => {
  const submissions = save({
    'unclosed.scm': '\n(define (double x)',
    'empty.scm': '',
    'archive.zip': 'PK\x03\x04\x00\x00',
    'no-program/a.pdf': '%PDF-1.4',
    'recursion.scm': '(define (f) (+ 1 (f))) (f)',
  });
  const links = [(await linkTo(right)).slice(0, -9), await linkTo(right, { language: 'cobol' })];
  const reasons = [
    ...[
      'unclosed.scm, line 2',
      'is empty',
      'zip archive',
      'no program.*a.pdf is a PDF',
      'recursion',
    ],
    ...['cut short', 'no language called cobol', 'no such file'],
  ];
  expect(await marks([...submissions, ...links, 'absent.scm'])).toEqual(
    reasons.map((reason) => expect.stringMatching(new RegExp(`^0,2,.*${reason}`))),
  );
});

describe('each submission is alone', () => {
  test('it cannot read or write the disk, or what another has left', async () => {
    mkdirSync(join(cwd, 'linked'));
    symlinkSync(join(cwd, 'right.scm'), join(cwd, 'linked/main.scm'));
    const submissions = save({
      'writes.scm': `(call-with-output-file "left.scm" (lambda (p) (write '${right} p))) (load "left.scm")`,
      'reads-left.scm': '(load "left.scm")',
      'reads-beside.scm': '(load "right.scm")',
      'reads-disk.scm': `(load ${JSON.stringify(join(cwd, 'right.scm'))})`,
      'climbs/main.scm': '(load "../right.scm")',
    });
    const rows = await marks([...submissions, 'linked']);
    expect(rows.map((row) => row[0]).join('')).toBe('200000');
    expect(rows.at(-1)).toContain('symbolic link');
    expect(existsSync(join(cwd, 'left.scm'))).toBe(false);
  });

  test('an endless one does not hold up the rest', async () => {
    save({ 'endless.scm': '(let loop () (display "on and on") (loop))' });
    const flags = ['--checks', 'checks.scm', '--time-limit', '1'];
    const [endless, next] = await marks(['endless.scm', 'right.scm'], flags);
    expect(endless).toMatch(/^0,2,.*did not finish/);
    expect(next).toBe('2,2,,');
  });

  test('one that fills memory with files is ended, and its thread is replaced', async () => {
    save({
      'hoard.scm': `(import (scheme base) (scheme file))
        (define bytes (make-bytevector 20000000 1))
        (do ((i 0 (+ i 1))) (#f)
          (let ((port (open-binary-output-file (number->string i))))
            (write-bytevector bytes port)
            (close-port port)))`,
    });
    const [hoard, ...rest] = await marks(['hoard.scm', ...Array<string>(8).fill('right.scm')]);
    expect(hoard).toMatch(/^0,2,.*512 MiB/);
    expect(rest).toEqual(Array(8).fill('2,2,,'));
  });

  test("a link's own checks and REPL entries count for nothing", async () => {
    const more = { exercise: { checks: '(check "easy" 1 1)' }, recording: { entries: [right] } };
    expect((await marks([await linkTo(wrong, more)]))[0]).toMatch(/^1,2,/);
  });
});

describe('the assignment', () => {
  test('may be a picture', async () => {
    const submissions = save({
      'shared.scm': '(define a (list 1)) (define b (cons 0 a))',
      'copied.scm': '(define a (list 1)) (define b (list 0 1))',
    });
    const [shared, copied] = await marks(submissions, ['--solution', 'shared.scm']);
    expect(shared).toBe('2,2,,');
    expect(copied).toMatch(/^1,2,.*first difference/);
    const [onlyB] = await marks(['copied.scm'], ['--solution', 'shared.scm', '--target', 'b']);
    expect(onlyB).toBe('1,1,,');
  });

  test("may be a link, whose set-up replaces the student's copy", async () => {
    const project = (factor: number, text: string) => ({
      files: [
        { name: 'given.scm', text: `(define factor ${factor})` },
        { name: 'main', text },
      ],
      setup: ['given.scm'],
      run: ['main'],
    });
    const exercise = await linkTo('', { ...project(2, ''), exercise: { checks } });
    const answer = '(define (double x) (* factor x))';
    const submissions = [await linkTo('', project(5, answer)), ...save({ 'bare.scm': answer })];
    expect(await marks(submissions, ['--exercise', exercise])).toEqual(['2,2,,', '2,2,,']);
  });

  test('may give files, and say which file of a folder runs', async () => {
    save({
      'times.scm': '(define times *)',
      'chosen/hw.scm': '(load "times.scm") (define (double x) (times 2 x))',
      'chosen/times.scm': '(define times +)',
      'chosen/z.scm': wrong,
      'other/x.scm': right,
    });
    const flags = ['--checks', 'checks.scm', '--with', 'times.scm', '--main', 'hw.scm'];
    expect(await marks(['chosen', 'other'], flags)).toEqual([
      '2,2,,',
      '0,2,The folder has no hw.scm.,',
    ]);
  });

  test.each([
    [[], '--checks, --solution or --exercise is needed'],
    [['--checks', 'right.scm'], 'There are no checks'],
    [['--checks', 'checks.scm', '--time-limit', '0'], '--time-limit takes seconds'],
    [['--exercise', 'right.scm'], '--exercise takes the link'],
  ])('is refused with %j', async (flags, message) => {
    const { status, stdout, stderr } = await check(...flags, 'right.scm');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
  });

  test('a solution that fails its own checks is pointed out', async () => {
    const { stderr } = await check(
      '--checks',
      'checks.scm',
      '--solution',
      'wrong.scm',
      'right.scm',
    );
    expect(stderr).toMatch(/warning: the solution does not pass[^]*of three/);
  });
});

describe('what students write stays text', () => {
  const row = (text: string) => ({
    submission: text,
    passed: 0,
    total: 1,
    results: [],
    problem: text,
  });

  test.each([
    ['=1+1', "'=1+1"],
    ['@sum(a)', "'@sum(a)"],
    ['\t-2+3', "' -2+3"],
    ['a;=1', `"a;'=1"`],
    ['007', "'007"],
    ['20417', '20417'],
    ['a,"b"\r\n=c', '"a,""b"" =c"'],
  ])('%j in a spreadsheet', (text, cell) => {
    expect(csvOf([row(text)]).split('\n')[1]).toBe(`${cell},0,1,${cell},`);
  });

  test('in a terminal', () => {
    const rows = [row('\x1b[2J\x9b1m\x07\r\u202e\u2028')];
    for (const text of [tableOf(rows), csvOf(rows)]) expect(text).toMatch(/^([ -~\ufffd]*\n){2}$/);
  });
});

test('a row tells of an error between the checks, and shows long values where they differ', async () => {
  save({ 'stray.scm': '(check "long" (iota 35) (iota 36))\n(chek "a" 1 1)' });
  expect(await marks(['right.scm'], ['--checks', 'stray.scm'])).toEqual([
    expect.stringMatching(/expected ….* 35\), got ….* 34\) \| Line 2 of the checks has an error/),
  ]);
});

test("a lone folder is said to be one student's, since it may be the whole class's", async () => {
  save({ 'whole-class/one.scm': right, 'whole-class/two.scm': wrong });
  const notes = async (...words: string[]) =>
    (await check('--checks', 'checks.scm', ...words)).stderr;
  expect(await notes('whole-class')).toContain('for a class, write whole-class/*');
  expect(await notes('whole-class', 'right.scm')).not.toContain('for a class');
});
