import { PagedCheckpoints, WholeCheckpoints, type Checkpoint } from './checkpoints.ts';
import type { PlayEvent } from './events.ts';
import type { Tracing } from './interpreter.ts';
import { OutputLog } from './output-log.ts';
import type { Pages } from './pages.ts';
import { Run, type RunProgress } from './run.ts';
import type { Snapshot } from './snapshot.ts';
import type {
  Limits,
  Outcome,
  Output,
  HostedProject,
  Recording,
  SnapshotOptions,
  StepGoal,
} from './types.ts';
import type { Engine } from './wasm.ts';

export interface Moment {
  /** As web/picture/model.ts describes it. */
  screen: string;
  /** How many events have begun, and the last of them. */
  event: number;
  latest: PlayEvent | undefined;
  isBetweenEvents: boolean;
}

/** It yields now and then. When it yields a library's name, it must be told if that has arrived. */
export type Seeking = Generator<string | undefined, void, boolean | undefined>;

/** A long jump leaves a checkpoint this far before its goal, so that stepping back is quick. */
const leadIn = 5000;
const leadInEvents = 12;
const copiedBytesPerMs = 2 * 2 ** 20;

/**
 * A traced run that can go to any step. It has an engine to itself, so a copy of that engine's
 * memory is an exact checkpoint; going back restores one and runs forward again.
 */
export class Timeline {
  /** The most steps that have been taken, and whether the run ends there. */
  known = { steps: 0, complete: false };
  /** Set while the run is at its end, or waiting for input. */
  ending: Outcome | undefined;
  private readonly run: Run;
  private log = new OutputLog();
  private readonly whole: WholeCheckpoints;
  private readonly paged = new PagedCheckpoints();
  private nearby: Checkpoint | undefined;
  private workMs = 0;
  private atStep = false;

  constructor(
    private readonly engine: Engine,
    project: HostedProject,
    recording: Recording,
    readonly tracing: Tracing,
    options: { limits?: Limits; isPlayed?: boolean | undefined } = {},
    refusals: Iterable<string> = [],
  ) {
    this.run = new Run(
      this.engine,
      project,
      recording,
      { ...options, echo: true, tracing },
      (item) => this.log.add(item),
    );
    for (const refusal of refusals) this.run.refusals.add(refusal);
    this.whole = new WholeCheckpoints([
      recording.events ? this.checkpoint(engine.savePages()) : this.saveWhole(),
    ]);
  }

  /** At the end of the run, this is one more than the last step. */
  get step(): number {
    return this.run.interpreter.stepCount() + (this.ending ? 1 : 0);
  }

  output(): Output[] {
    return this.log.items();
  }

  snapshot(options?: SnapshotOptions): Snapshot {
    return this.run.interpreter.snapshot(options);
  }

  get isBetweenEvents(): boolean {
    return this.run.position.isWaiting;
  }

  /** Where it is in the play, if the program has anything on show. */
  moment(): Moment | undefined {
    const { run, isBetweenEvents } = this;
    const screen = run.interpreter.screen();
    if (!screen) return undefined;
    return { screen, event: run.eventCount, latest: run.latestEvent, isBetweenEvents };
  }

  /** Goes to the moment at which that many events have been handled. */
  *seekEvent(event: number, shouldStop: () => boolean): Seeking {
    const { run } = this;
    const best = this.latestCheckpoint(({ position }) => position.events.count <= event);
    if (run.eventCount > event || this.step < best.step || (this.ending && !this.isBetweenEvents))
      this.restore(best);
    try {
      if (event - run.eventCount > 2 * leadInEvents) {
        run.eventLimit = event - leadInEvents;
        yield* this.runTo({}, shouldStop);
        this.saveNearby();
      }
      run.eventLimit = event;
      yield* this.runTo({}, shouldStop);
    } finally {
      run.eventLimit = Infinity;
    }
  }

  /** Keeps up with a game as it is played, so that checkpoints are ready when the reader pauses. */
  follow(untilTime: number): void {
    this.restoreNear(Infinity);
    this.run.interpreter.pauseAt({});
    for (;;) {
      const { status } = this.advance();
      // The run that is being played has had the library, so only a refusal leaves it out.
      if (status === 'needs-library') this.restore(this.checkpointBefore(this.step));
      if (status !== 'running' || performance.now() > untilTime) return;
      this.addCheckpointIfDue();
    }
  }

  /**
   * Goes to the goal, yielding now and then. A goal with a step alone may lie behind. Once
   * `shouldStop` holds, it ends at the next step.
   */
  *seek(goal: StepGoal, shouldStop: () => boolean = () => false): Seeking {
    const target = goal.step ?? Infinity;
    const isJump = goal.depth === undefined && !goal.send && !goal.breakpoints?.length;
    if (isJump && target === this.step && (this.atStep || this.ending || target === 0)) return;
    if (isJump) this.restoreNear(target);
    if (target === 0) return;
    const approach = Math.min(target, this.known.complete ? this.known.steps : Infinity) - leadIn;
    if (isJump && approach < Infinity && approach > this.step + leadIn) {
      const began = performance.now();
      yield* this.runTo({ step: approach }, shouldStop);
      if (this.step !== approach || !this.atStep) return;
      if (this.isWorthSaving(began)) this.saveNearby();
    }
    yield* this.runTo(goal, shouldStop);
  }

