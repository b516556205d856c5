// What an exercise and the page around it, an embedded example or the playground, know of each other.
import type { Theme } from '../../diagram/index.ts';
import type { Session } from '../../engine/session.ts';
import type { Location, Output } from '../../engine/types.ts';
import type { Exercise, SharedState } from '../../share/state.ts';
import type { Viewer } from '../../viewer/index.ts';
import type { Controller } from '../../widgets/index.ts';
import type { Marks } from '../results.ts';
import type { Progress, Work } from '../work.ts';

export type OpenSession = (onOutput: (output: Output[]) => void) => Session;

export interface Host {
  exercise: Exercise;
  /** Tells its saved progress from that of the same exercise elsewhere. Without it, none is kept. */
  name: string | undefined;
  /** For the exercise's controls. */
  panel: HTMLElement;
  /** For a diagram of the exercise's own, above the ordinary one or in its place. */
  side: HTMLElement;
  embedded: boolean;
  /** Those of the ordinary diagram. */
  controller: Controller;
  viewer: Viewer;
  program(): SharedState;
  /** Settles once `program` has the student's latest edit. */
  settled(): Promise<void>;
  /** Puts a text in the student's file, as an edit that can be undone. */
  setCode(code: string): Promise<void>;
  openSession: OpenSession;
  /** For a session whose snapshots are drawn. */
  openDrawnSession: OpenSession;
  highlight(location: Location | undefined): void;
  /** Whether `side` takes the place of the ordinary diagram, its controls and the output. */
  setStaged(isStaged: boolean): void;
}

/** How a course system's frame follows an exercise. */
export interface ExerciseHandle {
  /** From 0 to 1, as of the latest Check or answer. */
  score(): number;
  work(): Work;
  /** Takes untrusted data, and marks it afresh. False, with nothing changed, if it is no `Work`. */
  restore(work: unknown): Promise<boolean>;
  /** The listener is called when the student changes the score or the work; not by `restore`. */
  subscribe(listener: () => void): void;
}

/** One kind of exercise, on the page. */
export interface Task {
  /** For the start of the panel's bar, and for under it. */
  readonly controls: HTMLElement[];
  readonly body: HTMLElement;
  readonly marks: Marks | undefined;
  /** Shows where the student had got to. */
  show(progress: Progress): Promise<void>;
  noteEdit(): void;
  setTheme(theme: Theme): void;
  dispose(): void;
}

/** A task calls this when the student has been marked. */
export type OnMarked = (progress: Progress) => void;
