// What marking gives. It is plain data, and is the `detail` of the event `consbox-check`.
import type { Location } from '../engine/types.ts';
import type { Mishap } from './trial.ts';

export interface Result {
  description: string;
  passed: boolean;
  /** As the language writes them. */
  expected?: string | undefined;
  actual?: string | undefined;
  /** An error, or whatever else there is to say of a failure. */
  message?: string | undefined;
  /** Of an error, in the student's files. */
  location?: Location | undefined;
}

export interface Marks<Each extends Result = Result> {
  passed: number;
  total: number;
  results: Each[];
  /** Why the program itself did not run to its end. Every check has then failed. */
  problem?: string | undefined;
  /** An error in a form between the checks, which no failed check tells of. */
  warning?: string | undefined;
}

export function marksOf<Each extends Result>(results: Each[], problem?: Mishap): Marks<Each> {
  const passed = results.filter((result) => result.passed).length;
  return { passed, total: results.length, results, ...(problem && { problem: explain(problem) }) };
}

function explain({ message, location, isEndless }: Mishap): string {
  if (isEndless) return `The program did not finish. ${message}`;
  const place = location ? ` in ${location.file}, line ${location.line}` : '';
  return `The program has an error${place}: ${message}`;
}
