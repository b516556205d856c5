import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, win32 } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { namesIn } from '../../web/cli/serve.ts';
import { cli } from '../support/paths.ts';
import { consbox } from '../support/process.ts';

const cwd = mkdtempSync(join(tmpdir(), 'consbox-'));
afterAll(() => rmSync(cwd, { recursive: true }));

function file(name: string, content: string | Buffer) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), content);
  return name;
}

test('run prints only what the files write, and --echo adds values', async () => {
  const files = [file('one.scm', '(define x (read)) (display x)'), file('two.scm', '(* x 2)')];
  expect(await consbox(['run', ...files], { cwd, input: '4' })).toEqual({
    stdout: '4',
    stderr: '',
    status: 0,
  });
  const echoed = await consbox(['run', '--echo', '--lang', 'scheme', ...files], {
    cwd,
    input: '4',
  });
  expect(echoed.stdout).toBe('4\n8\n');
});

test('an error has its place, a hint and a trace, and status 1', async () => {
  const name = file('bad.scm', '(define (f count)\n  (+ 1 cuont))\n(display "a")\n(f 1)');
  expect(await consbox(['run', '--lang', 'scheme', name], { cwd })).toEqual({
    stdout: 'a',
    stderr: 'bad.scm:2:8: cuont is not defined\n  Did you mean count?\n  in f at bad.scm:2:8\n',
    status: 1,
  });
});

test('exit gives its status', async () => {
  expect((await consbox(['run', file('exit.scm', '(exit 7)')], { cwd })).status).toBe(7);
});

test('load looks in the working directory, then beside the loading file', async () => {
  file('near.scm', '(display "cwd ")');
  file('sub/near.scm', '(display "wrong ")');
  file('sub/far.scm', Buffer.from('\ufeff(display "é")\r\n', 'utf16le'));
  const main = file('sub/main.scm', '(load "near.scm") (load "far.scm")');
  expect((await consbox(['run', main], { cwd })).stdout).toBe('cwd é');
});

test.each([
  [[], 'a command is needed'],
  [['fly'], 'no command called fly'],
  [['run'], 'a file is needed'],
  [['run', 'absent.scm'], 'there is no such file'],
  [['run', '--fast', 'ok.scm'], '--fast'],
  [['run', '--lang', 'cobol', 'ok.scm'], 'no language called cobol'],
  [['snapshot', '--step', 'x', 'ok.scm'], '--step takes a whole number'],
  [['serve', '--port', '70000'], 'up to 65535'],
])('%j is a wrong call', async (words, message) => {
  file('ok.scm', '1');
  const { status, stdout, stderr } = await consbox(words, { cwd });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
});

test('the REPL takes entries of several lines, and goes on after an error', async () => {
  const input = '(define (f x)\n  (* x 2))\n(car 0)\n(f (read))\n21\n';
  const { stdout, stderr, status } = await consbox(['repl', '--lang', 'scheme'], { input });
  expect({ stdout, status }).toEqual({ stdout: '42\n', status: 0 });
  expect(stderr).toContain('REPL entry 2:1:1: car');
});

test("snapshot keeps the program's output out of its JSON, and can stop at a step", async () => {
  const name = file('steps.scm', '(define a 1) (display a) (define b 2)');
  const names = async (...flags: string[]) => {
    const { stdout } = await consbox(['snapshot', ...flags, name], { cwd });
    return JSON.parse(stdout).nodes[0].bindings.map((binding: { name: string }) => binding.name);
  };
  expect(await names()).toEqual(['a', 'b']);
  expect(await names('--step', '1')).toEqual(['a']);
  expect(await names('--step', '0')).toEqual([]);
});

test('snapshot lists finished frames if they are kept', async () => {
  const name = file('kept.scm', '(define (same x) x) (same 7)');
  const { stdout } = await consbox(['snapshot', '--keep-frames', name], { cwd });
  expect(JSON.parse(stdout).nodes.at(-1)).toMatchObject({
    label: 'same',
    number: 1,
    finished: true,
    returned: { text: '7' },
  });
});

