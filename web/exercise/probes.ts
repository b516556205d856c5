// Finds when an expression of a program is evaluated, and what it gives.
//
// The steps alone cannot say: `if` and `let` have none that gives their value, and nothing marks
// where an expression begins. So a copy of the program is run, with a probe round each expression
// that is asked about: a call that starts just before it, and another that is handed its value. The
// student steps through the program as it was written, so moments are carried over from the copy.
import type { Range } from '../editor/modes/syntax.ts';
import type { Datum, Step } from '../engine/snapshot.ts';
import type { Location } from '../engine/types.ts';
import { codeOf, filesToRun, withCode } from '../share/state.ts';
import { isLisp } from './forms.ts';
import type { Heap } from './heap.ts';
import { isAt, isEnding, locate, Steps } from './steps.ts';
import type { Submission, Trial } from './trial.ts';

/**
 * A point that a run and its copy share. Tail calls leave them with different numbers of returns, so
 * those are counted only since the latest other step.
 */
export interface Moment {
  actions: number;
  returns: number;
}

export interface Evaluation {
  range: Range;
  before: Moment;
  /** Unknown if the evaluation is too long to follow step by step. */
  after: Moment | undefined;
  /** Absent if it is unspecified, or if the expression is left by an error or an escape. */
  result: { heap: Heap; value: Datum } | undefined;
}

interface Probe {
  range: Range;
  /** Of its two calls, in the copy. */
  start: Location;
  end: Location;
}

type Program = Submission & { language: string };

const mostFollowed = 1000;

const isSame = (a: Range, b: Range): boolean => a.from === b.from && a.to === b.to;

/** The ranges may lie inside one another. */
export function withProbes(program: Program, ranges: Range[]): { copy: Program; probes: Probe[] } {
  const [outer, inner] = isLisp(program.language)
    ? ['((lambda () ', '((lambda (v) v) ']
    : ['(proc () ', '(proc (v) v '];
  const closing = isLisp(program.language) ? ')))' : '))';
  const source = codeOf(program);
  const pending = ranges
    .filter((range, i) => ranges.findIndex((it) => isSame(it, range)) === i)
    .sort((a, b) => a.from - b.from || b.to - a.to);
  const calls: { range: Range; start: Range; end: Range }[] = [];
  let text = '';
  const write = ({ from, to }: Range): void => {
    for (let range; (range = pending[0]) && range.from < to; from = range.to) {
      pending.shift();
      text += source.slice(from, range.from);
      const at = text.length;
      text += outer + inner;
      write(range);
      const end = { from: at + outer.length, to: text.length + 1 };
      text += closing;
      calls.push({ range, start: { from: at, to: text.length }, end });
    }
    text += source.slice(from, to);
  };
  write({ from: 0, to: source.length });
  const file = filesToRun(program).at(-1) ?? '';
  const probes = calls.map(({ range, start, end }) => ({
    range,
    start: locate(file, text, start),
    end: locate(file, text, end),
  }));
  return { copy: withCode(program, text), probes };
}

/** The number of the last step before a moment. */
export async function stepOf(steps: Steps, { actions, returns }: Moment): Promise<number> {
  let number = 0;
  for (let step; (step = await steps.at(number + 1)); number += 1) {
    if (!isEnding(step)) actions -= 1;
    else if (actions === 0) returns -= 1;
    if (actions < 0 || returns < 0) break;
  }
  return number;
}

/** It can be asked only until the trial runs another program. */
export class ProbedRun {
  private constructor(
    readonly steps: Steps,
    private readonly probes: Probe[],
  ) {}

  static async start(trial: Trial, program: Program, ranges: Range[]): Promise<ProbedRun> {
    const { copy, probes } = withProbes(program, ranges);
    await trial.run(copy);
    return new ProbedRun(new Steps(trial), probes);
  }

  /** The evaluation that is the `time`th to begin in any of the ranges; or else how many there are. */
  async evaluation(ranges: Range[], time: number): Promise<Evaluation | number> {
    const probes = this.probes.filter(({ range }) => ranges.some((it) => isSame(it, range)));
    let times = 0;
    for (let number = 1, step; (step = await this.steps.at(number)); number += 1) {
      const { kind, location, depth } = step;
      const probe = probes.find(({ start }) => kind === 'call' && isAt(start, location));
      if (probe && ++times === time) return this.follow(probe, number, depth);
    }
    return times;
  }

  private async follow({ range, end }: Probe, first: number, depth: number): Promise<Evaluation> {
    const { steps } = this;
    const before = this.momentAt(first);
    // The second call is in the first one's tail position, so it has the same depth.
    const isEnd = (step: Step): boolean =>
      step.kind === 'call' && step.depth === depth && isAt(end, step.location);
    const isInside = (step: Step): boolean =>
      step.depth > depth || (step.depth === depth && step.kind !== 'call');
    let [last, step] = await steps.go({ to: first + 1 });
    while (step && isInside(step)) [last, step] = await steps.go({ by: 'over' });
    if (!step || !isEnd(step)) return { range, before, after: undefined, result: undefined };

    const heap = await steps.heapAt(last + 1);
    const value = heap.snapshot.trace?.step?.value;
    const isFollowed = last - first <= mostFollowed && (await steps.at(last));
    const after = isFollowed ? this.momentAt(last) : undefined;
    // If it has an action of its own, every return until then is of what came before.
    if (after?.actions !== before.actions) before.returns = Infinity;
    return { range, before, after, result: value && { heap, value } };
  }

  private momentAt(number: number): Moment {
    const moment = { actions: 0, returns: 0 };
    let isAfterEnd = false;
    for (const step of this.steps.seen.slice(0, number)) {
      const isCallAt = (part: 'start' | 'end'): boolean =>
        step.kind === 'call' && this.probes.some((probe) => isAt(probe[part], step.location));
      if (isEnding(step)) moment.returns += isAfterEnd ? 0 : 1;
      else if (!isCallAt('start') && !isCallAt('end'))
        [moment.actions, moment.returns] = [moment.actions + 1, 0];
      isAfterEnd = isCallAt('end');
    }
    return moment;
  }
}
