// The checkpoints of a traced run, within a fixed amount of memory.
//
// An ordinary run copies the whole memory, which is quickest, every so many steps. A game runs for
// minutes and needs far more checkpoints, so it keeps only what has changed, every so
// many milliseconds of work.
import type { OutputLog } from './output-log.ts';
import { bytesAdded, type Pages } from './pages.ts';
import type { Position } from './run.ts';

export interface Checkpoint<Memory = Uint8Array | Pages> {
  /** Steps taken. It serves only for later steps, since it may have been saved between two. */
  step: number;
  /** How long it takes to get here from the start. */
  workMs: number;
  memory: Memory;
  position: Position;
  log: OutputLog;
}

const wholeBytes = 90 * 2 ** 20;
const pagedBytes = 20 * 2 ** 20;
const pagesPerMs = 50;

export class WholeCheckpoints {
  /** Dropped checkpoints, whose memory serves again. */
  private spares: Uint8Array[] = [];
  private interval = 50_000;

  /** The first is the start of the run, which is never dropped. */
  constructor(public all: Checkpoint[]) {}

  addIfDue(
    step: number,
    memoryBytes: number,
    save: (spare?: Uint8Array) => Checkpoint<Uint8Array>,
  ): void {
    const isDue = (): boolean => step >= (this.all.at(-1)?.step ?? 0) + this.interval;
    if (!isDue()) return;
    const room = Math.floor(wholeBytes / memoryBytes);
    if (this.all.length >= room) {
      this.spares = this.all.flatMap(({ memory }, i) =>
        i % 2 === 1 && memory instanceof Uint8Array ? [memory] : [],
      );
      this.all = this.all.filter((_, i) => i % 2 === 0);
      this.interval *= 2;
    }
    if (isDue() && room > 1) this.all.push(save(this.spares.pop()));
  }

  /** Leaves the room to checkpoints of the other kind. */
  keepEnds(): void {
    this.all.splice(1, this.all.length - 2);
    this.spares = [];
  }
}

export class PagedCheckpoints {
  readonly all: Checkpoint<Pages>[] = [];
  /** The bytes that each adds to the one before it. */
  private readonly sizes: number[] = [];
  private intervalMs = 200;

  addIfDue(step: number, workMs: number, save: (earlier?: Pages) => Checkpoint<Pages>): void {
    const { all, sizes } = this;
    const last = all.at(-1);
    if (last && (step <= last.step || workMs < last.workMs + this.intervalMs)) return;
    all.push(save(last?.memory));
    this.measure(all.length - 1);
    // A large heap must not spend all of its time in being copied.
    this.intervalMs = Math.max(this.intervalMs, (last?.memory.length ?? 0) / pagesPerMs);
    while (all.length > 2 && sizes.reduce((sum, size) => sum + size) > pagedBytes)
      this.dropLeastUseful();
  }

  private measure(index: number): void {
    this.sizes[index] = bytesAdded(this.all[index]?.memory ?? [], this.all[index - 1]?.memory);
  }

  /** That is the one whose neighbours are nearest to each other. */
  private dropLeastUseful(): void {
    const { all } = this;
    const gaps = all.slice(2).map(({ workMs }, i) => workMs - (all[i]?.workMs ?? 0));
    const least = Math.min(...gaps);
    const index = gaps.indexOf(least) + 1;
    for (const list of [all, this.sizes]) list.splice(index, 1);
    this.measure(index);
    this.intervalMs = Math.max(this.intervalMs, least / 3);
  }
}
