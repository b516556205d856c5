import { messageOf } from '../engine/failures.ts';
import { OutputLog } from '../engine/output-log.ts';
import { newRecording } from '../engine/run.ts';
import type { RunOptions, RunState, Session, StepState } from '../engine/session.ts';
import type { Diagnostic, Outcome, Output, Project, Recording } from '../engine/types.ts';
import { initialState, type Display, type State } from './state.ts';
import { Stepper, type StepperMove } from './stepper.ts';

export interface Opening {
  recording?: Partial<Recording> | undefined;
  display?: Partial<Display> | undefined;
  step?: number | undefined;
  /** How `step` is numbered; by default as the display is. */
  stepsBelowTheLine?: boolean | undefined;
}

const typingPauseMs = 300;
const live = { timeLimitMs: 1000 };
const overdueMs = 10_000;
const msBetweenReports = 250;
/** Errors that mean that the text is not yet a program, rather than that the program went wrong. */
const malformed = ['unfinished', 'read', 'syntax'];

const errorsOf = (outcome?: Outcome): Diagnostic[] =>
  outcome?.status === 'failed' ? [outcome.error] : [];

const asOutput = (warning: Diagnostic): Output => ({ channel: 'warning', warning });

const warningsIn = (output: Output[]): Diagnostic[] =>
  output.flatMap((item) =>
    item.channel === 'warning' && item.warning.kind === 'warning' ? [item.warning] : [],
  );

/**
 * Drives a session on behalf of a reader, and publishes all that there is to show as a `State`.
 * It has no DOM. Its promises settle once the state is up to date, and never reject.
 */
export class Controller {
  state = initialState;
  private readonly session: Session;
  private readonly listeners = new Set<(state: State, before: State) => void>();
  private project: Project = { files: [] };
  private seed = newRecording().seed;
  private log = new OutputLog();
  private error: Diagnostic[] = [];
  /** The project has changed since it last ran. */
  private edited = true;
  /** Whether a replay is known to come to an end. */
  private finished = true;
  private typingPause: ReturnType<typeof setTimeout> | undefined;
  /** Changes with each thing that the reader asks for; answers to earlier ones are dropped. */
  private turn = 0;
  private evaluation: Promise<void> = Promise.resolve();
  private isPeeking = false;
  private liveRun = this.evaluation;
  private stepper: Stepper | undefined;
  /** The moves that wait for the one in progress. */
  private walk: { moves: StepperMove[]; done: Promise<void> } | undefined;

  constructor(
    openSession: (onOutput: (output: Output[]) => void) => Session,
    private readonly options: Pick<RunOptions, 'echo' | 'limits'> = {},
  ) {
    this.session = openSession((output) => {
      for (const item of output) this.log.add(item);
      // A quick run shows its output all at once, so that typing does not make it flicker.
      if (this.state.busySeconds !== undefined && !this.state.position) this.publish(this.output());
    });
  }

  /** The listener is called at once, and after each change. */
  subscribe(listener: (state: State, before: State) => void): void {
    this.listeners.add(listener);
    listener(this.state, initialState);
  }

  /** Starts on another program, as a link describes it. It pauses after a second. */
  async open(project: Project, opening: Opening = {}): Promise<void> {
    const { recording, display, step, stepsBelowTheLine } = opening;
    this.project = project;
    this.seed = recording?.seed ?? this.seed;
    this.publish({ display: { ...initialState.display, ...display }, picture: undefined });
    const running = this.startLive(recording);
    const { turn } = this;
    await running;
    if (step === undefined || turn !== this.turn) return;
    // The end of the run was on screen only in passing, so the step is not compared with it.
    this.publish({ picture: undefined });
    this.useStepper(stepsBelowTheLine);
    await this.step({ to: step });
  }

  /** Takes the new text. Unless `runs` is false, it runs once typing pauses. */
  edit(project: Project, runs = true): void {
    [this.project, this.edited] = [project, true];
    clearTimeout(this.typingPause);
    if (runs) this.typingPause = setTimeout(() => void this.startLive(), typingPauseMs);
  }

  /** Waits for the live run of the present text, without waiting for typing to pause. */
  catchUp(): Promise<void> {
    return this.edited ? this.startLive() : this.liveRun;
  }

  /** Runs with no time limit and with new random numbers. */
  run(): Promise<void> {
    this.seed = newRecording().seed;
    return this.start({});
  }

  resume(): Promise<void> {
    return this.evaluate(() => this.session.resume());
  }

  async enter(text: string): Promise<void> {
    await this.catchUp();
    const abandons = !this.finished || this.state.status === 'running';
    await this.evaluate(() => this.session.enter(text), { abandons });
  }

