// Gives a game its time and its input, and keeps its diagram following.
import type { InputEvent } from '../engine/types.ts';
import type { Controller, State } from '../widgets/index.ts';

type Timer = ReturnType<typeof setTimeout>;

/** Timers that are due sooner than this fire together, since no screen would show each. */
const shortestFrameMs = 12;
const leastMsBetweenDiagrams = 120;
/** The diagram gets one part in this many of the page's time. */
const diagramShare = 8;

const isMove = (event?: InputEvent): boolean => event?.[1] === 'mouse-move';

/** One frame is asked for at a time. What the reader does meanwhile goes with the next. */
export class Player {
  private inputs: InputEvent[] = [];
  private readonly keysDown = new Set<string>();
  private isInSight = true;
  private isAsking = false;
  /** The time up to which the game has been played; undefined while it rests. */
  private playedTo: number | undefined;
  private frameTimer: Timer | undefined;
  private diagramTimer: Timer | undefined;
  private nextDiagramAt = 0;

  constructor(
    private readonly controller: Controller,
    shown: HTMLElement,
  ) {
    const observer = new IntersectionObserver((entries) => {
      this.isInSight = entries.at(-1)?.isIntersecting ?? true;
      this.schedule();
    });
    observer.observe(shown);
    const { signal } = controller;
    signal.addEventListener('abort', () => observer.disconnect());
    document.addEventListener('visibilitychange', () => this.schedule(), { signal });
    controller.subscribe((now, before) => this.follow(now, before));
  }

  send(event: InputEvent): void {
    const { status } = this.controller.state;
    const [surface, kind, target, key] = event;
    const name = [surface, target, key].join(' ');
    // What is done while a game starts waits for it. A key that is let go during a pause must not
    // stay down when the game goes on.
    const isTaken =
      kind === 'key-up' ? this.keysDown.delete(name) : status === 'playing' || status === 'running';
    if (!isTaken) return;
    if (kind === 'key-down') this.keysDown.add(name);
    if (isMove(event) && isMove(this.inputs.at(-1))) this.inputs.pop();
    this.inputs.push(event);
    this.schedule();
  }

  private get isActive(): boolean {
    const { state, signal } = this.controller;
    return state.status === 'playing' && this.isInSight && !document.hidden && !signal.aborted;
  }

  private follow({ status, play, files, askedRuns }: State, before: State): void {
    if (files !== before.files || askedRuns !== before.askedRuns) {
      this.inputs = [];
      this.keysDown.clear();
    }
    if (status === before.status && play === before.play) return;
    const hasReplayed = before.play && before.play.event < before.play.recorded;
    if (status === 'playing' && hasReplayed && play?.event === before.play?.recorded)
      return void this.controller.pause();
    this.schedule();
  }

  private schedule(): void {
    clearTimeout(this.frameTimer);
    if (!this.isActive) return (this.playedTo = undefined);
    const now = performance.now();
    this.playedTo ??= now;
    const dueInMs = this.inputs.some((it) => !isMove(it))
      ? 0
      : Math.max(this.inputs.length > 0 ? 0 : this.dueInMs, shortestFrameMs);
    if (!this.isAsking && dueInMs < Infinity)
      this.frameTimer = setTimeout(() => void this.ask(), Math.ceil(this.playedTo + dueInMs - now));
  }

  private get dueInMs(): number {
    const { dueInMs } = this.controller.state.play ?? {};
    // A timeout cannot be much longer than this.
    return dueInMs === undefined ? Infinity : Math.min(dueInMs, 2 ** 30);
  }

  private async ask(): Promise<void> {
    const now = performance.now();
    const elapsedMs = now - (this.playedTo ?? now);
    const { event } = this.controller.state.play ?? {};
    [this.playedTo, this.isAsking] = [now, true];
    await this.controller.play(this.inputs.splice(0), elapsedMs);
    this.isAsking = false;
    this.schedule();
    if (this.controller.state.play?.event !== event) this.redrawSoon();
  }

  private redrawSoon(): void {
    this.diagramTimer ??= setTimeout(async () => {
      const began = performance.now();
      const { event } = this.controller.state.play ?? {};
      await this.controller.follow();
      const taken = performance.now() - began;
      this.nextDiagramAt = began + Math.max(leastMsBetweenDiagrams, diagramShare * taken);
      this.diagramTimer = undefined;
      if (this.controller.state.play?.event !== event) this.redrawSoon();
    }, this.nextDiagramAt - performance.now());
  }
}
