// Runs on the WebAssembly build with files in memory, no input, and a bound on the work.
import type { InterpreterOptions, Progress } from '../../web/engine/interpreter.ts';
import { newRecording, Run } from '../../web/engine/run.ts';
import type { Output } from '../../web/engine/types.ts';
import { engines, textOf } from '../support/engine.ts';

export const languages = engines.current().languages();
export const isEopl = (language: string) => language.startsWith('eopl');

export class BoundedRun {
  private readonly run: Run;
  private output: Output[] = [];

  constructor(language: string, text = '', options: Partial<InterpreterOptions> = {}) {
    const project = { language, files: [{ name: 'main', text }] };
    const recording = newRecording({ seed: 1, input: [null] });
    this.run = new Run(engines.current(), project, recording, options, (item) =>
      this.output.push(item),
    );
  }

  /** Its status is `running` if that many slices were not enough. */
  finish(slices = 2000) {
    let progress: Progress;
    do progress = this.run.advance();
    while (progress.status === 'running' && --slices > 0);
    const output = textOf(this.output);
    this.output = [];
    return { ...progress, output };
  }

  enter(text: string, slices?: number) {
    this.run.enter(text);
    return this.finish(slices);
  }

  names() {
    return this.run.interpreter.names();
  }

  dispose() {
    this.run.interpreter.dispose();
  }
}

export function runOnce(language: string, text: string, options?: Partial<InterpreterOptions>) {
  const run = new BoundedRun(language, text, options);
  const result = run.finish();
  run.dispose();
  return result;
}

/** What each expression gives, as the language writes it. None may fail. */
export function writtenValues(language: string, expressions: string[]): string[] {
  const separator = '<next>';
  const program = isEopl(language)
    ? `list(${expressions.join(',\n')})`
    : expressions
        .map((e) =>
          language === 'objectlisp'
            ? `(prin1 ${e}) (princ "${separator}")`
            : `(write ${e}) (display "${separator}")`,
        )
        .join('\n');
  const result = runOnce(language, program);
  if (result.status === 'failed') {
    const line = program.split('\n')[(result.error.location?.line ?? 0) - 1];
    throw new Error(`${result.error.message}\nin ${line}`);
  }
  return isEopl(language)
    ? result.output.trim().slice(1, -1).split(' ')
    : result.output.split(separator).slice(0, -1);
}
