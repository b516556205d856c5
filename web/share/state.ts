// What links and drafts hold. Both come from outside, so all of it is checked on the way in.
import { details } from '../diagram/detail.ts';
import type { Settings } from '../diagram/settings.ts';
import type { Project, Recording, SourceFile } from '../engine/types.ts';

export const viewNames = ['objects', 'classes', 'messages'] as const;

/** What turns a program into an exercise. The file that runs last is the student's. */
export interface Exercise {
  /** With these, the student is to write the code. */
  checks?: string | undefined;
  /** A text for the student's file. With neither checks nor questions, its picture is to be built. */
  solution?: string | undefined;
  /** With these, the student is to predict the run. */
  questions?: string | undefined;
  /** The variables of the picture to build. */
  target?: string[] | undefined;
  /** Whether the student may see the solution. By default, only where there are checks. */
  reveal?: boolean | undefined;
  /** It is its author's draft, so the playground shows its parts as tabs. */
  making?: boolean | undefined;
}

export const kindOf = ({ checks, questions }: Exercise): 'code' | 'picture' | 'predict' =>
  questions !== undefined ? 'predict' : checks !== undefined ? 'code' : 'picture';

export const mayReveal = (exercise: Exercise): boolean =>
  exercise.solution !== undefined && (exercise.reveal ?? kindOf(exercise) === 'code');

export interface SharedState extends Project, Settings {
  exercise?: Exercise | undefined;
  setup?: string[];
  view?: (typeof viewNames)[number];
  belowTheLine?: boolean;
  representation?: string;
  /** Absent for the end of the run. */
  step?: number;
  /** In place of `step`: the moment when that many of the recorded events have been handled. */
  event?: number;
  /** Whether `step` also counts the steps inside the code that macros and classes expand into. */
  stepsBelowTheLine?: boolean;
  recording?: Partial<Recording>;
}

/** The names of the files that run, in order. The last is the one to show. */
export const filesToRun = ({ files, run }: Project): string[] =>
  run?.length ? run : files.slice(0, 1).map((file) => file.name);

/** The text of the file that runs last, which in an exercise is the student's. */
export const codeOf = (project: Project): string =>
  project.files.find(({ name }) => name === filesToRun(project).at(-1))?.text ?? '';

export function withCode<T extends Project>(project: T, text: string): T {
  const main = filesToRun(project).at(-1);
  const files = project.files.map((file) => (file.name === main ? { ...file, text } : file));
  return { ...project, files };
}

/** What a student is given. A solution that is neither drawn nor revealed stays with its author. */
export function forStudents(exercise: Exercise): Exercise {
  const { checks, solution, questions, target } = exercise;
  const [isPicture, reveal] = [kindOf(exercise) === 'picture', mayReveal(exercise)];
  if (isPicture) return { solution, target, ...(reveal && { reveal }) };
  return { checks, questions, ...(reveal && { solution }) };
}

type Test = (value: unknown) => boolean;
type Tests<T> = Record<keyof T, Test>;

const isText: Test = (value) => typeof value === 'string';
const isFlag: Test = (value) => typeof value === 'boolean';
const isCount: Test = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
const isReading: Test = (value) =>
  Array.isArray(value) && Number.isFinite(value[0]) && isCount(value[1]) && value[1] > 0;

const isField: Test = (value) => isText(value) || isFlag(value) || Number.isFinite(value);
const isInput: Test = (value) =>
  Array.isArray(value) &&
  [isCount, isCount, isText, isCount].every((test, i) => test(value[i])) &&
  value.every(isField);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function listOf(test: Test): Test {
  return (value) => Array.isArray(value) && value.every(test);
}

/** Any field may be absent. */
function recordOf(tests: Record<string, Test>): Test {
  return (value) =>
    isRecord(value) &&
    Object.entries(tests).every(([name, test]) => value[name] === undefined || test(value[name]));
}

const recordingTests: Tests<Recording> = {
  seed: isCount,
  input: listOf((piece) => piece === null || isText(piece)),
  clock: listOf(isReading),
  entries: listOf(isText),
  events: listOf((event) => event === null || (isCount(event) && event !== 0) || isInput(event)),
  copiesAsWritten: isFlag,
};

const exerciseTests: Tests<Exercise> = {
  checks: isText,
  solution: isText,
  questions: isText,
  target: listOf(isText),
  reveal: isFlag,
  making: isFlag,
};

function isExercise(value: unknown): boolean {
  if (!recordOf(exerciseTests)(value)) return false;
  const { checks, solution, questions } = value as Exercise;
  return (checks ?? solution ?? questions) !== undefined;
}

const stateTests: Tests<SharedState> = {
  files: listOf((file) => isRecord(file) && isText(file.name) && isText(file.text)),
  setup: listOf(isText),
  run: listOf(isText),
  language: isText,
  view: (value) => viewNames.some((name) => name === value),
  belowTheLine: isFlag,
  representation: isText,
  step: isCount,
  event: isCount,
  stepsBelowTheLine: isFlag,
  recording: recordOf(recordingTests),
  detail: (value) => details.some((name) => name === value),
  variables: listOf(isText),
  open: listOf(isText),
  collapse: listOf(isText),
  unfold: listOf(isText),
  keepFrames: isFlag,
  exercise: isExercise,
};

export const isStateField = (name: string): boolean => Object.hasOwn(stateTests, name);

function knownFields<T extends object>(value: T, tests: Tests<Required<T>>): T {
  const names = Object.keys(tests) as (keyof T)[];
  return Object.fromEntries(
    names.filter((name) => value[name] !== undefined).map((name) => [name, value[name]]),
  ) as T;
}

/** A copy with only the fields that this version knows, or undefined if it is no valid state. */
export function readState(value: unknown): SharedState | undefined {
  if (!recordOf(stateTests)(value)) return undefined;
  const state = knownFields(value as SharedState, stateTests);
  const files = (state.files as SourceFile[] | undefined) ?? [];
  const names = new Set(files.map((file) => file.name));
  if (files.length === 0 || names.size < files.length) return undefined;
  if ([...(state.setup ?? []), ...(state.run ?? [])].some((name) => !names.has(name)))
    return undefined;
  return {
    ...state,
    files: files.map(({ name, text }) => ({ name, text })),
    ...(state.recording && { recording: knownFields(state.recording, recordingTests) }),
    ...(state.exercise && { exercise: knownFields(state.exercise, exerciseTests) }),
  };
}
