// The steps of a trial's program, read one by one and remembered.
import type { Range } from '../editor/modes/syntax.ts';
import type { Move } from '../engine/session.ts';
import type { Step } from '../engine/snapshot.ts';
import type { Location } from '../engine/types.ts';
import { Heap, wholeHeap } from './heap.ts';
import type { Trial } from './trial.ts';

/** Each is a round trip to the worker. */
export const mostSteps = 20_000;

export const isEnding = ({ kind }: Step): boolean => kind === 'return' || kind === 'reply';

export const isBefore = (line: number, column: number, other: Location): boolean =>
  line < other.line || (line === other.line && column < other.column);

export const isAt = (place: Location, other: Location | undefined): boolean =>
  (['file', 'line', 'column', 'endLine', 'endColumn'] as const).every(
    (field) => place[field] === other?.[field],
  );

export function locate(file: string, text: string, { from, to }: Range): Location {
  const [[line, column], [endLine, endColumn]] = [from, to].map((offset) => {
    const lines = text.slice(0, offset).split('\n');
    return [lines.length, (lines.at(-1)?.length ?? 0) + 1];
  }) as [[number, number], [number, number]];
  return { file, line, column, endLine, endColumn };
}

export class Steps {
  /** From the first. */
  readonly seen: Step[] = [];
  private isOver = false;

  constructor(private readonly trial: Trial) {}

  async at(number: number): Promise<Step | undefined> {
    while (this.seen.length < Math.min(number, mostSteps) && !this.isOver) {
      const [, step] = await this.go({ to: this.seen.length + 1 });
      if (step) this.seen.push(step);
      else this.isOver = true;
    }
    return this.seen[number - 1];
  }

  async go(move: Move): Promise<[number, Step | undefined]> {
    const { session, tracingLimitMs: timeLimitMs } = this.trial;
    const options = { timeLimitMs, snapshot: { maxNodes: 0, maxSends: 0 } };
    const { step, snapshot } = await session.step(move, options);
    return [step, snapshot.trace?.step];
  }

  async heapAt(to: number): Promise<Heap> {
    const snapshot = { ...wholeHeap, maxSends: 1 };
    return new Heap((await this.trial.session.step({ to }, { snapshot })).snapshot);
  }

  /** Says that all the steps have been read, and have the expression too few times. */
  lackOf(expression: string, times: number): string {
    const problem =
      times > 0
        ? `reaches ${expression} only ${times === 1 ? 'once' : `${times} times`}`
        : `does not reach ${expression}`;
    return `the run ${problem}${this.isOver ? '' : ` in its first ${mostSteps} steps`}`;
  }
}
