import { newRecording, Run } from '../../web/engine/run.ts';
import { Engine } from '../../web/engine/wasm.ts';
import { engines } from '../support/engine.ts';

export const median = (numbers: number[]) =>
  numbers.toSorted((a, b) => a - b)[numbers.length >> 1]!;

export async function milliseconds(action: () => unknown) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** The times of `count` runs of `action`, one after another. */
export async function repeat(count: number, action: (index: number) => unknown) {
  const times = [];
  for (let i = 0; i < count; i++) times.push(await milliseconds(() => action(i)));
  return times;
}

export const best = async (count: number, action: () => unknown) =>
  Math.min(...(await repeat(count, action)));

export function report(label: string, value: number, unit = 'ms') {
  console.log(`  ${label.padEnd(58)}${value.toFixed(value < 10 ? 2 : 0).padStart(8)} ${unit}`);
}

/** Runs a program to its end as the page does, and gives what it printed or its error. */
export function evaluate(language: string, text: string, engine = new Engine(engines.module)) {
  let printed = '';
  const project = { files: [{ name: 'main', text }], language };
  const run = new Run(
    engine,
    project,
    newRecording(),
    {},
    (item) => (printed += 'text' in item ? item.text : ''),
  );
  let progress = run.advance();
  while (progress.status === 'running') progress = run.advance();
  run.interpreter.dispose();
  return {
    printed,
    error: progress.status === 'failed' ? progress.error.message : undefined,
    engine,
  };
}

export function mustRun(language: string, text: string, engine?: Engine) {
  const result = evaluate(language, text, engine);
  if (result.error) throw new Error(result.error);
  return result;
}