  /** A line for `read`, or null for the end of input. Stepping goes on from where it waited. */
  async input(text: string | null): Promise<void> {
    const { position } = this.state;
    await this.evaluate(() => this.session.input(text, position && live));
    if (!position) return;
    this.useStepper(position.belowTheLine);
    await this.step({ to: position.step });
  }

  async stop(): Promise<void> {
    clearTimeout(this.typingPause);
    this.walk?.moves.splice(0);
    if (['paused', 'needs-input'].includes(this.state.status)) this.publish({ status: 'stopped' });
    this.interrupt();
    this.publish({ stopping: true });
    await this.evaluation;
    this.publish({ stopping: false });
  }

  async show(change: Partial<Display>): Promise<void> {
    const display = { ...this.state.display, ...change };
    const { picture, position, status } = this.state;
    this.publish({ display });
    const isSameSnapshot = Object.keys(change).join() === 'view' && display.view !== 'messages';
    if (isSameSnapshot && picture) this.publish({ picture: { ...picture, view: display.view } });
    if (position || this.walk) return this.step({ by: 'stay' });
    if (this.stepper) this.useStepper();
    if (status === 'idle' || status === 'running' || (isSameSnapshot && picture?.stale)) return;
    await this.work(() => this.draw());
  }

  /** Moves are made in turn, except that a jump replaces those that are waiting. */
  async step(move: StepperMove): Promise<void> {
    await this.catchUp();
    if (this.state.status === 'running') this.interrupt();
    await this.evaluation;
    if (this.walk) {
      if ('to' in move) this.walk.moves.length = 0;
      this.walk.moves.push(move);
    } else {
      const moves = [move];
      this.walk = { moves, done: this.work((isCurrent) => this.makeMoves(moves, isCurrent)) };
    }
    await this.walk.done;
  }

  /** Goes back to the start, with the steps numbered as the display now is. */
  restartStepping(): Promise<void> {
    this.useStepper();
    return this.step({ to: 0 });
  }

  /** Shows the run itself again. */
  async leaveStepping(): Promise<void> {
    const { position } = this.state;
    if (!position) return;
    this.interrupt();
    this.stepper = new Stepper(this.session, position.belowTheLine, this.finished);
    this.useStepper();
    this.publish({ position: undefined, ...this.output() });
    await this.work(() => this.draw());
  }

  /** Finds how many steps the run has. Only a reader who reaches for the controls pays for it. */
  async measure(): Promise<void> {
    if (this.state.length || ['idle', 'running'].includes(this.state.status)) return;
    const stepper = this.useStepper();
    const reached = await stepper.measure().catch(() => undefined);
    if (reached && stepper === this.stepper && !this.state.length)
      this.publish({ length: { last: reached.last, complete: reached.complete } });
  }

  async isComplete(entry: string): Promise<boolean> {
    await this.catchUp();
    return this.session.isComplete(entry).catch(() => true);
  }

  names(): Promise<string[]> {
    return this.session.names().catch(() => []);
  }

  dispose(): void {
    clearTimeout(this.typingPause);
    this.turn += 1;
    this.listeners.clear();
    this.session.dispose().catch(() => undefined);
  }

  private publish(change: Partial<State>): void {
    const before = this.state;
    this.state = { ...before, ...change };
    for (const listener of this.listeners) listener(this.state, before);
  }

  private output(): Pick<State, 'output' | 'diagnostics'> {
    const output = this.log.items();
    return { output, diagnostics: [...warningsIn(output), ...this.error] };
  }

  private interrupt(): void {
    this.stepper?.interrupt();
    this.session.stop().catch(() => undefined);
  }

  private startLive(recording?: Partial<Recording>): Promise<void> {
    const running = this.start({ ...live, recording });
    const { turn } = this;
    // A primitive that will not yield ignores the time limit; only Stop replaces its worker.
    const overdue = setTimeout(() => {
      if (turn === this.turn && this.state.status === 'running') this.interrupt();
    }, overdueMs);
    return (this.liveRun = running.finally(() => clearTimeout(overdue)));
  }

  private start({ recording, timeLimitMs }: RunOptions): Promise<void> {
    clearTimeout(this.typingPause);
    [this.log, this.edited] = [new OutputLog(), false];
    const options = { ...this.options, timeLimitMs, recording: { ...recording, seed: this.seed } };
    const isTimed = timeLimitMs === undefined;
    this.publish({ recording: options.recording });
    return this.evaluate(() => this.session.run(this.project, options), { isNew: true, isTimed });
  }

