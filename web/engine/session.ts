import { countEvents } from './events.ts';
import type { Tracing } from './interpreter.ts';
import { noLibraries, type Libraries } from './libraries.ts';
import { seek, type Move } from './moves.ts';
import { Pacer } from './pacer.ts';
import { newRecording, Run, type RunProgress } from './run.ts';
import type { Snapshot } from './snapshot.ts';
import { Timeline, type Moment } from './timeline.ts';
import type {
  InputEvent,
  Limits,
  Outcome,
  Output,
  HostedProject,
  Recording,
  SnapshotOptions,
  SourceFile,
} from './types.ts';
import { Engine } from './wasm.ts';

export type { Move };

export interface TimeLimit {
  /** After this long the run ends as `paused`. There is no limit by default. */
  timeLimitMs?: number;
}

export interface RunOptions extends TimeLimit {
  /** Replayed as far as it goes. Without a seed, one is chosen at random. */
  recording?: Partial<Recording>;
  /** Emits the value of each top-level form; on by default. */
  echo?: boolean;
  limits?: Limits;
  /** The program waits for `play` to give it events. Otherwise its timers fire at once. */
  isPlayed?: boolean;
}

/** What a program has on show, and how far it has been played. */
export interface Play {
  /** As web/picture/model.ts describes it. */
  screen: string;
  /** How many events it has had. */
  event: number;
  /** How many can be stepped through. It is more than `event` while a recording is replayed. */
  recorded: number;
  /** The time until the next tick, if it is waiting for one. */
  dueInMs?: number | undefined;
}

export type RunState = Outcome & {
  language: string;
  /** What the language shows in the REPL's prompt; usually empty. */
  prompt: string;
  /** It has no entries if one was made while a run was unfinished, since that cannot be replayed. */
  recording: Recording;
  writtenFiles: SourceFile[];
  play?: Play;
};

export interface StepOptions extends TimeLimit {
  /** Also stops inside the code that macros and classes expand into. Steps are then numbered anew. */
  belowTheLine?: boolean;
  snapshot?: SnapshotOptions;
}

export interface StepState {
  /** 0 before the first step; one more than the last step at the end of the run. */
  step: number;
  /** The last position that is known so far, and whether the run ends there. */
  last: number;
  complete: boolean;
  /** Set at the end of the run. */
  ending?: Outcome;
  /** All the output up to this step. */
  output: Output[];
  snapshot: Snapshot;
  moment?: Moment;
}

/** The same in this thread (LocalSession) and through a worker (see client.ts). */
export interface Session {
  /** Runs the project on a fresh interpreter. An earlier run that is still going ends as `stopped`. */
  run(project: HostedProject, options?: RunOptions): Promise<RunState>;
  /** Goes on after `paused` or `stopped`. */
  resume(options?: TimeLimit): Promise<RunState>;
  /** Evaluates a REPL entry after what has run. */
  enter(text: string, options?: TimeLimit): Promise<RunState>;
  /** Answers `needs-input` with whole lines, or with null for the end of input, and goes on. */
  input(text: string | null, options?: TimeLimit): Promise<RunState>;
  /**
   * After `needs-event`, lets time pass and gives the reader's input. While the program goes on
   * waiting for events the answer is only a `Play`, which is quick to make.
   */
  play(inputs: InputEvent[], elapsedMs: number): Promise<Play | RunState>;
  /** Ends the run or the move in progress, keeping its state. */
  stop(): Promise<void>;
  /** The present state of the run; it may be taken while the run goes on. */
  snapshot(options?: SnapshotOptions): Promise<Snapshot>;
  /** Moves through a traced replay of the run, which leaves the run itself as it is. */
  step(move: Move, options?: StepOptions): Promise<StepState>;
  isComplete(entry: string): Promise<boolean>;
  /** Built-in and defined names, for completion. */
  names(): Promise<string[]>;
  /** For each set-up file that has run, the global variables that it was the first to define. */
  definedInSetUp(): Promise<Map<string, string[]>>;
  languages(): Promise<string[]>;
  detectLanguage(file: SourceFile): Promise<string>;
  dispose(): Promise<void>;
}

