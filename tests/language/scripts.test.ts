// Runs each script in LANGUAGE/ and checks it against its own comments:
//
//   ; expect: TEXT           the next line of standard output
//   ; expect error: TEXT     the run fails at this line, with TEXT in the report (may be repeated)
//   ; expect warning: TEXT   a warning at this line contains TEXT
//   ; input: TEXT            the next line of standard input
//   ; options: echo heavy    echo top-level values; too much work to trace or to stress
//
// EOPL's comments start with % instead. Scripts may load files from folders below their own.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, native } from '../support/paths.ts';
import { execute } from '../support/process.ts';

const builds = {
  wasm: [process.execPath, cli, 'run'],
  native: [native],
  stress: [native, '--stress'],
  traced: [native, '--trace'],
};

function directives(text: string, name: string) {
  const pattern = new RegExp(`[;%] ${name}:(?: (.*))?$`);
  return text.split(/\r?\n/).flatMap((line, i) => {
    const match = pattern.exec(line);
    return match ? [{ line: i + 1, text: match[1] ?? '' }] : [];
  });
}

async function check(command: string[], cwd: string, name: string, text: string) {
  const lines = (directive: string) =>
    directives(text, directive)
      .map((d) => `${d.text}\n`)
      .join('');
  const errors = directives(text, 'expect error');
  const warnings = directives(text, 'expect warning');
  expect(lines('expect') + lines('expect error'), 'the script expects something').not.toBe('');

  const { stdout, stderr, status } = await execute([...command, name], {
    cwd,
    input: lines('input'),
  });
  const reports = stderr.split(/\n(?! )/).filter((report) => report.startsWith(`${name}:`));
  expect(status, stderr).toBe(errors.length > 0 ? 1 : 0);
  expect(stdout.replace(/ +$/gm, '').replace(/([^\n])$/, '$1\n')).toBe(lines('expect'));
  for (const error of errors) expect(reports.at(-1)).toContain(error.text);
  if (errors[0]) expect(reports.at(-1)).toContain(`${name}:${errors[0].line}:`);
  const warned = reports.filter((report) => report.includes(': warning: '));
  expect(warned).toHaveLength(warnings.length);
  for (const [i, warning] of warnings.entries()) {
    expect(warned[i]).toContain(`${name}:${warning.line}:`);
    expect(warned[i]).toContain(warning.text);
  }
}

const entriesIn = (folder: string) => readdirSync(folder, { withFileTypes: true });

for (const { name: language } of entriesIn(import.meta.dirname).filter((entry) =>
  entry.isDirectory(),
)) {
  const folder = join(import.meta.dirname, language);
  describe.concurrent(language, () => {
    for (const { name } of entriesIn(folder).filter((entry) => entry.isFile())) {
      const text = readFileSync(join(folder, name), 'utf8');
      const options = directives(text, 'options')[0]?.text.split(' ') ?? [];
      const flags = ['--lang', language, ...(options.includes('echo') ? ['--echo'] : [])];
      for (const [build, command] of Object.entries(builds)) {
        if (options.includes('heavy') && (build === 'stress' || build === 'traced')) continue;
        test(`${name} (${build})`, () => check([...command, ...flags], folder, name, text));
      }
    }
  });
}
