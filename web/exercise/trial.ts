// Runs a program with nobody there to stop it or to type.
import { WorkerReplaced } from '../engine/client.ts';
import type { RunState, Session, TimeLimit } from '../engine/session.ts';
import type { Diagnostic, HostedProject, Limits, Location, Recording } from '../engine/types.ts';
import { readScene, TooIntricate, worldAmong, type Surface } from '../picture/model.ts';

/** A project, with the input and the seed that it is to be given. */
export interface Submission extends HostedProject {
  recording?: Partial<Recording> | undefined;
}

export interface MarkingOptions {
  /** For the program, and again for each check. */
  timeLimitMs?: number | undefined;
  limits?: Limits | undefined;
}

export interface Mishap {
  message: string;
  location?: Location | undefined;
  /** The run was still going when its time was up. */
  isEndless?: boolean;
}

export const defaultTimeLimitMs = 2000;
/** A primitive that will not yield ignores the time limit; only Stop replaces its worker. */
const overdueMs = 10_000;
/** A program may start one world after another for ever. */
const mostWorlds = 20;

export class Trial {
  readonly timeLimitMs: number;
  /** How the latest request ended. */
  state: RunState | undefined;
  /** The program's world never stops, so it is given no ticks. */
  isPlayed = false;

  constructor(
    readonly session: Session,
    private readonly options: MarkingOptions = {},
  ) {
    this.timeLimitMs = options.timeLimitMs ?? defaultTimeLimitMs;
  }

  /**
   * The seed is the same for everyone, unless the program brings its own. A world that ticks for
   * ever is no fault, so such a program runs once more, and each world is closed as soon as it opens.
   */
  async run(program: Submission): Promise<Mishap | undefined> {
    const { recording, ...project } = program;
    const { limits } = this.options;
    const { isPlayed } = this;
    const options = { echo: false, limits, isPlayed, recording: { seed: 1, ...recording } };
    let mishap = await this.finish((limit) => this.session.run(project, { ...options, ...limit }));
    for (
      let count = 0, world;
      count < mostWorlds && (world = openWorldIn(this.state));
      count += 1
    ) {
      const [, id] = world;
      mishap = await this.finish(async (limit) => {
        const after = await this.session.play([[id, 'close', 0]], 0);
        return 'status' in after ? after : this.session.resume(limit);
      });
    }
    if (!mishap?.isEndless || !this.state?.play || isPlayed) return mishap;
    this.isPlayed = true;
    return this.run(program);
  }

  /** `goesOn` is asked each time that the limit is reached, and may grant it once more. */
  async enter(text: string, goesOn?: () => Promise<boolean>): Promise<Mishap | undefined> {
    const mishap = await this.finish((limit) => this.session.enter(text, limit), goesOn);
    return this.state?.status === 'exited' ? { message: 'The program exited.' } : mishap;
  }

  /** How many steps all that has run so far takes; undefined if they take too long to count. */
  async countSteps(): Promise<number | undefined> {
    const options = { timeLimitMs: this.tracingLimitMs, snapshot: { maxNodes: 0, maxSends: 0 } };
    const { ending, snapshot } = await this.session.step({ to: 'end' }, options);
    return ending && snapshot.trace?.steps;
  }

  /** A traced run is several times as slow. */
  get tracingLimitMs(): number {
    return 5 * this.timeLimitMs;
  }

  private async finish(
    request: (limit: TimeLimit) => Promise<RunState>,
    goesOn = async (): Promise<boolean> => false,
  ): Promise<Mishap | undefined> {
    const { session, timeLimitMs } = this;
    const message = `It was still running after ${timeLimitMs / 1000} s. Is there an endless loop?`;
    const endless = { message, isEndless: true };
    let [next, deadline] = [request, performance.now() + timeLimitMs];
    for (;;) {
      const overdue = setTimeout(() => void session.stop(), timeLimitMs + overdueMs);
      const state = await next({ timeLimitMs: Math.max(0, deadline - performance.now()) })
        .catch((problem: unknown) => {
          if (!(problem instanceof WorkerReplaced)) throw problem;
        })
        .finally(() => clearTimeout(overdue));
      this.state = state ?? undefined;
      if (!state || state.status === 'stopped') return endless;
      if (state.status === 'failed') return mishapOf(state.error);
      if (['done', 'exited', 'needs-event'].includes(state.status)) return undefined;
      if (state.status === 'needs-input') next = (limit) => session.input(null, limit);
      else if (await goesOn())
        [next, deadline] = [session.resume.bind(session), performance.now() + timeLimitMs];
      else return endless;
    }
  }
}

function openWorldIn(state: RunState | undefined): Surface | undefined {
  if (state?.status !== 'needs-event' || !state.play) return undefined;
  try {
    return worldAmong(readScene<Surface[]>(state.play.screen));
  } catch (error) {
    if (error instanceof TooIntricate) return undefined;
    throw error;
  }
}

/** Its place is the innermost that is in a file, since the student cannot see the entries. */
function mishapOf({ message, location, trace }: Diagnostic): Mishap {
  const places = [location, ...trace.map((call) => call.location)];
  return { message, location: places.find((place) => place && !/^REPL entry/.test(place.file)) };
}
