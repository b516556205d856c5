import { decodeText } from './decode.ts';
import {
  addEvent,
  dropEventsAfter,
  eventAfter,
  eventBefore,
  pastNextEvent,
  type EventCursor,
  type PlayEvent,
} from './events.ts';
import { fileAt, normalize } from './file-paths.ts';
import { contentOf } from './image-files.ts';
import {
  Interpreter,
  internalError,
  type InterpreterOptions,
  type Progress,
} from './interpreter.ts';
import type { Diagnostic, HostedProject, Output, Recording, SourceFile } from './types.ts';
import type { Engine, Host } from './wasm.ts';

/** How far a run has got through its sources and its recording. It is plain data, to be copied. */
export interface Position {
  sources: number;
  input: number;
  clock: number;
  clockRepeats: number;
  events: EventCursor;
  /** Whether it is between two events. */
  isWaiting: boolean;
  /** Whether a source has been submitted and has not ended. */
  busy: boolean;
  /** The first error in a set-up file. It is reported only if the program fails too. */
  setupError?: Diagnostic;
  /** What the program has written, or deleted, over the project's files. */
  written: Map<string, string | Uint8Array | undefined>;
}

/** The run cannot go on until it is told what became of the library; see libraries.ts. */
export type RunProgress = Progress | { status: 'needs-library'; library: string };

/** The end of a slice in which the engine asked for a library that was not at hand. */
interface HeldBack {
  library: string;
  output: Output[];
  progress?: Progress;
}

export function newRecording(from: Partial<Recording> = {}): Recording {
  const seed = Math.floor(Math.random() * 2 ** 31);
  return structuredClone({ seed, input: [], clock: [], entries: [], ...from });
}

/** A slice that compiles a library's definitions is far slower than its fuel says. */
const slicesForLoading = 300;

export const entryName = (index: number): string => `REPL entry ${index + 1}`;

/**
 * A project on one interpreter, with its files in memory. It replays its recording as far as that
 * goes, and adds to it from there.
 */
export class Run {
  readonly interpreter: Interpreter;
  position: Position = {
    sources: 0,
    input: 0,
    clock: 0,
    clockRepeats: 0,
    events: { count: 0, index: 0, taken: 0 },
    isWaiting: false,
    busy: false,
    written: new Map(),
  };
  /** For each set-up file that has run, the global variables that it was the first to define. */
  readonly definedInSetUp = new Map<string, string[]>();
  /** Each library that a source had to do without. A replay does without it too. */
  readonly refusals = new Set<string>();
  /** It waits once it has taken this many events, even if more are recorded. */
  eventLimit = Infinity;
  private readonly isTraced: boolean;
  private heldBack: HeldBack | undefined;
  /** A replay is silent until it asks for this library. */
  private silentUntil: string | undefined;
  private slicesSinceLibrary = Infinity;
  private readonly programs: SourceFile[];
  private ending: Progress = { status: 'done' };

  constructor(
    engine: Engine,
    readonly project: HostedProject,
    readonly recording: Recording,
    private readonly options: Omit<InterpreterOptions, 'language' | 'seed'>,
    private readonly onOutput: (output: Output) => void,
  ) {
    const names = project.run ?? project.files.slice(0, 1).map((file) => file.name);
    this.programs = [...(project.setup ?? []), ...names].map((name) => {
      const file = project.files.find((candidate) => candidate.name === name);
      if (!file) throw new RangeError(`the project has no file called ${name}`);
      return file;
    });
    this.isTraced = options.tracing !== undefined;
    const last = this.programs.at(-1);
    const language = project.language ?? engine.detectLanguage(last?.name ?? '', last?.text ?? '');
    this.interpreter = new Interpreter(engine, this.host(), {
      ...options,
      language,
      isDetected: project.isDetected ?? project.language === undefined,
      submodules: project.submodules,
      copiesAsWritten: recording.copiesAsWritten,
      seed: recording.seed,
    });
  }

  /** Runs for a moment. */
  advance(): RunProgress {
    try {
      return this.position.busy || this.submitNext() ? this.runSlice() : this.ending;
    } catch (error) {
      if (!this.interpreter.engine.broken) throw error;
      return internalError(`the engine failed (${String(error)}); run the program again`);
    }
  }

