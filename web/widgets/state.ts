import type { View } from '../diagram/index.ts';
import { requestOf, type Request, type Settings } from '../diagram/settings.ts';
import type { Play } from '../engine/session.ts';
import type { Snapshot, Step } from '../engine/snapshot.ts';
import type { Moment } from '../engine/timeline.ts';
import type { Diagnostic, Outcome, Output, Recording, SourceFile } from '../engine/types.ts';
import type { Typed } from './replay.ts';

/** What the reader has chosen to look at. */
export interface Display extends Request {
  view: View;
  belowTheLine: boolean;
  representation?: string | undefined;
}

export interface Picture {
  /** It is of a run that failed. */
  isCutShort?: boolean;
  snapshot: Snapshot;
  view: View;
  /** It is of an earlier text, because the present one cannot be read. */
  stale: boolean;
  /** It shows the sends of only part of the run. */
  partial?: boolean;
  /** The snapshot of the step before, if this is the first picture that the reader sees. */
  prior?: Snapshot | undefined;
}

/** The last position that is known, and whether the run ends there. */
export interface Length {
  last: number;
  complete: boolean;
}

export interface Position {
  /** 0 before the first step; one more than the last step at the end of the run. */
  step: number;
  /** Whether the steps are numbered as they are below the line. */
  belowTheLine: boolean;
  detail?: Step | undefined;
  ending?: Outcome | undefined;
  moment?: Moment | undefined;
}

/** A part of the state is replaced whenever it changes, so widgets can compare by identity. */
export interface State {
  /** A game that the reader has paused is at `needs-event`. */
  status: Outcome['status'] | 'idle' | 'running' | 'playing';
  /** How long the work in progress has taken, once that is long enough to notice. */
  busySeconds?: number | undefined;
  /** Stop has been pressed, and the engine has yet to answer. */
  stopping?: boolean;
  /** How long the last run took, if the reader asked for it. */
  durationMs?: number | undefined;
  /** The language that the program last ran in. */
  language?: string;
  prompt: string;
  /** Errors are kept among the warnings, and differ from them in their `kind`. */
  output: Output[];
  /** The warnings and the latest error, to be underlined. */
  diagnostics: Diagnostic[];
  /** The files of the latest run, among which are its images. */
  files: SourceFile[];
  writtenFiles: SourceFile[];
  recording: Partial<Recording>;
  /** The places among the recording's entries of those that were seen to fail. */
  failedEntries: number[];
  /** What the run after an edit is given again. */
  typed: Typed;
  /** How many of those entries the present run has not got to. */
  heldEntries: number;
  display: Display;
  /** How the reader has set the picture. */
  settings: Settings;
  picture?: Picture | undefined;
  /** It `isStale` if the present text failed before it showed anything. */
  play?: (Play & { isStale?: boolean }) | undefined;
  /** Counts the runs that the reader has asked for since the last live one. They may take the keyboard. */
  askedRuns: number;
  length?: Length | undefined;
  /** Only while stepping. */
  position?: Position | undefined;
}

export const initialState: State = {
  status: 'idle',
  prompt: '',
  output: [],
  diagnostics: [],
  files: [],
  askedRuns: 0,
  writtenFiles: [],
  recording: {},
  failedEntries: [],
  typed: { entries: [], input: [] },
  heldEntries: 0,
  display: { view: 'objects', belowTheLine: false, ...requestOf({}) },
  settings: {},
};

export const wantsInput = ({ status, position }: State): boolean =>
  (position ? position.ending?.status : status) === 'needs-input';

export const canStop = ({ status, busySeconds }: State): boolean =>
  busySeconds !== undefined ||
  ['running', 'playing', 'paused', 'needs-input', 'needs-event'].includes(status);

/** Where the reader is, as a link says it. */
export function placeInRun(position?: Position): { step?: number; event?: number } {
  if (position?.moment?.isBetweenEvents) return { event: position.moment.event };
  return position ? { step: position.step } : {};
}