  private evaluate(
    request: () => Promise<RunState>,
    { isNew = false, isTimed = false, abandons = false } = {},
  ): Promise<void> {
    this.stepper?.interrupt();
    [this.stepper, this.error] = [undefined, []];
    this.publish({ status: 'running', position: undefined, length: undefined });
    const began = performance.now();
    return (this.evaluation = this.work(async (isCurrent) => {
      const result = await request();
      if (!isCurrent()) return;
      const { status, language, prompt, recording, writtenFiles } = result;
      const durationMs = isTimed ? performance.now() - began : undefined;
      this.finished = status !== 'paused' && status !== 'stopped' && !abandons;
      this.error = errorsOf(result);
      for (const error of this.error) this.log.add(asOutput(error));
      const { picture, display } = this.state;
      const isMalformed = isNew && malformed.includes(this.error[0]?.kind ?? '');
      const isStale = isMalformed && picture?.view === display.view;
      // The snapshot is asked for first, so that the worker takes it while the output is shown.
      const drawing = isStale ? undefined : this.draw();
      this.publish({
        ...{ status, language, prompt, recording, writtenFiles, durationMs, ...this.output() },
        ...(isStale && { picture: { ...picture, stale: true } }),
      });
      await drawing;
    }));
  }

  private async draw(): Promise<void> {
    const { turn } = this;
    const { display } = this.state;
    const { view } = display;
    const { snapshot, complete } =
      view === 'messages'
        ? await this.useStepper().end(display)
        : { snapshot: await this.session.snapshot(display), complete: true };
    if (turn === this.turn && display === this.state.display)
      this.publish({ picture: { snapshot, view, stale: false, partial: !complete } });
  }

  private useStepper(belowTheLine = this.state.display.belowTheLine): Stepper {
    if (this.stepper?.belowTheLine === belowTheLine) return this.stepper;
    if (this.state.length) this.publish({ length: undefined });
    return (this.stepper = new Stepper(this.session, belowTheLine, this.finished));
  }

  private async makeMoves(moves: StepperMove[], isCurrent: () => boolean): Promise<void> {
    for (let move = moves.shift(); move && isCurrent(); move = moves.shift()) {
      const { display } = this.state;
      const stepper = this.stepper ?? this.useStepper();
      const reached = await stepper.move(move, display);
      if (isCurrent()) this.arrive(reached, display, stepper.belowTheLine);
    }
    if (isCurrent()) this.walk = undefined;
  }

  private arrive(reached: StepState, { view }: Display, belowTheLine: boolean): void {
    const { step, last, complete, ending, output, snapshot } = reached;
    const errors = errorsOf(ending);
    this.publish({
      position: { step, belowTheLine, ending, detail: snapshot.trace?.step },
      length: { last, complete },
      picture: { snapshot, view, stale: false },
      output: [...output, ...errors.map(asOutput)],
      diagnostics: [...warningsIn(output), ...errors],
    });
  }

  /** Supersedes the work in progress. It reports progress, and recovers if the engine is lost. */
  private async work(task: (isCurrent: () => boolean) => Promise<void>): Promise<void> {
    const turn = ++this.turn;
    this.walk = undefined;
    const isCurrent = (): boolean => turn === this.turn;
    const began = performance.now();
    const reports = setInterval(() => {
      if (isCurrent()) this.report(Math.floor((performance.now() - began) / 1000));
    }, msBetweenReports);
    try {
      await task(isCurrent);
    } catch (problem) {
      if (isCurrent()) this.recover(messageOf(problem));
    } finally {
      clearInterval(reports);
      if (isCurrent() && this.state.busySeconds !== undefined)
        this.publish({ busySeconds: undefined });
    }
  }

  /** A long run shows its output as it comes, and its heap once a second. */
  private report(busySeconds: number): void {
    if (busySeconds === this.state.busySeconds) return;
    const isRunning = this.state.status === 'running';
    this.publish({ busySeconds, ...(isRunning && this.output()) });
    if (!isRunning || this.isPeeking || this.state.display.view === 'messages') return;
    this.isPeeking = true;
    void Promise.allSettled([this.draw()]).then(() => (this.isPeeking = false));
  }

  /** The interpreter is gone, so an empty one takes its place for the REPL. */
  private recover(message: string): void {
    const { picture, language } = this.state;
    this.log.add(asOutput({ kind: 'internal', message, trace: [], omittedCalls: 0 }));
    [this.stepper, this.walk, this.finished] = [undefined, undefined, true];
    this.publish({
      ...{ status: 'failed', position: undefined, length: undefined, ...this.output() },
      picture: picture && { ...picture, stale: true },
    });
    this.session.run({ files: [{ name: 'main', text: '' }], language }).catch(() => undefined);
  }
}
