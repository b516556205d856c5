// The ways of moving through a traced run.
import type { Moment, Seeking, Timeline } from './timeline.ts';
import type { StepGoal } from './types.ts';

export type Move =
  | { to: number | 'end' }
  /** To the moment when that many events have been handled, or `into` the last one's first step. */
  | { event: number; into?: boolean }
  | { by: 'forward' | 'back' | 'over' | 'out' | 'send' }
  | { by: 'breakpoint'; breakpoints: { file: string; line: number }[] };

/** The move that comes back to where another has arrived. */
export const placeOf = ({ step, moment }: { step: number; moment?: Moment | undefined }): Move =>
  moment?.isBetweenEvents ? { event: moment.event } : { to: step };

export function* seek(timeline: Timeline, move: Move, shouldStop: () => boolean): Seeking {
  if (!('event' in move)) return yield* timeline.seek(goalOf(move, timeline), shouldStop);
  const event = Math.max(0, Math.floor(move.event) - (move.into ? 1 : 0));
  yield* timeline.seekEvent(event, shouldStop);
  if (move.into) yield* timeline.seek({ step: timeline.step + 1 }, shouldStop);
}

function goalOf(move: Exclude<Move, { event: number }>, timeline: Timeline): StepGoal {
  if ('to' in move) return move.to === 'end' ? {} : { step: Math.max(0, Math.floor(move.to)) };
  if (move.by === 'breakpoint') return { breakpoints: move.breakpoints };
  if (move.by === 'send') return { send: true };
  // Between two events the latest step is over, so one step back is that step.
  const isPastStep = timeline.isBetweenEvents && !timeline.ending;
  if (move.by === 'back') return { step: Math.max(0, timeline.step - (isPastStep ? 0 : 1)) };
  const depth =
    move.by === 'forward'
      ? undefined
      : timeline.snapshot({ maxNodes: 0, maxSends: 0 }).trace?.step?.depth;
  if (depth === undefined) return { step: timeline.step + 1 };
  if (move.by === 'over') return { depth };
  return depth > 0 ? { depth: depth - 1 } : {};
}
