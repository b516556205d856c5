// The package's public types; see docs/api.md. Later versions only add to them.
import type { Snapshot } from '../engine/snapshot.ts';
import type {
  Diagnostic,
  Limits,
  Location,
  Outcome as SessionOutcome,
  Output,
  SnapshotOptions,
} from '../engine/types.ts';

export type * from '../engine/snapshot.ts';
export type { Diagnostic, Limits, Location, Output, SnapshotOptions };

/** Here a program's timers fire at once, so it never waits for an event. */
export type Outcome = Exclude<SessionOutcome, { status: 'needs-event' }>;

export interface ConsboxOptions {
  /** By default it is detected from the first code that is evaluated. */
  language?: string;
  /** What errors call the first code that is evaluated; `main` by default. */
  name?: string;
  /** The text of the files that the program may load or read, by name. */
  files?: Record<string, string>;
  /** Makes random numbers repeatable. */
  seed?: number;
  limits?: Limits;
  /** Also runs a Racket program's `test` submodule, last. */
  tests?: boolean;
  /** Gets output while the program runs. */
  onOutput?(output: Output): void;
}

export interface RunOptions {
  /** After this long the program is paused. There is no limit by default. */
  timeLimitMs?: number;
}

export interface Printed {
  /** What the program wrote. */
  output: string;
  /** The last value that a top-level form gave, as the language writes it. */
  value?: string;
  warnings: Diagnostic[];
  /** Only about the last 100,000 characters are kept. */
  truncated: boolean;
}

export type Result = Outcome & Printed & { language: string };

/** A step's number, or a way to move from the present step. */
export type Move = number | 'forward' | 'back' | 'over' | 'out' | 'send' | 'end';

export interface StepResult extends Printed {
  /** 0 before the first step; one more than the last step at the end. */
  step: number;
  /** How the program ended, once it has. */
  ending?: Outcome;
  snapshot: Snapshot;
}

/** One interpreter. An error in the program is a result; a promise rejects only on a wrong call. */
export interface Consbox {
  /** Runs the code, which sees what earlier code defined. */
  evaluate(code: string, options?: RunOptions): Promise<Result>;
  /** Answers `needs-input` with one or more lines, or with null for the end of input. */
  input(text: string | null, options?: RunOptions): Promise<Result>;
  /** Goes on after `paused` or `stopped`. */
  resume(options?: RunOptions): Promise<Result>;
  /** Ends the call in progress, keeping what the program has defined. */
  stop(): Promise<void>;
  /** Moves through a replay of all that has been evaluated. */
  step(move: Move, options?: RunOptions & SnapshotOptions): Promise<StepResult>;
  snapshot(options?: SnapshotOptions): Promise<Snapshot>;
  /** Stops the program and frees its memory. */
  dispose(): Promise<void>;
}

export interface DrawOptions {
  /** `objects` by default. `messages` needs a snapshot from `step`. */
  view?: 'objects' | 'classes' | 'messages';
  theme?: 'light' | 'dark' | 'print';
  /** `full` by default. `auto` takes the richest level that fits `size`. */
  detail?: 'auto' | 'full' | 'compact' | 'map';
  /** The room that the picture is laid out for, in pixels. */
  size?: { width: number; height: number };
  /** Draws only what these global variables reach. */
  variables?: string[];
  /** Paths, such as `hero.place`, of boxes to draw in more detail than the rest. */
  open?: string[];
  /** Paths of boxes whose contents are hidden. */
  collapse?: string[];
  /** Paths that no `more` box may hide. Take the snapshot with the same option. */
  unfold?: string[];
  /** Whether finished frames are drawn. By default they are, if the snapshot has them. */
  keepFrames?: boolean;
  /** The program's files by name, for thumbnails that show its image files. */
  files?: Record<string, string>;
  /** With `tikz`, the drawing has that form too. */
  format?: 'svg' | 'tikz';
  /** Makes a worksheet, in which these are left for a student to fill in. */
  blank?: 'values' | 'arrows' | 'both';
}

export interface Drawing {
  /** A whole SVG document. */
  svg: string;
  /** A LaTeX file, if the `format` was `tikz`. */
  tikz?: string;
  width: number;
  height: number;
  /** The same in words, for screen readers. */
  text: string;
}
