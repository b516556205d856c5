import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LocalSession } from '../../web/engine/session.ts';
import type { Output } from '../../web/engine/types.ts';
import { engines, start, textOf } from '../support/engine.ts';
import { root } from '../support/paths.ts';
import { libraries, parameters, standardNames, syntax } from './r7rs.ts';

const folder = join(root, 'tests/language/scheme');
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.(scm|sld)$/.test(name))
  .map((name) => ({ name, text: readFileSync(join(folder, name), 'utf8') }));
const filePorts = {
  name: 'files.scm',
  text: readFileSync(join(import.meta.dirname, 'files.scm'), 'utf8'),
};
const scripts = [...files, filePorts].filter(({ text }) => text.includes('; expect'));

const comments = (text: string, label: string) =>
  [...text.matchAll(new RegExp(`; ${label}: (.*)`, 'g'))].map((match) => `${match[1]}\n`);

test.each(Object.entries(libraries))('(scheme %s) exports its names alone', async (name, own) => {
  const program = `
    (define (exports? name)
      (guard (e (#t #f)) (environment (list 'only '(scheme ${name}) name))))
    (for-each (lambda (name) (when (exports? name) (display name) (newline)))
              '(${standardNames.join(' ')}))`;
  const { session, output } = await start('scheme', program);
  expect(textOf(output).trim().split('\n').sort()).toEqual([...own].sort());
  await session.dispose();
});

test('every name is bound without an import', async () => {
  const { session } = await start('scheme', '');
  const bound = await session.names();
  // syntax-rules knows these two by their spelling.
  expect(standardNames.filter((name) => !bound.includes(name))).toEqual(['_', '...']);
  await session.dispose();
});

test('files live in memory', async () => {
  const { session, state, output } = await start('scheme', filePorts.text, { echo: false });
  expect(textOf(output)).toBe(comments(filePorts.text, 'expect').join(''));
  expect(state.writtenFiles).toContainEqual({ name: 'notes.txt', text: 'replaced' });
  await session.dispose();
});

test('the scripts call every standard procedure', async () => {
  const procedures = standardNames.filter((name) => ![...syntax, ...parameters].includes(name));
  const spies = `
    (define spy
      (let ((apply apply) (display display) (port (current-error-port)))
        (lambda (label procedure)
          (lambda arguments
            (when label (display label port) (set! label #f))
            (apply procedure arguments)))))
    ${procedures.map((name) => `(set! ${name} (spy " ${name} " ${name}))`).join('\n')}`;
  const output: Output[] = [];
  const session = new LocalSession(engines, (item) => output.push(item));
  for (const { name, text } of scripts) {
    await session.run(
      {
        language: 'scheme',
        files: [...files, filePorts, { name: 'spies', text: spies }],
        run: ['spies', name],
      },
      { recording: { input: [...comments(text, 'input'), null] } },
    );
  }
  await session.dispose();
  const called = textOf(output, 'error-output').split(' ');
  expect(procedures.filter((name) => !called.includes(name))).toEqual([]);
});

test('the scripts use every standard form and parameter', () => {
  const code = scripts.map(({ text }) => text.replace(/; .*/g, '')).join('\n');
  const heads = [...code.matchAll(/(?<!')\(([^\s()]+)/g)].map((match) => match[1]);
  const isUsed = (name: string) =>
    ['=>', '...'].includes(name) ? code.includes(` ${name} `) : heads.includes(name);
  expect([...syntax, ...parameters].filter((name) => !isUsed(name))).toEqual([]);
});
