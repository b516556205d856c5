// What a student has done in an exercise, as plain data. It comes back from the browser's storage or
// from a course system, so it is checked on the way in. It holds no score: that is worked out again.
import type { SourceFile } from '../engine/types.ts';
import { largestLinkBytes } from '../share/link.ts';
import { isRecord } from '../share/state.ts';

export interface Progress {
  /** The student's code when Check was last pressed. */
  checked?: string | undefined;
  /** To the questions, in order. */
  answers?: string[] | undefined;
  /** Whether the solution has been looked at. */
  revealed?: boolean | undefined;
}

export interface Work extends Progress {
  version: 1;
  /** The student's one file, as it now reads. */
  files: [SourceFile];
}

export const longestAnswer = 1000;
const mostAnswers = 1000;

const isCode = (value: unknown): value is string =>
  typeof value === 'string' && value.length <= largestLinkBytes;

const isAnswer = (value: unknown): boolean =>
  typeof value === 'string' && value.length <= longestAnswer;

export function readProgress(value: unknown): Progress | undefined {
  if (!isRecord(value) || value.version !== 1) return undefined;
  const { checked, answers, revealed } = value;
  const isWhole =
    (checked === undefined || isCode(checked)) &&
    (revealed === undefined || typeof revealed === 'boolean') &&
    (answers === undefined ||
      (Array.isArray(answers) && answers.length <= mostAnswers && [...answers].every(isAnswer)));
  return isWhole ? ({ checked, answers, revealed } as Progress) : undefined;
}

export function readWork(value: unknown): Work | undefined {
  const progress = readProgress(value);
  const files = isRecord(value) && Array.isArray(value.files) ? (value.files as unknown[]) : [];
  const [file] = files;
  if (!progress || files.length !== 1 || !isRecord(file)) return undefined;
  const { name, text } = file;
  if (typeof name !== 'string' || !isCode(text)) return undefined;
  return { version: 1, files: [{ name, text }], ...progress };
}
