// The other side of build-wasm/boundary.cpp.
import { noLibraries, type Libraries } from './libraries.ts';
import { copyPages, restorePages, type Pages } from './pages.ts';
import type { Diagnostic, Output } from './types.ts';

/** What a program can reach outside its heap. */
export interface Host {
  emit(output: Output): void;
  /** Text is wanted decoded, unless `binary`. */
  readFile(path: string, binary: boolean): string | Uint8Array | undefined;
  writeFile(path: string, content: Uint8Array, binary: boolean): boolean;
  deleteFile(path: string): boolean;
  /** Undefined makes the run fail with an error of the kind `library`. */
  readLibrary(name: string): string | undefined;
  now(): number;
}

type Exported =
  | 'argument'
  | 'languages'
  | 'detect'
  | 'create'
  | 'destroy'
  | 'chooseSubmodules'
  | 'runCopiesAsWritten'
  | 'testsRun'
  | 'testsFailed'
  | 'submit'
  | 'run'
  | 'provideInput'
  | 'closeInput'
  | 'expectEvents'
  | 'eventDue'
  | 'provideEvent'
  | 'screen'
  | 'clearFreeMemory'
  | 'error'
  | 'exitCode'
  | 'isComplete'
  | 'prompt'
  | 'names'
  | 'librariesFor'
  | 'stepCount'
  | 'pauseAt'
  | 'snapshot';

type Exports = Record<Exported | '_initialize', (...numbers: number[]) => number> & {
  memory: WebAssembly.Memory;
};

const channels = ['output', 'error-output', 'value'] as const;
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

function abort(): never {
  throw new WebAssembly.RuntimeError('the engine aborted');
}

const badFileDescriptor = 8;

/** What the C library and the collector ask for. */
const systemImports = {
  env: {
    // No view of the memory is kept from one use to the next.
    emscripten_notify_memory_growth: (): void => {},
    // The collector links this in, but collector::start turns off the scan that calls it.
    emscripten_scan_registers: abort,
  },
  wasi_snapshot_preview1: {
    proc_exit: abort,
    // The engine has no standard streams. Only the last words before an abort are written here.
    fd_write: (): number => badFileDescriptor,
  },
};

/** One instance of the WebAssembly module. It can hold any number of interpreters. */
export class Engine {
  /** Set if the module itself has failed, after which its memory cannot be trusted. */
  broken = false;
  private readonly exports: Exports;
  private replies: string[] = [];
  private host: Host | undefined;

  constructor(
    module: WebAssembly.Module,
    readonly libraries: Libraries = noLibraries,
  ) {
    // Instantiation throws if the module imports anything else.
    const imports = { host: this.hostImports(), ...systemImports };
    this.exports = new WebAssembly.Instance(module, imports).exports as Exports;
    this.exports._initialize();
  }

  get memoryBytes(): number {
    return this.exports.memory.buffer.byteLength;
  }

  languages(): string[] {
    return this.call('languages').replies;
  }

  detectLanguage(name: string, text: string): string {
    return this.call('detect', [], [name, text]).replies.join('');
  }

  call(
    name: Exported,
    numbers: (number | boolean)[] = [],
    texts: string[] = [],
    host?: Host,
  ): { value: number; replies: string[] } {
    const replies = (this.replies = []);
    this.host = host;
    try {
      for (const text of texts) this.push(text);
      return { value: this.exports[name](...numbers.map(Number)), replies };
    } catch (error) {
      this.broken = true;
      throw error;
    }
  }

  /** Between calls, the memory is the whole state of every interpreter. */
  saveMemory(spare?: Uint8Array): Uint8Array {
    const memory = this.bytes(0, this.memoryBytes);
    if (spare?.length !== memory.length) return memory.slice();
    spare.set(memory);
    return spare;
  }

  savePages(earlier?: Pages): Pages {
    return copyPages(new Int32Array(this.exports.memory.buffer), earlier);
  }

  restoreMemory(saved: Uint8Array | Pages): void {
    if (Array.isArray(saved))
      return restorePages(new Int32Array(this.exports.memory.buffer), saved);
    const memory = this.bytes(0, this.memoryBytes);
    memory.set(saved);
    memory.fill(0, saved.length);
  }

  private bytes(address: number, size: number): Uint8Array {
    return new Uint8Array(this.exports.memory.buffer, address, size);
  }

  private text(address: number, size: number): string {
    return decoder.decode(this.bytes(address, size));
  }

  private push(content: string | Uint8Array): void {
    const bytes = typeof content === 'string' ? encoder.encode(content) : content;
    this.bytes(this.exports.argument(bytes.length), bytes.length).set(bytes);
  }

  private hostImports(): WebAssembly.ModuleImports {
    return {
      reply: (at: number, size: number) => this.replies.push(this.text(at, size)),
      write: (channel: 0 | 1 | 2, at: number, size: number) =>
        this.host?.emit({ channel: channels[channel], text: this.text(at, size) }),
      showPicture: (text: number, textSize: number, at: number, size: number) =>
        this.host?.emit({
          channel: 'picture',
          text: this.text(text, textSize),
          scene: this.text(at, size),
        }),
      warn: (at: number, size: number) =>
        this.host?.emit({
          channel: 'warning',
          warning: JSON.parse(this.text(at, size)) as Diagnostic,
        }),
      readFile: (at: number, size: number, binary: number) => {
        const content = this.host?.readFile(this.text(at, size), Boolean(binary));
        if (content !== undefined) this.push(content);
        return content !== undefined;
      },
      writeFile: (path: number, pathSize: number, at: number, size: number, binary: number) =>
        this.host?.writeFile(
          this.text(path, pathSize),
          this.bytes(at, size).slice(),
          Boolean(binary),
        ),
      deleteFile: (at: number, size: number) => this.host?.deleteFile(this.text(at, size)),
      readLibrary: (at: number, size: number) => {
        const text = this.host?.readLibrary(this.text(at, size));
        if (text !== undefined) this.push(text);
        return text !== undefined;
      },
      now: () => this.host?.now(),
    };
  }
}
