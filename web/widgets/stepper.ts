import { placeOf } from '../engine/moves.ts';
import type { Move, Session, StepState } from '../engine/session.ts';
import type { Snapshot } from '../engine/snapshot.ts';
import type { SnapshotOptions } from '../engine/types.ts';

/** `stay` takes a new snapshot of the same step. */
export type StepperMove = Move | { by: 'stay' };

export interface Arrival extends StepState {
  /** The snapshot of the step before. */
  prior?: Snapshot | undefined;
}

const bareSnapshot = { maxNodes: 0, maxSends: 0 };
const measuringMs = { finished: 1000, unfinished: 300 };

/**
 * The reader's place in the traced replay of one run. Measuring the run and listing its sends move
 * the replay too, so the first move never relies on where that is.
 */
export class Stepper {
  private place: Move | undefined;
  private interruptions = 0;
  private measured: Promise<StepState> | undefined;

  /** An unfinished run may be endless, so its end is sought only for a moment. */
  constructor(
    private readonly session: Session,
    readonly belowTheLine: boolean,
    private readonly finished: boolean,
  ) {}

  measure(): Promise<StepState> {
    const timeLimitMs = this.finished ? measuringMs.finished : measuringMs.unfinished;
    return (this.measured ??= this.go({ to: 'end' }, bareSnapshot, timeLimitMs));
  }

  /** The end of the run, or of as much of it as has been replayed. It ends the reader's visit. */
  async end(snapshot: SnapshotOptions): Promise<StepState> {
    this.place = undefined;
    if (this.finished) return this.go({ to: 'end' }, snapshot);
    return this.go({ to: (await this.measure()).last }, snapshot);
  }

  /** The state after that many events, without moving the reader's place. */
  atEvent(event: number, snapshot: SnapshotOptions): Promise<StepState> {
    return this.go({ event }, snapshot, measuringMs.unfinished);
  }

  /**
   * The first move back starts from the end of the run, and any other from its start. With
   * `wantsPrior`, a jump also takes a snapshot one step short of its goal.
   */
  async move(move: StepperMove, snapshot: SnapshotOptions, wantsPrior = false): Promise<Arrival> {
    const { interruptions } = this;
    await this.measure();
    if (this.place === undefined && 'by' in move) {
      await (move.by === 'back' ? this.end(bareSnapshot) : this.go({ to: 0 }, bareSnapshot));
    }
    const stays = 'by' in move && move.by === 'stay';
    const goal = stays ? (this.place ?? { to: 0 }) : (move as Move);
    const go = (next: Move): Promise<StepState> =>
      this.go(next, snapshot, interruptions === this.interruptions ? undefined : 0);
    const before = 'to' in goal && goal.to !== 'end' ? goal.to - 1 : 0;
    const prior = wantsPrior && before > 0 ? (await go({ to: before })).snapshot : undefined;
    const reached = await go(goal);
    this.place = placeOf(reached);
    return { ...reached, prior };
  }

  /** Cuts short a move that has not reached the session yet, which `Session.stop` would miss. */
  interrupt(): void {
    this.interruptions += 1;
  }

  private go(move: Move, snapshot: SnapshotOptions, timeLimitMs?: number): Promise<StepState> {
    return this.session.step(move, { belowTheLine: this.belowTheLine, snapshot, timeLimitMs });
  }
}
