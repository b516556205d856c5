import { readFileSync, unlinkSync, writeFileSync } from 'node:fs';
import { decodeText } from '../engine/decode.ts';
import { attempt } from '../engine/failures.ts';
import { formatDiagnostic } from '../engine/format.ts';
import { installedLibraries } from '../engine/installed.ts';
import { Interpreter, type InterpreterOptions, type Progress } from '../engine/interpreter.ts';
import type { Output, SourceFile } from '../engine/types.ts';
import { Engine, type Host } from '../engine/wasm.ts';
import { UsageError } from './command.ts';
import { exitIfUnread, StandardInput, write } from './stdio.ts';

export interface TerminalOptions extends Omit<InterpreterOptions, 'language'> {
  language?: string | undefined;
  /** Sends the program's output to standard error, because standard output carries the result. */
  divertOutput?: boolean;
  /** Ends a game after this many ticks of its timers. */
  ticks?: number | undefined;
}

const suspiciousTicks = 5000;

export function compileEngine(): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(new URL('./engine.wasm', import.meta.url)));
}

/** An interpreter on the real files and the standard streams. */
export class Terminal {
  readonly interpreter: Interpreter;
  readonly input = new StandardInput();
  private readonly descriptor: 1 | 2;
  /** The latest picture among the output, as JSON. */
  lastPicture: string | undefined;
  private readonly mostTicks: number;
  private ticks = 0;
  private midLine = false;

  /** Without a language, it takes the first that one of the `files` points to. */
  constructor(files: SourceFile[], options: TerminalOptions) {
    const engine = new Engine(compileEngine());
    const fallback = engine.detectLanguage('', '');
    const detected = (): string | undefined =>
      files
        .map(({ name, text }) => engine.detectLanguage(name, text))
        .find((language) => language !== fallback);
    this.mostTicks = options.ticks ?? 0;
    this.descriptor = options.divertOutput ? 2 : 1;
    try {
      this.interpreter = new Interpreter(engine, this.host(), {
        ...options,
        isPlayed: options.ticks !== undefined,
        language: options.language ?? detected() ?? fallback,
        isDetected: options.language === undefined,
      });
    } catch (error) {
      throw error instanceof RangeError ? new UsageError(error.message) : error;
    }
  }

  /** Runs until the source ends or a step goal is met, and reports any error. */
  evaluate({ name, text }: SourceFile, role: 'file' | 'entry' = 'file'): Progress {
    this.interpreter.submit(name, text, role);
    for (;;) {
      const progress = this.interpreter.runSlice();
      if (progress.status === 'failed') write(2, `${formatDiagnostic(progress.error)}\n`);
      if (progress.status === 'needs-event' && progress.timerMs !== undefined && this.tick())
        continue;
      if (progress.status !== 'running' && progress.status !== 'needs-input') return progress;
      exitIfUnread();
      if (progress.status === 'needs-input') this.interpreter.provideInput(this.input.readLine());
    }
  }

  freshLine(): void {
    if (this.midLine) write(this.descriptor, '\n');
    this.midLine = false;
  }

  /** False once the game has had all of its ticks. */
  private tick(): boolean {
    if (this.ticks >= this.mostTicks) return false;
    if (++this.ticks === suspiciousTicks && this.mostTicks === Infinity)
      write(2, `consbox: still playing after ${this.ticks} ticks; --ticks N ends a game early\n`);
    this.interpreter.provideEvent();
    return true;
  }

  private emit(output: Output): void {
    if (output.channel === 'warning') write(2, `${formatDiagnostic(output.warning)}\n`);
    if (output.channel === 'error-output') write(2, output.text);
    if (output.channel === 'picture' && output.text === '') return;
    if (output.channel === 'picture') this.lastPicture = output.scene;
    if (output.channel === 'value') this.freshLine();
    if (output.channel !== 'value' && output.channel !== 'output' && output.channel !== 'picture')
      return;
    const text = output.channel === 'value' ? `${output.text}\n` : output.text;
    write(this.descriptor, text);
    this.midLine = !text.endsWith('\n');
  }

  private host(): Host {
    return {
      emit: (output) => this.emit(output),
      now: () => Date.now(),
      readLibrary: installedLibraries(import.meta.url).textOf,
      readFile: (path, binary) =>
        attempt(() => (binary ? readFileSync(path) : decodeText(readFileSync(path)))),
      writeFile: (path, content) => attempt(() => (writeFileSync(path, content), true)) ?? false,
      deleteFile: (path) => attempt(() => (unlinkSync(path), true)) ?? false,
    };
  }
}

export function exitStatus(progress: Progress): number {
  if (progress.status === 'exited') return progress.code;
  return progress.status === 'failed' ? 1 : 0;
}
