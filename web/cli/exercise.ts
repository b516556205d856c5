// The flags that make a link an exercise.
import { readNames } from '../diagram/settings.ts';
import type { Session } from '../engine/session.ts';
import { planQuestions } from '../exercise/questions.ts';
import { markerFor } from '../exercise/review.ts';
import { Trial } from '../exercise/trial.ts';
import { withCode, type Exercise, type SharedState } from '../share/state.ts';
import { readSource, UsageError } from './command.ts';

export const exerciseOptions = {
  checks: { type: 'string' },
  solution: { type: 'string' },
  predict: { type: 'string' },
  target: { type: 'string' },
  reveal: { type: 'boolean' },
  'no-reveal': { type: 'boolean' },
} as const;

export const exerciseUsage =
  '[--checks FILE] [--solution FILE] [--target NAMES] [--predict FILE] [--reveal | --no-reveal]';

type Values = Partial<
  Record<'checks' | 'solution' | 'predict' | 'target', string> &
    Record<'reveal' | 'no-reveal', boolean>
>;

export function exerciseOf(values: Values): Exercise | undefined {
  const [checks, solution, questions] = [values.checks, values.solution, values.predict].map(
    (path) => (path === undefined ? undefined : readSource(path).text),
  );
  const { target, reveal, 'no-reveal': hides } = values;
  if (questions !== undefined && (checks ?? solution) !== undefined)
    throw new UsageError('--predict goes with neither --checks nor --solution');
  if (target !== undefined && (solution === undefined || checks !== undefined))
    throw new UsageError('--target needs --solution, and no --checks');
  if (reveal && hides) throw new UsageError('choose one of --reveal and --no-reveal');
  if ((reveal || hides) && solution === undefined)
    throw new UsageError(`--${hides ? 'no-' : ''}reveal needs --solution`);
  if ((checks ?? solution ?? questions) === undefined) return undefined;
  const names = target === undefined ? undefined : readNames(target);
  return { checks, solution, questions, target: names, reveal: hides ? false : reveal };
}

/** Tries the exercise out, and gives what is doubtful about it. A fault throws an ExerciseError. */
export async function doubtsAbout(
  session: Session,
  starter: SharedState & { language: string },
  exercise: Exercise,
): Promise<string[]> {
  const { solution, questions } = exercise;
  if (questions !== undefined) {
    await planQuestions(new Trial(session), starter, questions);
    return [];
  }
  const mark = await markerFor(session, starter, exercise);
  const solved = solution === undefined ? undefined : await mark(withCode(starter, solution));
  const failures = (solved?.results ?? []).filter(({ passed }) => !passed);
  const { passed, total, warning } = await mark(starter);
  // A starter may well lack what the checks prepare with.
  const stray = solved ? solved.warning : passed === total ? warning : undefined;
  return [
    ...(solved?.problem
      ? [`the solution fails. ${solved.problem}`]
      : failures.map(({ description }) => `the solution fails the check: ${description}`)),
    ...(stray ? [stray] : []),
    ...(passed === total ? ['the starter passes already'] : []),
  ];
}
