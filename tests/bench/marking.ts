import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dogs } from '../exercise/dogs.ts';
import { consbox } from '../support/process.ts';
import { milliseconds, report } from './measure.ts';

/** Of each hundred, 60 are right, 34 have the wrong design, 5 do not parse and one never ends. */
function submission(i: number, { solution, copied }: { solution: string; copied: string }) {
  if (i % 100 === 50) return `${solution}\n(let loop () (loop))`;
  return i % 20 === 0 ? `${solution}\n(` : i % 10 > 6 || i % 10 === 0 ? copied : solution;
}

export async function marking() {
  const cwd = mkdtempSync(join(tmpdir(), 'consbox-bench-'));
  for (const language of ['berkeley', 'racket'] as const) {
    const names = Array.from({ length: 200 }, (_, i) => `${i}.scm`);
    names.forEach((name, i) => writeFileSync(join(cwd, name), submission(i, dogs[language])));
    writeFileSync(join(cwd, 'checks'), dogs[language].checks);
    const words = ['check', '--lang', language, '--checks', 'checks', '--csv', ...names];
    let rows = '';
    const time = await milliseconds(async () => (rows = (await consbox(words, { cwd })).stdout));
    const full = rows.match(/,5,5,/g)?.length;
    if (full !== 120) throw new Error(`${full} submissions got full marks`);
    report(`${language}: 200 submissions, 5 checks each`, time / 1000, 's');
  }
  rmSync(cwd, { recursive: true });
}
