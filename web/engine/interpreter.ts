import { defaultLanguage } from './languages.ts';
import type { Snapshot } from './snapshot.ts';
import type { Diagnostic, Limits, Outcome, SnapshotOptions, StepGoal } from './types.ts';
import { unfolded } from './walk.ts';
import type { Engine, Host } from './wasm.ts';

export type Tracing = 'above-the-line' | 'below-the-line';

export interface InterpreterOptions {
  language: string;
  /** Nobody chose the language, so the default one may warn where it differs from its rivals. */
  isDetected?: boolean;
  /** Emits the value of each top-level form. */
  echo?: boolean;
  /** On by default. Without it pairs are smaller, but their ids change between snapshots. */
  stableIds?: boolean;
  tracing?: Tracing;
  /** Collects garbage at every safe point. */
  stress?: boolean;
  seed?: number;
  /** The program waits for events. Otherwise its timers fire at once, and no input comes. */
  isPlayed?: boolean | undefined;
  limits?: Limits;
  /** Which of a Racket file's submodules run after its body; by default, both. */
  submodules?: (typeof submoduleChoices)[number];
  /** See `Recording`. */
  copiesAsWritten?: boolean;
}

export type Progress = Outcome | { status: 'running' | 'at-step' };

const submoduleChoices = ['main-and-test', 'main', 'test'] as const;
const roles = ['file', 'entry', 'set-up'] as const;
const statuses = [
  'done',
  'failed',
  'running',
  'needs-input',
  'at-step',
  'exited',
  'needs-event',
] as const;

// Small enough that JavaScript gets control every millisecond or so, which also lets the browser
// swap in optimised code.
const fuelPerSlice = 30_000;

export function internalError(message: string): Outcome {
  return { status: 'failed', error: { kind: 'internal', message, trace: [], omittedCalls: 0 } };
}

/** One interpreter, driven synchronously. See engine/consbox.hpp. */
export class Interpreter {
  readonly language: string;
  private readonly handle: number;

  constructor(
    readonly engine: Engine,
    private readonly host: Host,
    options: InterpreterOptions,
  ) {
    const {
      language,
      echo = false,
      stableIds = true,
      stress = false,
      seed = 1,
      limits = {},
    } = options;
    const known = engine.languages();
    if (!known.includes(language)) {
      throw new RangeError(
        `there is no language called ${language}; choose from ${known.join(', ')}`,
      );
    }
    const tracing = [undefined, 'above-the-line', 'below-the-line'].indexOf(options.tracing);
    const sizes = [limits.heapBytes, limits.stackBytes, limits.sourceBytes].map((size) =>
      Math.min(size ?? 0, 2 ** 30),
    );
    this.language = language;
    this.handle = engine.call(
      'create',
      [echo, stableIds, tracing, stress, seed, ...sizes],
      [options.isDetected && language === defaultLanguage ? '' : language],
    ).value;
    if (options.isPlayed) engine.call('expectEvents', [this.handle]);
    if (options.submodules)
      engine.call('chooseSubmodules', [this.handle, submoduleChoices.indexOf(options.submodules)]);
    if (options.copiesAsWritten) engine.call('runCopiesAsWritten', [this.handle]);
  }

  submit(name: string, text: string, role: (typeof roles)[number] = 'file'): void {
    this.engine.call('submit', [this.handle, roles.indexOf(role)], [name, text]);
  }

  /** Runs for a moment. */
  runSlice(): Progress {
    const status =
      statuses[this.engine.call('run', [this.handle, fuelPerSlice], [], this.host).value];
    if (status === 'failed')
      return { status, error: JSON.parse(this.ask('error').join('')) as Diagnostic };
    if (status === 'exited')
      return { status, code: this.engine.call('exitCode', [this.handle]).value };
    if (status === 'needs-event') {
      const due = this.engine.call('eventDue', [this.handle]).value;
      return { status, timerMs: due < 0 ? undefined : due };
    }
    return status ? { status } : internalError('the engine gave an unknown status');
  }

  /** Null is the end of input. */
  provideInput(text: string | null): void {
    if (text === null) this.engine.call('closeInput', [this.handle]);
    else this.engine.call('provideInput', [this.handle], [text]);
  }

  /** Without fields it is a tick. */
  provideEvent(fields: (string | number | boolean)[] = []): void {
    const texts = fields.map((field) => `${(typeof field)[0]}${field}`);
    this.engine.call('provideEvent', [this.handle], texts);
  }

  /** What is on show, as web/picture/model.ts describes it; empty if nothing is. */
  screen(): string {
    return this.ask('screen').join('');
  }

  /** Makes the engine's memory quick to copy by pages. */
  clearFreeMemory(): void {
    this.engine.call('clearFreeMemory', [this.handle]);
  }

  isComplete(text: string): boolean {
    return this.engine.call('isComplete', [this.handle], [text]).value !== 0;
  }

  prompt(): string {
    return this.ask('prompt').join('');
  }

  names(): string[] {
    return this.ask('names');
  }

  /** The libraries that `text` may ask for, judging by the names in it. */
  librariesFor(text: string): string[] {
    return this.engine.call('librariesFor', [this.handle], [text]).replies;
  }

  stepCount(): number {
    return this.engine.call('stepCount', [this.handle]).value;
  }

  /** A test is a test case, or a check outside one. */
  testCounts(): { run: number; failed: number } {
    return {
      run: this.engine.call('testsRun', [this.handle]).value,
      failed: this.engine.call('testsFailed', [this.handle]).value,
    };
  }

  pauseAt({ step = -1, depth = -1, send = false, breakpoints = [] }: StepGoal): void {
    const lines = breakpoints.flatMap(({ file, line }) => [file, String(line)]);
    this.engine.call('pauseAt', [this.handle, step, depth, send], lines);
  }

  snapshot({ unfold = [], ...options }: SnapshotOptions = {}): Snapshot {
    const take = (folds: string[]): Snapshot =>
      this.inspect({ ...options, expand: [...(options.expand ?? []), ...folds] });
    return unfolded(take, unfold);
  }

  private inspect(options: SnapshotOptions): Snapshot {
    const { belowTheLine = false, representation = '', expand = [], roots = [] } = options;
    const { maxNodes = 300, maxRun = 12, maxSends = 400, keepFrames = false } = options;
    const numbers = [
      this.handle,
      belowTheLine,
      maxNodes,
      maxRun,
      maxSends,
      keepFrames,
      expand.length,
    ];
    const { replies } = this.engine.call('snapshot', numbers, [
      representation,
      ...expand,
      ...roots,
    ]);
    return JSON.parse(replies.join('')) as Snapshot;
  }

  /** The variables of the global frame, with all its folds opened. */
  globalNames(belowTheLine: boolean): string[] {
    for (const expand: string[] = []; ;) {
      const [global] = this.snapshot({ belowTheLine, maxNodes: 0, expand }).nodes;
      if (global?.kind !== 'frame') return [];
      if (!global.more) return global.bindings.map(({ name }) => name);
      expand.push(global.more);
    }
  }

  dispose(): void {
    if (!this.engine.broken) this.engine.call('destroy', [this.handle]);
  }

  private ask(name: 'error' | 'prompt' | 'names' | 'screen'): string[] {
    return this.engine.call(name, [this.handle]).replies;
  }
}
