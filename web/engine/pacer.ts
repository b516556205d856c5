import type { PlayEvent } from './events.ts';
import type { Run } from './run.ts';
import type { InputEvent } from './types.ts';

/** A game that falls further behind than this slows down, rather than rushing to catch up. */
const longestLagMs = 250;
/** A replay cuts short the times when nothing happened. */
const longestReplayedPauseMs = 1500;
/** While a timer is this near, an input needs no time of its own, which keeps links short. */
const nearTimerMs = 100;

/**
 * Decides when a run that is being played gets its next event. The page says how much time has
 * gone by and what the reader has done. Events that were recorded earlier come first, at the pace
 * at which they were made.
 */
export class Pacer {
  private owedMs = 0;
  private inputs: InputEvent[] = [];
  private isReplaying = false;

  give(run: Run, inputs: InputEvent[], elapsedMs: number): void {
    this.isReplaying = run.nextEvent !== undefined;
    this.owedMs += elapsedMs;
    if (!this.isReplaying) this.inputs.push(...inputs);
  }

  /** Lets the run take one more event if one is due. When it `isLate`, only input is. */
  grant(run: Run, timerMs: number | undefined, isLate: boolean): boolean {
    const waitMs = this.waitOf(run, timerMs);
    this.owedMs = isLate ? 0 : Math.min(this.owedMs, (waitMs ?? Infinity) + longestLagMs);
    const isAtEndOfReplay = this.isReplaying && run.nextEvent === undefined;
    if (waitMs !== undefined && waitMs <= this.owedMs && !isLate && !isAtEndOfReplay) {
      this.owedMs -= waitMs;
      run.allowEvent(run.nextEvent === undefined ? 'tick' : undefined);
      return true;
    }
    const input = this.inputs.shift();
    if (!input) return false;
    const delay = (timerMs ?? Infinity) > nearTimerMs ? Math.floor(this.owedMs) : 0;
    this.owedMs -= delay;
    run.allowEvent([delay, ...input]);
    return true;
  }

  /** How long the page may leave it before it gives more time. */
  dueInMs(run: Run, timerMs: number | undefined): number | undefined {
    const waitMs = this.waitOf(run, timerMs);
    return waitMs === undefined ? undefined : Math.max(0, waitMs - this.owedMs);
  }

  private waitOf(run: Run, timerMs: number | undefined): number | undefined {
    const recorded: PlayEvent | undefined = run.nextEvent;
    if (recorded === undefined) return timerMs;
    const waitMs = recorded === 'tick' ? timerMs : recorded?.[0];
    return Math.min(waitMs ?? 0, longestReplayedPauseMs);
  }
}
