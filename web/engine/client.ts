import type { Libraries } from './libraries.ts';
import type { Method, Reply, Request } from './protocol.ts';
import type { Session } from './session.ts';
import type { Output } from './types.ts';

/** What every call in progress rejects with when a worker that would not yield is replaced. */
export class WorkerReplaced extends Error {
  constructor() {
    super('The program would not stop, so its state was discarded.');
  }
}

interface PendingCall {
  request: Request & { type: 'call' };
  resolve(value: unknown): void;
  reject(error: Error): void;
  /** The worker has not answered anything since this was sent, so it may not have seen it. */
  unheard: boolean;
}

const methods = [
  'run',
  'resume',
  'enter',
  'input',
  'play',
  'stop',
  'snapshot',
  'step',
  'isComplete',
  'names',
  'definedInSetUp',
  'languages',
  'detectLanguage',
  'dispose',
] as const satisfies Method[];

/** How long a worker may be silent. A new run waits longer, since nobody has asked to lose the old. */
const patienceMs = { stop: 500, run: 1500 };

/** A worker and the sessions in it. If it stops answering, it is replaced. */
export class EngineWorker {
  private worker: Worker | undefined;
  private started = false;
  private watchdog: ReturnType<typeof setTimeout> | undefined;
  private nextId = 1;
  private readonly calls = new Map<number, PendingCall>();
  private readonly listeners = new Map<number, { run: number; onOutput(output: Output[]): void }>();

  /** `spawn` starts worker.ts. The module is compiled once and shared by every worker. */
  constructor(
    private readonly module: WebAssembly.Module,
    private readonly spawn: () => Worker,
    private readonly libraries: Libraries,
  ) {}

  get sessionCount(): number {
    return this.listeners.size;
  }

  /** `onOutput` never gets the output of a run after a later one has been asked for. */
  openSession(onOutput: (output: Output[]) => void): Session {
    const session = this.nextId++;
    this.listeners.set(session, { run: 0, onOutput });
    const remote =
      (method: Method) =>
      (...values: unknown[]) =>
        this.call(session, method, values);
    return Object.fromEntries(
      methods.map((method) => [method, remote(method)]),
    ) as unknown as Session;
  }

  private call(session: number, method: Method, values: unknown[]): Promise<unknown> {
    const request = {
      type: 'call',
      id: this.nextId++,
      session,
      method,
      arguments: values,
    } as const;
    const listener = this.listeners.get(session);
    if (method === 'run' && listener) listener.run = request.id;
    if (method === 'dispose') this.listeners.delete(session);
    return new Promise((resolve, reject) => {
      // The ping goes first, so that its answer does not wait for the call's own work.
      if (method === 'run' || method === 'stop') this.expectAnswer(patienceMs[method]);
      this.calls.set(request.id, { request, resolve, reject, unheard: true });
      this.post(request);
    });
  }

  private post(request: Request): void {
    if (!this.worker) {
      this.worker = this.spawn();
      this.worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.receive(data);
      this.worker.onerror = (): void => this.abandon(new Error('The engine could not be started.'));
      this.worker.postMessage({ type: 'start', module: this.module } satisfies Request);
    }
    this.worker.postMessage(request);
  }

  private expectAnswer(withinMs: number): void {
    if (!this.started || this.watchdog !== undefined) return;
    for (const call of this.calls.values()) call.unheard = false;
    this.post({ type: 'ping' });
    this.watchdog = setTimeout(() => this.replace(), withinMs);
  }

  private receive(reply: Reply): void {
    this.started = true;
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
    if (reply.type === 'pong') return;
    if (reply.type === 'fetch') return void this.supply(reply.name);
    if (reply.type === 'output') {
      const listener = this.listeners.get(reply.session);
      if (listener?.run === reply.run) listener.onOutput(reply.output);
      return;
    }
    const call = this.calls.get(reply.id);
    this.calls.delete(reply.id);
    if (reply.type === 'result') call?.resolve(reply.value);
    else call?.reject(new Error(reply.message));
    if (this.listeners.size === 0 && this.calls.size === 0) this.terminate();
  }

  private async supply(name: string): Promise<void> {
    const { worker, libraries } = this;
    await libraries.fetch(name);
    worker?.postMessage({ type: 'library', name, text: libraries.textOf(name) } satisfies Request);
  }

  /** Runs and stops that the old worker never got to are made again on a new one. */
  private replace(): void {
    const repeated = [...this.calls.values()].filter(
      ({ unheard, request }) => unheard && (request.method === 'run' || request.method === 'stop'),
    );
    for (const { request } of repeated) this.calls.delete(request.id);
    this.abandon(new WorkerReplaced());
    for (const call of repeated) {
      this.calls.set(call.request.id, call);
      this.post(call.request);
    }
  }

  private abandon(reason: Error): void {
    this.terminate();
    for (const call of this.calls.values()) call.reject(reason);
    this.calls.clear();
  }

  /** The next call starts a new worker. */
  private terminate(): void {
    clearTimeout(this.watchdog);
    this.worker?.terminate();
    [this.worker, this.watchdog, this.started] = [undefined, undefined, false];
  }
}
