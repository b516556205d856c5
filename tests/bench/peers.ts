// The programs in programs/, beside Guile's bytecode VM and BiwaScheme.
import BiwaScheme from 'biwascheme';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../support/paths.ts';
import { best, milliseconds, mustRun } from './measure.ts';

const rounds = 100;
// BiwaScheme is too slow for all of them, so its time is scaled up from a few.
const biwaRounds = 2;

const repeated = (text: string, count: number) =>
  `${text} (define result (do ((i 1 (+ i 1))) ((= i ${count}) (round-of-work)) (round-of-work)))`;

async function timeGuile(program: string, expected: string) {
  const folder = mkdtempSync(join(tmpdir(), 'consbox-'));
  const env = { ...process.env, GUILE_JIT_THRESHOLD: '-1', XDG_CACHE_HOME: folder };
  const time = (name: string, text: string, printed: string) => {
    writeFileSync(join(folder, name), text);
    return best(4, () => {
      const output = execFileSync('guile', ['-s', join(folder, name)], { env, stdio: 'pipe' });
      if (String(output) !== printed) throw new Error(`Guile printed ${output}, not ${printed}`);
    });
  };
  try {
    return (await time('program.scm', program, expected)) - (await time('empty.scm', '', ''));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return NaN;
    throw error;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function peers() {
  const folder = join(root, 'tests/bench/programs');
  const row = (cells: string[]) =>
    console.log(`  ${cells.map((cell, i) => (i ? cell.padStart(14) : cell.padEnd(16))).join('')}`);
  row(['ms', 'Consbox', 'Guile', 'BiwaScheme']);
  for (const name of readdirSync(folder)) {
    const text = readFileSync(join(folder, name), 'utf8');
    const program = `${repeated(text, rounds)} (display result)`;
    const ours = await best(3, () => mustRun('scheme', program));
    const guile = await timeGuile(program, mustRun('scheme', program).printed);
    const interpreter = new BiwaScheme.Interpreter((error: Error) => {
      throw error;
    });
    const biwa = await milliseconds(() => interpreter.evaluate(repeated(text, biwaRounds)));
    row([
      name,
      ...[ours, guile, (biwa * rounds) / biwaRounds].map((ms) => (ms ? ms.toFixed(0) : 'absent')),
    ]);
  }
}
