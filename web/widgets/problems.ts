// How a run's errors and warnings appear among its output.
import type { Diagnostic, Outcome, Output } from '../engine/types.ts';
import type { State } from './state.ts';

export const errorOf = (outcome?: Outcome): Diagnostic | undefined =>
  outcome?.status === 'failed' ? outcome.error : undefined;

export const asOutput = (warning: Diagnostic): Output => ({ channel: 'warning', warning });

const warningsIn = (output: Output[]): Diagnostic[] =>
  output.flatMap((item) =>
    item.channel === 'warning' && item.warning.kind === 'warning' ? [item.warning] : [],
  );

export const shownOutput = (
  output: Output[],
  error?: Diagnostic,
): Pick<State, 'output' | 'diagnostics'> => ({
  output,
  diagnostics: [...warningsIn(output), ...(error ? [error] : [])],
});
