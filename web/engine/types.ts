/** Lines and columns count from 1; columns are in UTF-16 units, and the end is exclusive. */
export interface Location {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Diagnostic {
  /** `warning`, `unfinished`, `syntax`, `unbound`, `type`, `limit` and so on. */
  kind: string;
  message: string;
  /** A likely fix. */
  hint?: string;
  /** What exactly went wrong, such as `wrong-type`, where the kind does not say enough. */
  reason?: string;
  /** The parts of the message, for code to read. */
  fields?: { name?: string; who?: string; expected?: string; given?: string; problem?: string };
  location?: Location;
  /** The calls in progress, innermost first, with repeats folded into a count. */
  trace: { procedure: string; location?: Location; count: number }[];
  omittedCalls: number;
}

export interface SourceFile {
  name: string;
  text: string;
}

export interface Project {
  files: SourceFile[];
  /** Files that run first, without output or steps. An error in one ends that file alone. */
  setup?: string[];
  /** The files to run, in order; by default the first. The rest are there for `load`. */
  run?: string[];
  /** By default it is detected from the last file that is run. */
  language?: string;
}

/** A project, and how one host runs it. Links do not hold the rest. */
export interface HostedProject extends Project {
  /** The language is given, but nobody chose it. */
  isDetected?: boolean;
  /** Which of a Racket file's submodules run after its body; by default, both. */
  submodules?: 'main-and-test' | 'main' | 'test';
}

export type Output =
  /** `value` is that of a top-level form, `input` a line that was read, `entry` one for the REPL. */
  | { channel: 'output' | 'error-output' | 'value' | 'input' | 'entry'; text: string }
  /**
   * `scene` is JSON, which web/picture/model.ts describes; `text` stands for it in a terminal.
   * One without text illustrates the error output before it.
   */
  | { channel: 'picture'; text: string; scene: string }
  | { channel: 'warning'; warning: Diagnostic }
  /** Stands for output that was dropped to keep memory bounded. */
  | { channel: 'omitted' };

export interface Limits {
  heapBytes?: number;
  stackBytes?: number;
  sourceBytes?: number;
}

/** A key, a click or the like. `target` is a control's number within the surface. */
export type InputEvent = [
  surface: number,
  kind: string,
  target: number,
  ...values: (string | number | boolean)[],
];

/**
 * A number stands for that many ticks of the program's timers. An input comes after a delay in
 * milliseconds. Null is a REPL entry, made while the program waited for an event.
 */
export type RecordedEvent = number | [delay: number, ...InputEvent] | null;

/** All that a run took from outside, so that it can be repeated exactly. */
export interface Recording {
  seed: number;
  /** Each piece of typed input in turn; null is the end of input. */
  input: (string | null)[];
  /** Clock readings in milliseconds, each with how many times in a row it was given. */
  clock: [time: number, count: number][];
  /** REPL entries made after the files had run. */
  entries: string[];
  /** The ticks, keys and clicks of a program that was played. */
  events?: RecordedEvent[];
  /** Copies of a course's libraries ran as written, and `#lang sicp` files shared a top level. */
  copiesAsWritten?: boolean;
}

export type Outcome =
  | { status: 'done' }
  | { status: 'failed'; error: Diagnostic }
  | { status: 'exited'; code: number }
  | { status: 'needs-input' }
  /** Only a run that is played waits for events. `timerMs` is the time until its next timer. */
  | { status: 'needs-event'; timerMs?: number | undefined }
  /** The time limit was reached, or Stop was pressed. Either way the state is kept. */
  | { status: 'paused' | 'stopped' };

/** A traced run pauses at the first step that meets any of these. */
export interface StepGoal {
  step?: number;
  /** No deeper in the stack than this; see `Step.depth`. */
  depth?: number;
  send?: boolean;
  breakpoints?: { file: string; line: number }[];
}

export interface SnapshotOptions {
  belowTheLine?: boolean;
  /** One of `Snapshot.representations`. */
  representation?: string;
  maxNodes?: number;
  /** How many pairs of one list, or items of one vector, come before a `more` node. */
  maxRun?: number;
  /** Ids of `more` nodes to open. */
  expand?: string[];
  /** Paths, such as `items.40`, that no `more` node may hide. */
  unfold?: string[];
  /** Only what these global variables reach. */
  roots?: string[];
  maxSends?: number;
  /** While stepping, also lists the latest frames whose calls are over. */
  keepFrames?: boolean;
}
