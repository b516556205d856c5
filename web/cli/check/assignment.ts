// What the teacher asks for: from files, or from the link to an exercise.
import { basename } from 'node:path';
import { readNames } from '../../diagram/settings.ts';
import { languageNames } from '../../engine/languages.ts';
import type { SourceFile } from '../../engine/types.ts';
import { defaultTimeLimitMs } from '../../exercise/trial.ts';
import { filesToRun, kindOf } from '../../share/state.ts';
import { oneOf, readSource, UsageError } from '../command.ts';
import type { Assignment } from './marker.ts';
import { readSubmission, sourcesOf, type Source } from './submissions.ts';

const [text, list] = [{ type: 'string' }, { type: 'string', multiple: true }] as const;

export const assignmentOptions = {
  checks: text,
  solution: text,
  exercise: text,
  target: list,
  setup: list,
  with: list,
  main: list,
  lang: text,
  'time-limit': text,
};

type Values = {
  [Name in keyof typeof assignmentOptions]?:
    ((typeof assignmentOptions)[Name] extends typeof list ? string[] : string) | undefined;
};

const mostSeconds = 3600;

function millisecondsIn(seconds: string): number {
  if (/^\d*\.?\d+$/.test(seconds) && Number(seconds) > 0 && Number(seconds) <= mostSeconds)
    return Number(seconds) * 1000;
  throw new UsageError(`--time-limit takes seconds, up to ${mostSeconds}, not ${seconds}`);
}

const readFile = (path: string): SourceFile => ({ ...readSource(path), name: basename(path) });
const namesOf = (files: SourceFile[]): string[] => files.map(({ name }) => name);

async function readExercise(word: string): Promise<Partial<Assignment>> {
  const [source, another] = sourcesOf(word);
  const state = await readSubmission(source as Source, { main: [], given: [] });
  const { exercise, files, setup = [], language, recording } = state;
  if (!exercise || another)
    throw new UsageError('--exercise takes the link to one exercise, or its project file');
  if (kindOf(exercise) === 'predict')
    throw new UsageError('an exercise that asks for predictions has no program to mark');
  const run = filesToRun(state);
  const name = run.at(-1) ?? '';
  const fileOf = (text?: string): SourceFile | undefined =>
    text === undefined ? undefined : { name, text };
  return {
    checks: fileOf(exercise.checks),
    solution: fileOf(exercise.solution),
    target: exercise.target ?? [],
    given: { files: files.filter((file) => file.name !== name), setup, run: run.slice(0, -1) },
    language,
    input: recording?.input,
  };
}

/** Flags replace the parts of an exercise, so that its checks can be stricter than the page's. */
export async function assignmentOf(values: Values): Promise<Assignment> {
  const exercise = values.exercise === undefined ? {} : await readExercise(values.exercise);
  const checks = values.checks === undefined ? exercise.checks : readFile(values.checks);
  const solution = values.solution === undefined ? exercise.solution : readFile(values.solution);
  if (!checks && !solution) throw new UsageError('--checks, --solution or --exercise is needed');
  if (checks && values.target) throw new UsageError('--target is for a picture, not for checks');

  const setup = (values.setup ?? []).map(readFile);
  const added = [...setup, ...(values.with ?? []).map(readFile)];
  const names = namesOf(added);
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated) throw new UsageError(`two of the given files are called ${repeated}`);
  const { given = { files: [], setup: [], run: [] } } = exercise;
  const seconds = values['time-limit'];
  return {
    checks,
    solution,
    target: values.target ? readNames(values.target.join(' ')) : (exercise.target ?? []),
    given: {
      files: [...given.files.filter(({ name }) => !names.includes(name)), ...added],
      setup: [...new Set([...given.setup, ...namesOf(setup)])],
      run: given.run,
    },
    language:
      values.lang === undefined ? exercise.language : oneOf('--lang', values.lang, languageNames),
    input: exercise.input,
    main: values.main ?? [],
    timeLimitMs: seconds === undefined ? defaultTimeLimitMs : millisecondsIn(seconds),
  };
}