  /** Whether a source is part of the way through, or has yet to start. */
  get isUnfinished(): boolean {
    const { busy, sources } = this.position;
    return busy || sources < this.programs.length + this.recording.entries.length;
  }

  /** Whether it is a replay that has not yet reached the point at which the first run had to wait. */
  get isCatchingUp(): boolean {
    return this.silentUntil !== undefined;
  }

  /** Whether it has done so little since it read a library that its time has gone on loading. */
  get isLoading(): boolean {
    return this.slicesSinceLibrary < slicesForLoading;
  }

  /** After `needs-library`, once the library is at hand: the run that takes this one's place. */
  replay(): Run {
    const { interpreter, project, recording, options, onOutput } = this;
    const run = new Run(interpreter.engine, project, recording, options, onOutput);
    run.silentUntil = this.heldBack?.library;
    run.eventLimit = this.eventLimit;
    for (const refusal of this.refusals) run.refusals.add(refusal);
    return run;
  }

  /** From now on the source that is running fails where it needs `library`. */
  refuse(library: string): void {
    this.refusals.add(this.refusalOf(library));
  }

  /** Goes back to a position that was saved with the engine's memory. */
  restore(position: Position): void {
    this.position = structuredClone(position);
    this.heldBack = undefined;
  }

  get eventCount(): number {
    return this.position.events.count;
  }

  get latestEvent(): PlayEvent | undefined {
    return eventBefore(this.recording.events ?? [], this.position.events);
  }

  get nextEvent(): PlayEvent | undefined {
    return eventAfter(this.recording.events ?? [], this.position.events);
  }

  /** Lets it take one more event: a new one, or else the next that is recorded. */
  allowEvent(event?: PlayEvent): void {
    if (event !== undefined) addEvent((this.recording.events ??= []), event);
    this.eventLimit = this.eventCount + 1;
  }

  /** Abandons what is running. The entry is what `advance` runs next. */
  enter(text: string): void {
    const { position, recording } = this;
    if (recording.events) dropEventsAfter(recording.events, position.events);
    if (position.isWaiting) {
      // The rest of a replay is given up, with any entries that it had yet to reach.
      recording.entries.length = Math.max(0, position.sources - this.programs.length);
      this.allowEvent(null);
      this.takeEvent(null);
    }
    this.heldBack = undefined;
    this.position.busy = false;
    this.position.sources = this.programs.length + this.recording.entries.length;
    this.recording.entries.push(text);
  }

  /** The text files that the program has written. */
  writtenFiles(): SourceFile[] {
    return [...this.position.written].flatMap(([name, text]) =>
      typeof text === 'string' ? [{ name, text }] : [],
    );
  }

  private get isInSetup(): boolean {
    return this.position.sources <= (this.project.setup?.length ?? 0);
  }

  private submitNext(): boolean {
    const { position, programs } = this;
    const file = programs[position.sources];
    const entryIndex = position.sources - programs.length;
    const entry = this.recording.entries[entryIndex];
    if (!file && entry === undefined) return false;
    position.sources += 1;
    if (file) {
      this.interpreter.submit(file.name, file.text, this.isInSetup ? 'set-up' : 'file');
    } else if (entry !== undefined) {
      this.emit({ channel: 'entry', text: entry });
      this.interpreter.submit(entryName(entryIndex), entry, 'entry');
    }
    return (position.busy = true);
  }

  private emit(output: Output): void {
    if (this.heldBack) this.heldBack.output.push(output);
    else if (!this.isCatchingUp) this.onOutput(output);
  }

  private refusalOf(library: string): string {
    return `${this.position.sources} ${library}`;
  }

  private readLibrary(library: string): string | undefined {
    if (this.refusals.has(this.refusalOf(library))) return undefined;
    this.slicesSinceLibrary = 0;
    if (library === this.silentUntil) this.silentUntil = undefined;
    const text = this.interpreter.engine.libraries.textOf(library);
    if (text === undefined) this.heldBack ??= { library, output: [] };
    return text;
  }

