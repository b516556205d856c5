import { requestOf, settingsIn, type Settings } from '../diagram/settings.ts';
import { messageOf } from '../engine/failures.ts';
import { OutputLog } from '../engine/output-log.ts';
import { newRecording } from '../engine/run.ts';
import type { RunOptions, RunState, Session } from '../engine/session.ts';
import type { InputEvent, Output, Project, Recording } from '../engine/types.ts';
import { runOf, visiblePart, type EndedRun, type Phase, type TextState } from './phases.ts';
import { asOutput, errorOf, shownOutput } from './problems.ts';
import { Replay } from './replay.ts';
import { initialState, type Display, type State } from './state.ts';
import { Stepper, type Arrival, type StepperMove } from './stepper.ts';
import { Task } from './task.ts';

export interface Opening extends Settings {
  recording?: Partial<Recording> | undefined;
  /** The recording is the reader's own, and is replayed as after an edit rather than exactly. */
  isOwn?: boolean | undefined;
  display?: Partial<Display> | undefined;
  step?: number | undefined;
  /** In place of a step: the moment when that many events have been handled. */
  event?: number | undefined;
  /** How `step` is numbered; by default as the display is. */
  stepsBelowTheLine?: boolean | undefined;
}

const typingPauseMs = 300;
const live = { timeLimitMs: 1000 };
const overdueMs = 10_000;
/** Errors that mean that the text is not yet a program, rather than that the program went wrong. */
const malformed = ['unfinished', 'read', 'syntax'];

const isWaiting = ({ status }: State): boolean =>
  ['paused', 'needs-input', 'needs-event'].includes(status);

/** The parts of the state that follow neither from the phase nor from the replay. */
type Change = Partial<Omit<State, keyof ReturnType<typeof visiblePart> | keyof Replay>>;

/**
 * Drives a session on behalf of a reader, and publishes all that there is to show as a `State`.
 * It has no DOM. Its promises settle once the state is up to date, and never reject.
 *
 * It is the state machine that phases.ts draws. Each request of the reader's becomes a `Task`,
 * which cancels the one before it, so a late answer from the engine cannot change the phase.
 */
