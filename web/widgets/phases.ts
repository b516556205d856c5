// The states of a Controller. It is in one phase at a time, and each holds only what exists then.
//
//    idle ──────────► running ◄────────── from any phase: a run, a REPL entry,
//                        │  │             a line of input, Continue, Play or Pause
//                        │  └───────► playing    It waits for events, and gets them.
//                        │ the program   │ it ends
//                        │ rests ┌───────┘
//                        ▼       ▼
//           ┌───────►  ended
//           │            │ a move
//     Leave │            ▼
//  stepping ├──────── seeking ◄─────┐     Moves that come meanwhile wait their turn.
//           │            │ no move  │ a move
//           │            ▼ is left  │
//           └──────── stepping ─────┘
//
// If the engine is lost, any phase goes to `ended`, as a run that failed.
//
// The text has two states of its own, because the reader may type in any phase:
//
//    submitted ── an edit ──► edited ── typing pauses, or the run is needed ──► submitted
import type { Diagnostic, Outcome } from '../engine/types.ts';
import type { Length, Position, State } from './state.ts';
import type { Stepper, StepperMove } from './stepper.ts';

/** A run that has come to rest, and can be drawn and stepped through. */
export interface EndedRun {
  readonly status: Outcome['status'];
  readonly error?: Diagnostic | undefined;
  /** Whether a replay is known to come to an end. */
  readonly isFinite: boolean;
  /** Settles once the run has been drawn. */
  readonly drawn: Promise<void>;
  readonly stepper: Stepper;
  /** In the steps of that stepper, once it has found out. */
  readonly length?: Length | undefined;
}

export type Phase =
  | { readonly name: 'idle' }
  | { readonly name: 'running'; readonly drawn: Promise<void> }
  | { readonly name: 'playing'; readonly run: EndedRun }
  | { readonly name: 'ended'; readonly run: EndedRun }
  | {
      readonly name: 'seeking';
      readonly run: EndedRun;
      /** The step on screen. There is none until the first move arrives. */
      readonly position: Position | undefined;
      /** The moves that wait for the one in progress. */
      readonly moves: StepperMove[];
      readonly arrived: Promise<void>;
    }
  | { readonly name: 'stepping'; readonly run: EndedRun; readonly position: Position };

export type TextState =
  /** It has no timer if it is to wait for Run. */
  | { readonly name: 'edited'; readonly timer?: ReturnType<typeof setTimeout> | undefined }
  /** `ready` settles when its live run has been drawn. Run has no time limit, and is not awaited. */
  | { readonly name: 'submitted'; readonly ready: Promise<void> };

export const runOf = (phase: Phase): EndedRun | undefined =>
  'run' in phase ? phase.run : undefined;

/** What widgets see of a phase. These parts of the `State` come from nowhere else. */
export function visiblePart(phase: Phase): Pick<State, 'status' | 'position' | 'length'> {
  return {
    status: phase.name === 'playing' || !('run' in phase) ? phase.name : phase.run.status,
    position: 'position' in phase ? phase.position : undefined,
    length: runOf(phase)?.length,
  };
}
