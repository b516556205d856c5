// Marking, without a DOM: for the pages and for the command line alike.
//
// Each function takes a session of its own, since it runs programs there. A mistake of the
// student's is a result. A mistake of the author's throws an ExerciseError.
import type { Session } from '../engine/session.ts';
import { filesToRun, withCode } from '../share/state.ts';
import type { Spot } from '../viewer/ring.ts';
import { Checks, withProgramNamed } from './checks.ts';
import { ExerciseError } from './forms.ts';
import { Heap } from './heap.ts';
import { Marking, type CheckResult } from './marking.ts';
import { marksOf, type Marks, type Result } from './results.ts';
import { differences, targetVariables } from './shape.ts';
import { Trial, type MarkingOptions, type Submission } from './trial.ts';

export { ExerciseError, withCode };
export type { CheckResult, MarkingOptions, Marks, Result, Submission };

export interface PictureResult extends Result {
  /** Of the first difference. */
  spot?: Spot | undefined;
}

/** What a picture exercise asks for. It serves for any number of students. */
export interface Target {
  heap: Heap;
  variables: string[];
}

export async function languageOf(session: Session, program: Submission): Promise<string> {
  const main = program.files.find(({ name }) => name === filesToRun(program).at(-1));
  return program.language ?? session.detectLanguage(main ?? { name: '', text: '' });
}

/** As under `consbox test`, a Racket file's `main` submodule is left out. */
export const forChecks = (program: Submission): Submission => ({ ...program, submodules: 'test' });

/** Runs the program and then the checks, which are the text of a file in the same language. */
export async function markChecks(
  session: Session,
  program: Submission,
  checks: string,
  options?: MarkingOptions,
): Promise<Marks<CheckResult>> {
  const language = await languageOf(session, program);
  const trial = new Trial(session, options);
  return new Marking(
    trial,
    forChecks({ ...program, language }),
    new Checks(withProgramNamed(checks, { ...program, language }), language),
  ).mark();
}

/** Without names, it is all the solution's own variables that hold data. */
export async function targetOf(
  session: Session,
  solution: Submission,
  names: string[] = [],
  options?: MarkingOptions,
): Promise<Target> {
  const problem = await new Trial(session, options).run(solution);
  if (problem) throw new ExerciseError(`The solution does not run: ${problem.message}`);
  const heap = await Heap.of(session);
  const given = names.length > 0 ? [] : [...(await session.definedInSetUp()).values()].flat();
  const variables = targetVariables(heap, names, given);
  // What cannot be compared is the author's to hear of, and not each student's.
  differences(heap, heap, variables);
  return { heap, variables };
}

/** There is one result for each variable. */
export async function markPicture(
  session: Session,
  program: Submission,
  { heap, variables }: Target,
  options?: MarkingOptions,
): Promise<Marks<PictureResult>> {
  const problem = await new Trial(session, options).run(program);
  const found = problem ? [] : differences(heap, await Heap.of(session), variables);
  const results = variables.map((name, i): PictureResult => {
    const description = `${name} is as in the target`;
    const difference = found[i];
    if (!difference) return { description, passed: !problem };
    const { spot, place, expected, actual } = difference;
    const message = `The first difference is at ${spot.box === '@global' ? 'the variable ' : ''}${place}.`;
    return { description, passed: false, expected, actual, message, spot };
  });
  return marksOf(results, problem);
}