export class Controller {
  state = initialState;
  private readonly lifetime = new AbortController();
  /** It aborts when the controller is disposed of. */
  readonly signal = this.lifetime.signal;
  private phase: Phase = { name: 'idle' };
  private text: TextState = { name: 'edited' };
  private task: Task | undefined;
  private readonly session: Session;
  private readonly listeners = new Set<(state: State, before: State) => void>();
  private project: Project = { files: [] };
  private seed = newRecording().seed;
  private replay = new Replay();
  private log = new OutputLog();
  private shownVersion = 0;
  private failedEntries: number[] = [];
  /** The snapshot of a run in progress that has been asked for, so that such requests never queue. */
  private peek: Promise<unknown> | undefined;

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
    const { recording, display, step, event, stepsBelowTheLine } = opening;
    this.project = project;
    this.seed = recording?.seed ?? this.seed;
    this.publish({
      display: { ...initialState.display, ...display, ...requestOf(opening) },
      settings: settingsIn(opening),
      picture: undefined,
      play: undefined,
    });
    this.replay = new Replay(recording);
    const task = this.startLive(opening.isOwn ? undefined : (recording ?? {}));
    await task.done;
    const move = event !== undefined ? { event } : step !== undefined && { to: step };
    if (!move || task.isCancelled) return;
    // The end of the run was on screen only in passing, so the step is not compared with it.
    this.publish({ picture: undefined });
    this.numberSteps(stepsBelowTheLine);
    await this.step(move);
  }

  /** Takes the new text. Unless `runs` is false, it runs once typing pauses. */
  edit(project: Project, runs = true): void {
    this.project = project;
    const timer = runs ? setTimeout(() => this.startLive(), typingPauseMs) : undefined;
    this.setText({ name: 'edited', timer });
  }

  /** Waits for the live run of the present text, without waiting for typing to pause. */
  catchUp(): Promise<void> {
    return this.text.name === 'edited' ? this.startLive().done : this.text.ready;
  }

  /** Runs from scratch, with no time limit and with new random numbers. */
  run(): Promise<void> {
    this.replay = new Replay();
    this.seed = newRecording().seed;
    this.setText({ name: 'submitted', ready: Promise.resolve() });
    return this.asked(this.start({})).done;
  }

  /** Runs again without the REPL's entries and the typed input. */
  clearTyped(): Promise<void> {
    this.replay = new Replay();
    return this.startLive().done;
  }

  resume(): Promise<void> {
    return this.evaluate(() => this.session.resume()).done;
  }

  /** Holds a game between two events. */
  async pause(): Promise<void> {
    if (this.phase.name === 'playing')
      await this.evaluate(() => this.session.resume(live), { holds: true }).done;
  }

  /** Lets time pass in a game, and gives it the reader's input. */
  async play(inputs: InputEvent[], elapsedMs: number): Promise<void> {
    const { phase } = this;
    await this.drawn();
    if (phase.name !== 'playing' || phase !== this.phase) return;
    const { log } = this;
    const frame = this.begin(async (task) => {
      const result = await this.session.play(inputs, elapsedMs);
      if (task.isCancelled) return;
      if ('status' in result) return this.evaluate(async () => result).done;
      this.publish({ play: result, ...(log.version !== this.shownVersion && this.output()) });
    });
    await frame.done;
  }

  /** Draws the diagram of a game as it is now. */
  async follow(): Promise<void> {
    const { phase, state } = this;
    if (phase.name !== 'playing') return;
    const { display } = state;
    const { view } = display;
    const taking =
      view === 'messages'
        ? phase.run.stepper.atEvent(state.play?.event ?? 0, display).then((it) => it.snapshot)
        : this.session.snapshot(display);
    // If the engine is lost, the next frame says so.
    const snapshot = await taking.catch(() => undefined);
    if (snapshot && phase === this.phase && display === this.state.display)
      this.publish({ picture: { snapshot, view, stale: false } });
  }

  async enter(text: string): Promise<void> {
    await this.catchUp();
    const abandons = !runOf(this.phase)?.isFinite;
    this.replay.addEntry(text, this.state.status);
    const hasEnded = this.state.status === 'done' || this.state.status === 'failed';
    const task = this.evaluate(() => this.session.enter(text), { abandons });
    await (hasEnded ? this.asked(task) : task).done;
  }

  /** A line for `read`, or null for the end of input. Stepping goes on from where it waited. */
  async input(text: string | null): Promise<void> {
    const { position } = this.state;
    this.replay.addInput(text);
    await this.evaluate(() => this.session.input(text, position && live)).done;
    if (!position) return;
    this.numberSteps(position.belowTheLine);
    await this.step({ to: position.step });
  }

  async stop(): Promise<void> {
    if (this.text.name === 'edited') this.setText({ name: 'edited' });
    if (this.phase.name === 'seeking') this.phase.moves.length = 0;
    if (isWaiting(this.state)) this.amendRun({ status: 'stopped' });
    void this.pause();
    this.interrupt();
    this.publish({ stopping: true });
    await this.drawn();
    if (this.state.status === 'needs-event') this.amendRun({ status: 'stopped' });
    this.publish({ stopping: false });
  }

  /** The viewer has already drawn them, and asks by itself for any snapshot that they need. */
  noteSettings(settings: Settings): void {
    this.publish({ settings });
  }

  async show(change: Partial<Display>): Promise<void> {
    const display = { ...this.state.display, ...change };
    const { picture } = this.state;
    this.publish({ display });
    const isSameSnapshot = Object.keys(change).join() === 'view' && display.view !== 'messages';
    if (isSameSnapshot && picture) this.publish({ picture: { ...picture, view: display.view } });
    switch (this.phase.name) {
      case 'idle':
      case 'running':
        return;
      case 'playing':
        return this.follow();
      case 'seeking':
      case 'stepping':
        return this.step({ by: 'stay' });
      case 'ended':
        this.numberSteps();
        if (!(isSameSnapshot && picture?.stale)) await this.redraw();
    }
  }

  /** Moves are made in turn, except that a jump replaces those that are waiting. */
  async step(move: StepperMove): Promise<void> {
    await this.catchUp();
    if (this.phase.name === 'running') this.interrupt();
    await this.drawn();
    await this.pause();
    const { phase } = this;
    switch (phase.name) {
      case 'idle':
      case 'running':
      case 'playing':
        // The reader has asked for another run meanwhile.
        return;
      case 'seeking':
        if (!('by' in move)) phase.moves.length = 0;
        phase.moves.push(move);
        return phase.arrived;
      case 'ended':
      case 'stepping': {
        const [moves, { run }, { position }] = [[move], phase, this.state];
        const arrived = this.begin((task) => this.makeMoves(moves, task)).done;
        this.become({ name: 'seeking', run, position, moves, arrived });
        return arrived;
      }
    }
  }

  /** Goes back to the start, with the steps numbered as the display now is. */
  restartStepping(): Promise<void> {
    this.numberSteps();
    return this.step({ to: 0 });
  }

  /** Shows the run itself again. */
  async leaveStepping(): Promise<void> {
    const { phase } = this;
    if (phase.name !== 'seeking' && phase.name !== 'stepping') return;
    this.interrupt();
    const { isFinite, stepper } = phase.run;
    // A new stepper has forgotten the reader's place.
    const run = { ...phase.run, stepper: this.newStepper(isFinite, stepper.belowTheLine) };
    this.become({ name: 'ended', run }, this.output());
    this.numberSteps();
    await this.redraw();
  }

  /** Finds how many steps the run has. Only a reader who reaches for the controls pays for it. */
  async measure(): Promise<void> {
    const run = runOf(this.phase);
    if (!run || run.length || this.phase.name === 'playing') return;
    const reached = await run.stepper.measure().catch(() => undefined);
    if (reached && run.stepper === runOf(this.phase)?.stepper && !this.state.length)
      this.amendRun({ length: { last: reached.last, complete: reached.complete } });
  }

  async isComplete(entry: string): Promise<boolean> {
    await this.catchUp();
    return this.session.isComplete(entry).catch(() => true);
  }

  names(): Promise<string[]> {
    return this.session.names().catch(() => []);
  }

  dispose(): void {
    this.setText({ name: 'edited' });
    this.task?.cancel();
    this.listeners.clear();
    this.lifetime.abort();
    this.session.dispose().catch(() => undefined);
  }

  private become(phase: Phase, change: Change = {}): void {
    this.phase = phase;
    this.publish(change);
  }

  private amendRun(change: Partial<EndedRun>): void {
    const { phase } = this;
    if ('run' in phase) this.become({ ...phase, run: { ...phase.run, ...change } });
  }

  private setText(text: TextState): void {
    if (this.text.name === 'edited') clearTimeout(this.text.timer);
    this.text = text;
  }

  private publish(change: Change): void {
    const before = this.state;
    const { typed, heldEntries } = this.replay;
    this.state = { ...before, ...change, ...visiblePart(this.phase), typed, heldEntries };
    for (const listener of this.listeners) listener(this.state, before);
  }

  private output(): Change {
    this.shownVersion = this.log.version;
    return shownOutput(this.log.items(), runOf(this.phase)?.error);
  }

  /** Settles once the latest run has come to rest and has been drawn. */
  private async drawn(): Promise<void> {
    await (this.phase.name === 'running' ? this.phase : runOf(this.phase))?.drawn;
  }

  private interrupt(): void {
    runOf(this.phase)?.stepper.interrupt();
    this.session.stop().catch(() => undefined);
  }

  private begin(work: (task: Task) => Promise<void>): Task {
    this.task?.cancel();
    return (this.task = new Task(work, {
      onProgress: (task, seconds) => this.report(task, seconds),
      onFailure: (problem) => this.recover(messageOf(problem)),
    }));
  }

  /** Lets a run that has just begun take the keyboard, if it starts a game. */
  private asked(task: Task): Task {
    this.publish({ askedRuns: this.state.askedRuns + 1 });
    return task;
  }

  private startLive(recording: Partial<Recording> = this.replay.rewind()): Task {
    const task = this.start({ ...live, recording });
    this.publish({ askedRuns: 0 });
    // A primitive that will not yield ignores the time limit; only Stop replaces its worker.
    const overdue = setTimeout(() => {
      if (!task.isCancelled && this.phase.name === 'running') this.interrupt();
    }, overdueMs);
    this.setText({ name: 'submitted', ready: task.done.finally(() => clearTimeout(overdue)) });
    return task;
  }

  private start({ recording, timeLimitMs }: RunOptions): Task {
    this.log = new OutputLog();
    const seeded = { ...recording, seed: this.seed };
    const options = { ...this.options, isPlayed: true, timeLimitMs, recording: seeded };
    const isTimed = timeLimitMs === undefined;
    this.failedEntries = [];
    this.publish({ recording: seeded, files: this.project.files, failedEntries: [] });
    return this.evaluate(() => this.session.run(this.project, options), { isNew: true, isTimed });
  }

  /** Goes to `running`, and when the request is answered to `ended` or, unless it `holds`, `playing`. */
  private evaluate(
    request: () => Promise<RunState>,
    { isNew = false, isTimed = false, abandons = false, holds = false } = {},
  ): Task {
    runOf(this.phase)?.stepper.interrupt();
    const began = performance.now();
    const evaluation = this.begin(async (task) => {
      const first = await request();
      const result = await this.replayEntries(first, task);
      if (task.isCancelled) return;
      const { status, language, prompt, recording, writtenFiles } = result;
      const durationMs = isTimed ? performance.now() - began : undefined;
      const isFinite = status !== 'paused' && status !== 'stopped' && !abandons;
      const error = errorOf(result);
      const run = { status, error, isFinite, drawn: task.done, stepper: this.newStepper(isFinite) };
      if (error) this.log.add(asOutput(error));
      const { picture, display } = this.state;
      const isMalformed = isNew && result === first && malformed.includes(error?.kind ?? '');
      const isStale = isMalformed && picture?.view === display.view;
      // The snapshot is asked for first, so that the worker takes it while the output is shown.
      const drawing = isStale ? undefined : this.draw(task, run);
      const plays = status === 'needs-event' && !holds && !this.state.stopping;
      // While the reader types, the picture keeps its place.
      const last = error && this.state.play;
      const play = result.play ?? (last && { ...last, event: 0, recorded: 0, isStale: true });
      this.become(
        { name: plays ? 'playing' : 'ended', run },
        {
          ...{ language, prompt, recording, writtenFiles, durationMs, play },
          failedEntries: [...this.failedEntries],
          ...shownOutput(this.log.items(), error),
          ...(isStale && { picture: { ...picture, stale: true } }),
        },
      );
      await drawing;
    });
    this.become({ name: 'running', drawn: evaluation.done });
    return evaluation;
  }

  /** Gives the run each entry that is due, within one time limit, and says how the last one ended. */
  private async replayEntries(result: RunState, task: Task): Promise<RunState> {
    const deadline = performance.now() + live.timeLimitMs;
    for (let latest = result; ;) {
      if (task.isCancelled) return latest;
      const last = latest.recording.entries.length - 1;
      if (latest.status === 'failed' && last >= 0) this.failedEntries.push(last);
      const entry = this.replay.next(latest);
      if (entry === undefined) return latest;
      if (latest.status === 'failed') this.log.add(asOutput(latest.error));
      latest = await this.session.enter(entry, { timeLimitMs: deadline - performance.now() });
    }
  }

  private redraw(): Promise<void> {
    return this.begin((task) => this.draw(task, runOf(this.phase))).done;
  }

  /** The sends come from a replay, so a run that is still going has none to draw. */
  private async draw(task: Task, run?: EndedRun): Promise<void> {
    const { display } = this.state;
    const { view } = display;
    const reached =
      view === 'messages'
        ? await run?.stepper.end(display)
        : { snapshot: await this.session.snapshot(display), complete: true };
    if (!reached || task.isCancelled || display !== this.state.display) return;
    const { snapshot, complete } = reached;
    const isCutShort = run?.status === 'failed';
    this.publish({ picture: { snapshot, view, stale: false, partial: !complete, isCutShort } });
  }

  private newStepper(isFinite: boolean, belowTheLine = this.state.display.belowTheLine): Stepper {
    return new Stepper(this.session, belowTheLine, isFinite);
  }

  /** Steps are numbered differently above and below the line, so each has its own stepper. */
  private numberSteps(belowTheLine = this.state.display.belowTheLine): void {
    const run = runOf(this.phase);
    if (run && run.stepper.belowTheLine !== belowTheLine)
      this.amendRun({ stepper: this.newStepper(run.isFinite, belowTheLine), length: undefined });
  }

  /** The work of `seeking`. It shows each step that it reaches, and ends in `stepping`. */
  private async makeMoves(moves: StepperMove[], task: Task): Promise<void> {
    for (let move = moves.shift(); move; move = moves.shift()) {
      const { display, picture } = this.state;
      const stepper = runOf(this.phase)?.stepper;
      const reached = await stepper?.move(move, display, !picture && display.view === 'objects');
      if (!stepper || !reached || task.isCancelled) return;
      this.arrive(reached, display, stepper.belowTheLine);
    }
  }

  private arrive(reached: Arrival, { view }: Display, belowTheLine: boolean): void {
    const { phase } = this;
    if (phase.name !== 'seeking') throw new Error(`a step arrived in the phase ${phase.name}`);
    const { step, last, complete, ending, output, snapshot, prior, moment } = reached;
    const error = errorOf(ending);
    const run = { ...phase.run, length: { last, complete } };
    const position = { step, belowTheLine, ending, moment, detail: snapshot.trace?.step };
    this.become(
      phase.moves.length > 0 ? { ...phase, run, position } : { name: 'stepping', run, position },
      {
        picture: { snapshot, prior, view, stale: false },
        ...shownOutput(error ? [...output, asOutput(error)] : output, error),
      },
    );
  }

  /** A long run shows its output as it comes, and its heap once a second. */
  private report(task: Task, busySeconds: number | undefined): void {
    if (busySeconds === this.state.busySeconds) return;
    const isRunning = this.phase.name === 'running';
    this.publish({ busySeconds, ...(isRunning && this.output()) });
    if (isRunning)
      this.peek ??= Promise.allSettled([this.draw(task)]).then(() => (this.peek = undefined));
  }

  /** The interpreter is gone, so an empty one takes its place for the REPL. */
  private recover(message: string): void {
    const { picture, language } = this.state;
    this.log.add(asOutput({ kind: 'internal', message, trace: [], omittedCalls: 0 }));
    const [drawn, stepper] = [Promise.resolve(), this.newStepper(true)];
    this.become(
      { name: 'ended', run: { status: 'failed', isFinite: true, drawn, stepper } },
      { ...shownOutput(this.log.items()), picture: picture && { ...picture, stale: true } },
    );
    this.session.run({ files: [{ name: 'main', text: '' }], language }).catch(() => undefined);
  }
}
