import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { largest } from '../../diagram/geometry.ts';
import { attempt } from '../../engine/failures.ts';
import { ExerciseError } from '../../exercise/index.ts';
import { parseWords, UsageError, type Command } from '../command.ts';
import { write } from '../stdio.ts';
import { compileEngine } from '../terminal.ts';
import { assignmentOf, assignmentOptions } from './assignment.ts';
import { Unmarkable } from './files.ts';
import { Marker, type Assignment } from './marker.ts';
import { Progress } from './progress.ts';
import { csvOf, tableOf } from './report.ts';
import { sourcesOf } from './submissions.ts';
import { markAll } from './threads.ts';

const options = { ...assignmentOptions, csv: { type: 'boolean', default: false } } as const;

/** Finds the teacher's own mistakes before any student is marked, and gives the full marks. */
async function tryOut(marker: Marker, { checks, solution }: Assignment): Promise<number> {
  const count = await marker.count();
  if (!checks || !solution) return count;
  const marks = await marker.markProject({ files: [solution] });
  if (marks.passed === marks.total && !marks.problem && !marks.warning) return marks.total;
  const table = tableOf([{ ...marks, submission: solution.name }]);
  write(2, `consbox: warning: the solution does not pass its checks\n${table}`);
  return count;
}

/** A class's whole folder would get one plausible mark, so say how a lone folder is taken. */
function noteLoneFolder([word, ...others]: string[]): void {
  if (!word || others.length > 0 || (attempt(() => readdirSync(word).length) ?? 0) < 2) return;
  const all = join(word, '*');
  write(2, `consbox: note: ${word} is marked as one student's folder; for a class, write ${all}\n`);
}

async function run(words: string[]): Promise<number> {
  const { values, positionals } = parseWords(words, options, { least: 1, most: Infinity });
  const assignment = await assignmentOf(values);
  const module = compileEngine();
  const count = await tryOut(new Marker(module, assignment), assignment);
  noteLoneFolder(positionals);
  const sources = positionals.flatMap(sourcesOf);
  const progress = new Progress(sources.length);
  const marks = await markAll({ module, assignment }, sources, () => progress.advance());
  // Checks in a loop can be counted only by a run that reaches them.
  const total = largest(marks.map((each) => (each.problem ? 0 : each.total))) || count;
  const rows = marks.map((each, i) => ({
    ...each,
    ...(each.problem && { total }),
    submission: sources[i]?.name ?? '',
  }));
  write(1, values.csv ? csvOf(rows) : tableOf(rows));
  return 0;
}

export const check: Command = {
  usage:
    'check (--checks FILE | --solution FILE [--target NAMES] | --exercise LINK) [--csv] ' +
    '[--lang L] [--setup FILE] [--with FILE] [--main NAME] [--time-limit SECONDS] SUBMISSION...',
  summary: "mark each student's file, folder or share link, and print a table or CSV",
  run: (words) =>
    run(words).catch((error: unknown) => {
      const isTeachers = error instanceof ExerciseError || error instanceof Unmarkable;
      throw isTeachers ? new UsageError(error.message) : error;
    }),
};