  private runSlice(): RunProgress {
    this.slicesSinceLibrary += 1;
    const progress = this.heldBack?.progress ?? this.interpreter.runSlice();
    if (this.heldBack) {
      const { library, output } = this.heldBack;
      this.heldBack.progress = progress;
      if (!this.refusals.has(this.refusalOf(library))) return { status: 'needs-library', library };
      this.heldBack = undefined;
      for (const item of output) this.emit(item);
    }
    return this.follow(progress);
  }

  /** Supplies recorded input, and moves on to the next source when one ends. */
  private follow(progress: Progress): Progress {
    const { position } = this;
    position.isWaiting = progress.status === 'needs-event';
    if (position.isWaiting) {
      const event = this.eventCount < this.eventLimit ? this.nextEvent : undefined;
      if (event === undefined) return progress;
      this.takeEvent(event);
      return { status: 'running' };
    }
    if (progress.status === 'needs-input') {
      const text = this.recording.input[position.input];
      if (text === undefined) return progress;
      position.input += 1;
      if (text !== null) this.emit({ channel: 'input', text });
      this.interpreter.provideInput(text);
      return { status: 'running' };
    }
    if (progress.status === 'running' || progress.status === 'at-step') return progress;
    position.busy = false;
    const error = progress.status === 'failed' ? progress.error : undefined;
    if (this.isInSetup) {
      position.setupError ??= error;
      if (!this.isTraced) this.noteDefinitions();
      return { status: 'running' };
    }
    if (error && position.setupError) {
      const message = `the set-up code had failed: ${position.setupError.message}`;
      this.emit({
        channel: 'warning',
        warning: { ...position.setupError, kind: 'warning', message },
      });
      position.setupError = undefined;
    }
    // After an error the remaining files are skipped, but REPL entries still follow.
    const files = this.programs.length;
    if (progress.status !== 'done') position.sources = Math.max(position.sources, files);
    this.ending = progress;
    return position.sources < files + this.recording.entries.length
      ? { status: 'running' }
      : progress;
  }

  private takeEvent(event: PlayEvent): void {
    const { position } = this;
    position.events = pastNextEvent(this.recording.events ?? [], position.events);
    position.isWaiting = false;
    if (event !== null) return this.interpreter.provideEvent(event === 'tick' ? [] : event);
    position.busy = false;
    position.sources = Math.max(position.sources, this.programs.length);
  }

  private noteDefinitions(): void {
    const file = this.programs[this.position.sources - 1]?.name ?? '';
    const earlier = new Set([...this.definedInSetUp.values()].flat());
    const names = [false, true].flatMap((belowTheLine) =>
      this.interpreter.globalNames(belowTheLine),
    );
    const added = new Set(names.filter((name) => !earlier.has(name)));
    this.definedInSetUp.set(file, [...(this.definedInSetUp.get(file) ?? []), ...added]);
  }

  private readClock(): number {
    const { position } = this;
    const { clock } = this.recording;
    const current = clock[position.clock];
    if (current && position.clockRepeats < current[1]) {
      position.clockRepeats += 1;
      return current[0];
    }
    if (position.clock + 1 >= clock.length) {
      const time = Math.max(Date.now(), current?.[0] ?? 0);
      if (current?.[0] === time) current[1] += 1;
      else clock.push([time, 1]);
    }
    if (current && position.clockRepeats === current[1]) {
      position.clock += 1;
      position.clockRepeats = 0;
    }
    return this.readClock();
  }

  private readFile(path: string, binary = false): string | Uint8Array | undefined {
    const name = normalize(path);
    if (this.position.written.has(name)) return this.position.written.get(name);
    const file = fileAt(this.project.files, path);
    return file && (binary ? contentOf(file) : file.text);
  }

  private host(): Host {
    return {
      emit: (output) => this.isInSetup || this.emit(output),
      now: () => this.readClock(),
      readFile: (path, binary) => this.readFile(path, binary),
      readLibrary: (name) => this.readLibrary(name),
      writeFile: (path, content, binary) => {
        this.position.written.set(normalize(path), binary ? content : decodeText(content));
        return true;
      },
      deleteFile: (path) => {
        const exists = this.readFile(path) !== undefined;
        if (exists) this.position.written.set(normalize(path), undefined);
        return exists;
      },
    };
  }
}