const msBetweenPauses = 10;
/** How long a game may take to catch up before it is drawn. */
const longestFrameMs = 40;
/** How far past its limit a played run may go to load its libraries, so that a game still starts. */
const longestLoadingMs = 7000;
const largestIdleMemory = 128 * 2 ** 20;

/** Lets messages and timers in, without the 4 ms that nested timeouts wait. */
function breathe(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Sessions share an engine. WebAssembly memory never shrinks, so a swollen one is replaced. */
export class Engines {
  private engine: Engine | undefined;

  constructor(
    readonly module: WebAssembly.Module,
    readonly libraries: Libraries = noLibraries,
  ) {}

  /** An engine that no session shares. */
  fresh(): Engine {
    return new Engine(this.module, this.libraries);
  }

  current(): Engine {
    if (!this.engine || this.engine.broken || this.engine.memoryBytes > largestIdleMemory) {
      this.engine = this.fresh();
    }
    return this.engine;
  }
}

/** The time from one request to the next, which ends the work in progress. */
class Turn {
  isOver = false;
  private wake = (): void => undefined;
  private readonly ending = new Promise<undefined>((resolve) => {
    this.wake = (): void => resolve(undefined);
  });

  end(): void {
    this.isOver = true;
    this.wake();
  }

  /** Undefined if the turn ends first. */
  waitFor<T>(work: Promise<T>): Promise<T | undefined> {
    return Promise.race([work, this.ending]);
  }
}

export class LocalSession implements Session {
  private active: Run | undefined;
  /** A replay of the active run, which replaces it on reaching the library that it waited for. */
  private successor: Run | undefined;
  private options: Pick<RunOptions, 'limits' | 'isPlayed'> = {};
  private pacer = new Pacer();
  private replayable = true;
  private timeline: Timeline | undefined;
  private turn = new Turn();
  private moves: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly engines: Engines,
    private readonly onOutput: (output: Output) => void = () => undefined,
  ) {}

  async run(project: HostedProject, options: RunOptions = {}): Promise<RunState> {
    const { echo = true, limits = {}, isPlayed = false } = options;
    const run = new Run(
      this.engines.current(),
      project,
      newRecording(options.recording),
      { echo, limits, isPlayed },
      this.onOutput,
    );
    this.discard();
    run.eventLimit = 0;
    [this.active, this.options, this.replayable] = [run, { limits, isPlayed }, true];
    this.pacer = new Pacer();
    return this.resume(options);
  }

  async resume(options?: TimeLimit): Promise<RunState> {
    return this.stateAfter([], options);
  }

  async enter(text: string, options?: TimeLimit): Promise<RunState> {
    const run = this.current();
    if (run.isUnfinished && !run.position.isWaiting) this.replayable = false;
    if (!this.isFollowed(run) || run.nextEvent !== undefined) this.timeline = undefined;
    this.dropSuccessor();
    run.enter(text);
    // Fetching in advance spares a replay of all that came before, which may be long or impossible.
    const texts = [text, ...(this.replayable ? [] : run.project.files.map((file) => file.text))];
    return this.stateAfter(
      texts.flatMap((each) => run.interpreter.librariesFor(each)),
      options,
    );
  }

  async input(text: string | null, options?: TimeLimit): Promise<RunState> {
    this.current().recording.input.push(text === null || text.endsWith('\n') ? text : `${text}\n`);
    if (!this.isFollowed(this.current())) this.timeline = undefined;
    return this.resume(options);
  }

  async play(inputs: InputEvent[], elapsedMs: number): Promise<Play | RunState> {
    const first = this.current();
    // The timeline of a run without events has a recording of its own.
    if (first.eventCount === 0) this.timeline = undefined;
    this.pacer.give(first, inputs, elapsedMs);
    const lateAt = performance.now() + longestFrameMs;
    const grant = (run: Run, timerMs: number | undefined): boolean =>
      this.pacer.grant(run, timerMs, performance.now() > lateAt);
    const { run, outcome } = await this.goOn([], {}, grant);
    const play =
      run === this.active && outcome.status === 'needs-event' && this.playOf(run, outcome);
    if (!play) return this.describe(run, outcome);
    this.followSoon(play.dueInMs);
    return play;
  }

  async stop(): Promise<void> {
    this.nextTurn();
  }

  async snapshot(options?: SnapshotOptions): Promise<Snapshot> {
    return this.current().interpreter.snapshot(options);
  }

  /** Moves are made one after another, so that a held key loses none. */
  step(move: Move, options: StepOptions = {}): Promise<StepState> {
    const turn = this.turn;
    const moved = this.moves.then(() => this.move(move, options, turn));
    this.moves = moved.catch(() => undefined);
    return moved;
  }

  async isComplete(entry: string): Promise<boolean> {
    return this.current().interpreter.isComplete(entry);
  }

  async names(): Promise<string[]> {
    return this.current().interpreter.names();
  }

  async definedInSetUp(): Promise<Map<string, string[]>> {
    return this.current().definedInSetUp;
  }

  async languages(): Promise<string[]> {
    return this.engines.current().languages();
  }

  async detectLanguage({ name, text }: SourceFile): Promise<string> {
    return this.engines.current().detectLanguage(name, text);
  }

  async dispose(): Promise<void> {
    this.discard();
  }

  private async stateAfter(libraries: string[], options?: TimeLimit): Promise<RunState> {
    const { run, outcome } = await this.goOn(libraries, options);
    return this.describe(run, outcome);
  }

  /**
   * Time that is spent waiting for a library does not count towards the limit, and a run that starts
   * again with its library has its time again. `grant` may let a run that waits for an event have one.
   */
  private async goOn(
    libraries: string[],
    { timeLimitMs = Infinity }: TimeLimit = {},
    grant: (run: Run, timerMs: number | undefined) => boolean = () => false,
  ): Promise<{ run: Run; outcome: Outcome }> {
    const first = this.current();
    const turn = this.nextTurn();
    let deadline = performance.now() + timeLimitMs;
    const limit = (): number =>
      deadline + (this.options.isPlayed && this.active?.isLoading ? longestLoadingMs : 0);
    const fetchAll = async (names: string[]): Promise<boolean> => {
      const began = performance.now();
      const fetches = names.map((name) => this.engines.libraries.fetch(name));
      const arrivals = await turn.waitFor(Promise.all(fetches));
      deadline += performance.now() - began;
      return arrivals?.every(Boolean) ?? false;
    };
    if (libraries.length > 0) await fetchAll(libraries);
    while (!turn.isOver) {
      const progress = this.advanceUntil(Math.min(performance.now() + msBetweenPauses, limit()));
      const run = this.active as Run;
      if (progress.status === 'needs-library') {
        const arrived = await fetchAll([progress.library]);
        if (turn.isOver) break;
        if (arrived && this.replayable) {
          this.successor = run.replay();
          deadline = performance.now() + timeLimitMs;
        } else {
          run.refuse(progress.library);
        }
        continue;
      }
      if (progress.status === 'needs-event' && grant(run, progress.timerMs)) continue;
      if (progress.status !== 'running') return { run, outcome: progress as Outcome };
      if (performance.now() >= limit()) return { run, outcome: { status: 'paused' } };
      await breathe();
    }
    const run = this.active?.recording === first.recording ? this.active : first;
    return { run, outcome: { status: 'stopped' } };
  }

  /** The timeline of a game shares the run's recording, and goes on as that grows. */
  private isFollowed(run: Run): boolean {
    return this.replayable && run.eventCount > 0;
  }

  /** It waits until the frame has been sent, and takes at most half the time until the next. */
  private followSoon(dueInMs = Infinity): void {
    const { turn } = this;
    this.moves = this.moves
      .then(breathe)
      .then(() => {
        if (turn.isOver || !this.isFollowed(this.current())) return;
        const timeline = this.timeline ?? this.timelineFor('above-the-line');
        timeline.follow(performance.now() + Math.min(Math.max(dueInMs / 2, 5), 25));
      })
      // The reader hears of it on asking for a step, which starts a new timeline.
      .catch(() => (this.timeline = undefined));
  }

  private advanceUntil(time: number): RunProgress {
    for (;;) {
      const { successor } = this;
      const progress = (successor ?? (this.active as Run)).advance();
      if (successor && (!successor.isCatchingUp || progress.status !== 'running')) {
        this.active?.interpreter.dispose();
        [this.active, this.successor] = [successor, undefined];
      }
      if (progress.status !== 'running' || performance.now() >= time) return progress;
    }
  }

  private nextTurn(): Turn {
    this.turn.end();
    return (this.turn = new Turn());
  }

  private dropSuccessor(): void {
    this.successor?.interpreter.dispose();
    this.successor = undefined;
  }

  private discard(): void {
    this.nextTurn();
    this.dropSuccessor();
    this.active?.interpreter.dispose();
    this.active = this.timeline = undefined;
  }

  private current(): Run {
    if (!this.active || this.active.interpreter.engine.broken)
      throw new Error('no program has been run');
    return this.active;
  }

  private recordingOf({ recording }: Run): Recording {
    return newRecording(
      this.replayable ? recording : { ...recording, entries: [], events: undefined },
    );
  }

  private describe(run: Run, outcome: Outcome): RunState {
    const { interpreter } = run;
    const isAlive = run === this.active && !interpreter.engine.broken;
    const play = isAlive && this.playOf(run, outcome);
    return {
      ...outcome,
      language: interpreter.language,
      prompt: isAlive ? interpreter.prompt() : '',
      recording: this.recordingOf(run),
      writtenFiles: run.writtenFiles(),
      ...(play && { play }),
    };
  }

  private playOf(run: Run, outcome: Outcome): Play | undefined {
    const screen = run.interpreter.screen();
    if (!screen) return undefined;
    const recorded = this.replayable ? countEvents(run.recording.events) : 0;
    const isWaiting = outcome.status === 'needs-event';
    const dueInMs = isWaiting ? this.pacer.dueInMs(run, outcome.timerMs) : undefined;
    return { screen, event: run.eventCount, recorded, dueInMs };
  }

  private timelineFor(tracing: Tracing): Timeline {
    const run = this.current();
    if (this.timeline?.tracing !== tracing) {
      const isDetected = run.project.isDetected ?? run.project.language === undefined;
      const project = { ...run.project, language: run.interpreter.language, isDetected };
      this.timeline = new Timeline(
        this.engines.fresh(),
        project,
        this.isFollowed(run) ? run.recording : this.recordingOf(run),
        tracing,
        this.options,
        run.refusals,
      );
    }
    return this.timeline;
  }

  private async move(move: Move, options: StepOptions, turn: Turn): Promise<StepState> {
    const timeline = this.timelineFor(options.belowTheLine ? 'below-the-line' : 'above-the-line');
    let deadline = performance.now() + (options.timeLimitMs ?? Infinity);
    const seeking = seek(timeline, move, () => turn.isOver || performance.now() > deadline);
    let pause = performance.now() + msBetweenPauses;
    for (let next = seeking.next(); !next.done;) {
      let arrived: boolean | undefined;
      if (next.value !== undefined) {
        const began = performance.now();
        arrived = await turn.waitFor(this.engines.libraries.fetch(next.value));
        deadline += performance.now() - began;
      } else if (performance.now() >= pause) {
        await breathe();
        pause = performance.now() + msBetweenPauses;
      }
      next = seeking.next(arrived);
    }
    const { step, known, ending } = timeline;
    const moment = timeline.moment();
    return {
      step,
      last: known.steps + (known.complete ? 1 : 0),
      complete: known.complete,
      ...(ending && { ending }),
      output: timeline.output(),
      snapshot: timeline.snapshot(options.snapshot),
      ...(moment && { moment }),
    };
  }
}