test('serve gives the site on loopback, and nothing outside it', async () => {
  const server = spawn(process.execPath, [cli, 'serve', '--port', '0']);
  onTestFinished(() => void server.kill());
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))!;
  expect(await (await fetch(address)).text()).toContain('<title>');
  expect((await fetch(`${address}..%2fcli.js`)).status).toBe(404);
});

test.each([
  '/%2F..%2F..%2Fsecret',
  '/..%5C..%5Csecret',
  '/..\\secret',
  '/../secret',
  '/%2E%2E/secret',
  '/..%20/secret',
  '/C:/secret',
  '/index.html::$DATA',
])('serve refuses %s on every system', (url) => {
  expect(() => namesIn(url)).toThrow('not a plain path');
});

test("serve finds the site's own files on Windows too", () => {
  const find = (url: string) => win32.join('C:\\site', ...namesIn(url));
  expect(find('/notes/?from=/../a')).toBe('C:\\site\\notes\\index.html');
  expect(find('//assets/a%20b.js')).toBe('C:\\site\\assets\\a b.js');
});

/** The status of a command whose `stream` nobody reads. */
async function statusUnread(stream: 'stdout' | 'stderr', ...words: string[]) {
  const child = spawn(process.execPath, [cli, ...words], { cwd });
  onTestFinished(() => void child.kill());
  child[stream].destroy();
  return (await once(child, 'exit'))[0];
}

test('a closed pipe loses neither the figure nor the status', async () => {
  const loud = '(define p (cons 1 2)) (do ((i 0 (+ i 1))) ((= i 50000)) (display i))';
  const [good, bad] = [file('loud.scm', loud), file('loud-bad.scm', `${loud} (car 1)`)];
  expect(await statusUnread('stderr', 'draw', '-o', 'loud.svg', good)).toBe(0);
  expect(readFileSync(join(cwd, 'loud.svg'), 'utf8')).toContain('data-kind="pair"');
  expect(await statusUnread('stderr', 'run', file('wrong.scm', '(car 1)'))).toBe(1);
  expect(await statusUnread('stderr', 'run', 'absent.scm')).toBe(2);
  expect(await statusUnread('stdout', 'snapshot', file('wrong.scm', '(car 1)'))).toBe(1);
  expect(await statusUnread('stderr', 'draw', '-o', 'bad.svg', bad)).toBe(1);
});

test('a program whose output nobody reads is ended, and does not claim success', async () => {
  const endless = file('endless.scm', '(let loop () (display "y") (loop))');
  expect(await statusUnread('stdout', 'run', endless)).toBe(141);
});

test('test runs each file with its test submodule, and run does not', async () => {
  const good = file(
    'good.rkt',
    `#lang racket
     (module+ test (require rackunit) (check-equal? (double 2) 4))
     (module+ main (displayln "main"))
     (define (double n) (* 2 n))
     (module+ test (test-case "zero" (check-eq? (double 0) 0) (check-true #t)))`,
  );
  const bad = file('bad.rkt', '#lang racket\n(require rackunit)\n(check-true (car 1)) (fail)');
  const broken = file('broken.rkt', '#lang racket\n(module+ test (car 1))');
  expect(await consbox(['test', good], { cwd })).toEqual({
    stdout: '2 tests passed\n',
    stderr: '',
    status: 0,
  });
  const both = await consbox(['test', bad, good], { cwd });
  expect([both.stdout, both.status]).toEqual(['Testing bad.rkt\nTesting good.rkt\n', 1]);
  expect(both.stderr).toMatch(/ERROR\nname: +check-true\nlocation: +bad.rkt:3:1\n/);
  expect(both.stderr).toMatch(/\n2\/4 test failures\n$/);
  expect(await consbox(['test', broken], { cwd })).toMatchObject({
    stderr: expect.stringMatching(/^broken.rkt:2:15: [^]*1 file stopped with an error\n$/),
    status: 1,
  });
  expect((await consbox(['run', good, broken], { cwd })).stdout).toBe('main\n');
});