  private *runTo(goal: StepGoal, shouldStop: () => boolean): Seeking {
    this.run.interpreter.pauseAt(goal);
    let saved = performance.now();
    for (;;) {
      const progress = this.advance();
      if (progress.status === 'needs-library') {
        const arrived = yield progress.library;
        if (!arrived && !shouldStop()) {
          this.run.refuse(progress.library);
          continue;
        }
        yield* this.returnToLastStep();
        if (shouldStop()) return;
        this.run.interpreter.pauseAt(goal);
        continue;
      }
      if (progress.status !== 'running') return;
      if (shouldStop()) {
        // Just one more slice, because library code can loop for ever without a step.
        this.run.interpreter.pauseAt({ step: this.step + 1 });
        if (this.advance().status === 'needs-library') yield* this.returnToLastStep();
        return;
      }
      this.addCheckpointIfDue();
      // Where the end is not known in advance, a checkpoint trails behind the run instead.
      if (goal.step === undefined && this.run.eventCount === 0 && this.isWorthSaving(saved)) {
        this.saveNearby();
        saved = performance.now();
      }
      yield;
    }
  }

  /** Undoes the failure that the engine met when a library was not at hand. */
  private *returnToLastStep(): Seeking {
    const { step } = this;
    this.restore(this.checkpointBefore(step));
    if (step > 0) yield* this.runTo({ step }, () => false);
  }

  private advance(): RunProgress {
    const began = performance.now();
    const progress = this.run.advance();
    this.workMs += performance.now() - began;
    this.atStep = progress.status === 'at-step';
    const goesOn =
      ['at-step', 'running', 'needs-library'].includes(progress.status) ||
      (progress.status === 'needs-event' && this.run.nextEvent !== undefined);
    this.ending = goesOn ? undefined : (progress as Outcome);
    if (this.engine.broken) throw new Error('the engine failed while stepping');
    const steps = this.run.interpreter.stepCount();
    if (this.ending || steps > this.known.steps)
      this.known = { steps, complete: Boolean(this.ending) };
    return progress;
  }

  private checkpoint<Memory>(memory: Memory): Checkpoint<Memory> {
    const { step, workMs } = this;
    const position = structuredClone(this.run.position);
    return { step, workMs, memory, position, log: this.log.copy() };
  }

  private saveWhole(spare?: Uint8Array): Checkpoint<Uint8Array> {
    return this.checkpoint(this.engine.saveMemory(spare));
  }

  private savePages(earlier?: Pages): Checkpoint<Pages> {
    this.run.interpreter.clearFreeMemory();
    return this.checkpoint(this.engine.savePages(earlier));
  }

  private saveNearby(): void {
    const spare = this.nearby?.memory;
    this.nearby =
      this.run.eventCount > 0
        ? this.savePages(this.paged.all.at(-1)?.memory)
        : this.saveWhole(spare instanceof Uint8Array ? spare : undefined);
  }

  /** Whether running again from that moment would take longer than copying the memory does. */
  private isWorthSaving(since: number): boolean {
    return performance.now() - since > Math.max(10, this.engine.memoryBytes / copiedBytesPerMs);
  }

  private addCheckpointIfDue(): void {
    const { step, whole, paged } = this;
    if (this.run.eventCount > 0) {
      if (paged.all.length === 0) whole.keepEnds();
      paged.addIfDue(step, this.workMs, (earlier) => this.savePages(earlier));
    } else if (paged.all.length === 0) {
      whole.addIfDue(step, this.engine.memoryBytes, (spare) => this.saveWhole(spare));
    }
  }

  /** The start, if no other is early enough. */
  private latestCheckpoint(isEarlyEnough: (checkpoint: Checkpoint) => boolean): Checkpoint {
    const all: Checkpoint[] = [...this.whole.all, ...this.paged.all];
    return [...all, ...(this.nearby ? [this.nearby] : [])].reduce((best, other) =>
      isEarlyEnough(other) && other.step > best.step ? other : best,
    );
  }

  private checkpointBefore(target: number): Checkpoint {
    return this.latestCheckpoint(({ step }) => step < target);
  }

  /** Restores the last checkpoint before `target`, unless going on from here is shorter. */
  private restoreNear(target: number): void {
    const best = this.checkpointBefore(target);
    if (this.step >= target || this.step < best.step) this.restore(best);
  }

  private restore({ memory, position, log, workMs }: Checkpoint): void {
    this.engine.restoreMemory(memory);
    this.run.restore(position);
    this.log = log.copy();
    this.workMs = workMs;
    this.atStep = false;
    this.ending = undefined;
  }
}
