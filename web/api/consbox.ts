// The public interface over a Session, which is free to change behind it.
import { WorkerReplaced } from '../engine/client.ts';
import { OutputLog } from '../engine/output-log.ts';
import type { Move as SessionMove, RunState, Session } from '../engine/session.ts';
import type { Outcome as SessionOutcome, Output } from '../engine/types.ts';
import type { Consbox, ConsboxOptions, Move, Outcome, Printed, Result } from './types.ts';

const ways = ['forward', 'back', 'over', 'out', 'send'];

function sessionMove(move: Move): SessionMove {
  if (move === 'end' || (typeof move === 'number' && Number.isSafeInteger(move)))
    return { to: move };
  if (typeof move === 'string' && ways.includes(move)) return { by: move };
  throw new RangeError(`step takes a whole number or one of ${ways.join(', ')}, end`);
}

function printed(items: Output[]): Printed {
  const texts = (...channels: string[]): string[] =>
    items.flatMap((item) => ('text' in item && channels.includes(item.channel) ? item.text : []));
  const value = texts('value').at(-1);
  return {
    output: texts('output', 'error-output', 'picture').join(''),
    ...(value !== undefined && { value }),
    warnings: items.flatMap((item) => (item.channel === 'warning' ? item.warning : [])),
    truncated: items.some((item) => item.channel === 'omitted'),
  };
}

function outcomeOf(state: SessionOutcome): Outcome {
  if (state.status === 'needs-event') throw new Error('a run that is not played has no events');
  if (state.status === 'failed') return { status: state.status, error: state.error };
  if (state.status === 'exited') return { status: state.status, code: state.code };
  return { status: state.status };
}

export async function wrapSession(
  open: (onOutput: (output: Output) => void) => Session,
  { language, name = 'main', files = {}, seed, limits, tests, onOutput }: ConsboxOptions,
): Promise<Consbox> {
  let log = new OutputLog();
  let started = false;
  let disposed = false;
  let inProgress: Promise<unknown> | undefined;
  const session = open((output) => {
    log.add(output);
    // A listener that throws must not unwind through the engine.
    if (onOutput) queueMicrotask(() => onOutput(output));
  });

  const known = await session.languages();
  if (language !== undefined && !known.includes(language)) {
    await session.dispose();
    throw new RangeError(
      `there is no language called ${language}; choose from ${known.join(', ')}`,
    );
  }

  function expectAlive(): void {
    if (disposed) throw new Error('this Consbox has been disposed');
  }

  async function exclusively<T>(work: () => Promise<T>): Promise<T> {
    expectAlive();
    if (inProgress) throw new Error('the program is still running; await it, or call stop');
    try {
      return await (inProgress = work());
    } catch (error) {
      if (error instanceof WorkerReplaced) started = false;
      throw error;
    } finally {
      inProgress = undefined;
    }
  }

  const run = (work: () => Promise<RunState>): Promise<Result> =>
    exclusively(async () => {
      log = new OutputLog();
      const state = await work();
      started = true;
      return { ...outcomeOf(state), language: state.language, ...printed(log.items()) };
    });

  async function stop(): Promise<void> {
    if (!inProgress) return;
    await Promise.allSettled([inProgress, session.stop()]);
  }

  return {
    async evaluate(code, options) {
      if (typeof code !== 'string') throw new TypeError('evaluate takes the code as a string');
      if (started) return run(() => session.enter(code, options));
      const all = Object.entries({ ...files, [name]: code }).map(([name, text]) => ({
        name,
        text,
      }));
      const recording = seed === undefined ? {} : { seed };
      const { timeLimitMs } = options ?? {};
      const submodules = tests ? 'main-and-test' : 'main';
      return run(() =>
        session.run(
          { files: all, run: [name], language, submodules },
          { recording, limits, timeLimitMs },
        ),
      );
    },
    input: (text, options) => run(() => session.input(text, options)),
    resume: (options) => run(() => session.resume(options)),
    stop,
    step: (move, { timeLimitMs, ...view } = {}) =>
      exclusively(async () => {
        const state = await session.step(sessionMove(move), { timeLimitMs, snapshot: view });
        const { step, ending, snapshot } = state;
        return {
          step,
          ...(ending && { ending: outcomeOf(ending) }),
          ...printed(state.output),
          snapshot,
        };
      }),
    async snapshot(options) {
      expectAlive();
      if (options?.keepFrames)
        throw new RangeError("keepFrames needs a snapshot from step, such as step('end', options)");
      return session.snapshot(options);
    },
    async dispose() {
      if (disposed) return;
      disposed = true;
      await stop();
      await session.dispose();
    },
  };
}
