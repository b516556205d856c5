import type { Snapshot } from '../engine/snapshot.ts';
import type { SnapshotOptions } from '../engine/types.ts';
import { parseWords, readSource, UsageError, wholeNumber, type Command } from './command.ts';
import { write } from './stdio.ts';
import { Terminal } from './terminal.ts';

/** The options that `snapshot` and `draw` share. */
export const stateOptions = {
  lang: { type: 'string' },
  step: { type: 'string' },
  ticks: { type: 'string' },
  'below-the-line': { type: 'boolean', default: false },
  representation: { type: 'string' },
} as const;

interface StateValues {
  lang?: string | undefined;
  step?: string | undefined;
  ticks?: string | undefined;
  'below-the-line': boolean;
  representation?: string | undefined;
}

/**
 * Runs a file to its end or to `--step`, with a fixed seed so that the result is always the same.
 * After an error the snapshot is of the state at the error, and the status is 1.
 */
export function stateOf(
  path: string,
  values: StateValues,
  traced = false,
  options: SnapshotOptions = {},
): { snapshot: Snapshot; status: number; terminal: Terminal } {
  const step = values.step === undefined ? undefined : wholeNumber('--step', values.step);
  const file = readSource(path);
  const { representation } = values;
  const belowTheLine = values['below-the-line'] || representation !== undefined;
  const terminal = new Terminal([file], {
    language: values.lang,
    divertOutput: true,
    ticks: values.ticks === undefined ? Infinity : wholeNumber('--ticks', values.ticks),
    ...((traced || step !== undefined) && { tracing: 'above-the-line' }),
  });
  if (step !== undefined) terminal.interpreter.pauseAt({ step });
  const failed = step !== 0 && terminal.evaluate(file).status === 'failed';
  terminal.freshLine();
  const snapshot = terminal.interpreter.snapshot({
    ...options,
    belowTheLine,
    ...(representation && { representation }),
  });
  if (representation && !snapshot.representations.includes(representation)) {
    const choices = snapshot.representations.join(' or ') || 'none';
    throw new UsageError(
      `${snapshot.language} has no representation called ${representation}; it has ${choices}`,
    );
  }
  return { snapshot, status: failed ? 1 : 0, terminal };
}

export const snapshot: Command = {
  usage:
    'snapshot [--lang L] [--step N] [--ticks N] [--below-the-line] [--representation R] [--keep-frames] FILE',
  summary: "print the program's state as JSON",
  run(words) {
    const options = {
      ...stateOptions,
      'keep-frames': { type: 'boolean', default: false },
    } as const;
    const { values, positionals } = parseWords(words, options, { least: 1, most: 1 });
    // Only a traced run knows its finished frames.
    const keepFrames = values['keep-frames'];
    const state = stateOf(positionals.join(), values, keepFrames, { keepFrames });
    write(1, `${JSON.stringify(state.snapshot, null, 2)}\n`);
    return state.status;
  },
};
