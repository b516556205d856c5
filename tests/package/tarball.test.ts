// Packs what has been built, and installs it outside the checkout.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../support/paths.ts';
import { execute } from '../support/process.ts';

const scratch = mkdtempSync(join(tmpdir(), 'consbox-package-'));
const [copy, project] = [join(scratch, 'copy'), join(scratch, 'project')];
const installed = (path: string) =>
  readFileSync(join(project, 'node_modules/consbox', path), 'utf8');

async function succeed(command: string[], cwd = project): Promise<string> {
  const { stdout, stderr, status } = await execute(command, { cwd });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

beforeAll(async () => {
  // `prepare` would rebuild dist/ under the other tests, so a copy without it is packed.
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const path of [...manifest.files, '.gitignore'])
    cpSync(join(root, path), join(copy, path), { recursive: true });
  delete manifest.scripts.prepare;
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  const tarball = (await succeed(['npm', 'pack', '--silent'], copy)).trim();
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{"type":"module"}');
  await succeed(['npm', 'install', '--offline', '--no-audit', '--no-fund', join(copy, tarball)]);
});

afterAll(() => rmSync(scratch, { recursive: true }));

test('the command runs and draws a program', async () => {
  writeFileSync(join(project, 'pair.scm'), '(define pair (cons 1 2)) (display pair)');
  const command = join(project, 'node_modules/.bin/consbox');
  expect(await succeed([command, 'run', 'pair.scm'])).toBe('(1 . 2)');
  expect(await succeed([command, 'draw', 'pair.scm'])).toContain('data-kind="pair"');
});

test('the module has sound types, and runs and draws a program', async () => {
  const source = `
    import { createConsbox, draw, type Snapshot } from 'consbox';
    const box = await createConsbox();
    const result = await box.evaluate('(define pair (cons 1 2)) (car pair)');
    const snapshot: Snapshot = await box.snapshot();
    console.log(result.value, draw(snapshot).svg.includes('data-kind="pair"'));
    // @ts-expect-error
    () => box.step('sideways');`;
  writeFileSync(join(project, 'main.ts'), source);
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  await succeed([
    process.execPath,
    tsc,
    '--strict',
    '--module',
    'nodenext',
    '--skipDefaultLibCheck',
    'main.ts',
  ]);
  expect(await succeed([process.execPath, 'main.js'])).toBe('1 true\n');
});

test("the site and the third parties' licences are there", () => {
  expect(installed('dist/site/index.html')).toContain('Content-Security-Policy');
  expect(installed('dist/site/embed.js')).toContain('cons-box');
  for (const name of ['Boehm', 'Boost', 'Unicode', 'musl', '@codemirror/view'])
    expect(installed('dist/site/THIRD-PARTY-LICENCES.txt')).toContain(name);
});

// A comment after a call of console.log is the line that it prints.
const examples = ['api', 'snapshots'].flatMap((name) => [
  ...readFileSync(join(root, `docs/${name}.md`), 'utf8').matchAll(/(?<=```js\n)[^]*?(?=```)/g),
]);

test.each(examples)("the manual's example %# prints what it says", async (source) => {
  writeFileSync(join(project, 'example.js'), source);
  const lines = source.match(/(?<=^console\.log.*; \/\/ ).*\n/gm)!;
  expect(await succeed([process.execPath, 'example.js'])).toBe(lines.join(''));
});
