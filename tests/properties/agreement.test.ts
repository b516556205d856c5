// A traced run inlines nothing and keeps every frame on the heap, so it checks the optimiser; a
// stressed one checks the collector's roots.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { native } from '../support/paths.ts';
import { execute } from '../support/process.ts';
import { randomProgram } from './programs.ts';
import { Random } from './random.ts';
import { languages, runOnce } from './running.ts';

const programsPerLanguage = 30;
const programsRunNatively = 10;
const programsUnderStress = 2;

const folder = mkdtempSync(join(tmpdir(), 'consbox-'));
afterAll(() => rmSync(folder, { recursive: true }));

function outcomeOf(language: string, program: string, options = {}) {
  const result = runOnce(language, program, options);
  expect(result.status, program).not.toBe('running');
  if (result.status !== 'failed') return { output: result.output, error: '' };
  const { location, message } = result.error;
  return { output: result.output, error: `main:${location?.line}:${location?.column}: ${message}` };
}

describe.each(languages)('%s', (language) => {
  const random = new Random(language);
  const programs = Array.from({ length: programsPerLanguage }, () =>
    randomProgram(language, random),
  );

  test('tracing changes nothing', () => {
    let failures = 0;
    for (const program of programs) {
      const plain = outcomeOf(language, program);
      if (plain.error !== '') failures += 1;
      for (const tracing of ['above-the-line', 'below-the-line'])
        expect(outcomeOf(language, program, { tracing }), program).toEqual(plain);
    }
    expect(failures, 'most programs run to their end').toBeLessThan(programs.length / 2);
  });

  test('the native build and collector stress change nothing', async () => {
    for (const [i, program] of programs.slice(0, programsRunNatively).entries()) {
      const plain = outcomeOf(language, program);
      const flags = i < programsUnderStress ? ['--stress'] : [];
      if (i < programsUnderStress)
        expect(outcomeOf(language, program, { stress: true }), program).toEqual(plain);
      writeFileSync(join(folder, 'main'), program);
      const { stdout, stderr } = await execute([native, '--lang', language, ...flags, 'main'], {
        cwd: folder,
      });
      expect({ output: stdout, error: stderr.split('\n')[0] }, program).toEqual(plain);
    }
  });
});
