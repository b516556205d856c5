// A* over the grid. A state is a cell and the axis it was entered along: 2 * cell + axis.
import { prices, type Axis, type Grid } from './grid.ts';
import { Queue } from './queue.ts';

export interface Goal {
  /** The first and last cells of a rectangle that holds every cell where the path may end. */
  corners: [number, number];
  /** The extra price of ending in a state, or Infinity. */
  priceAt(cell: number, axis: Axis): number;
}

export interface Path {
  /** Its ends and its bends. */
  cells: number[];
  firstAxis: Axis;
  lastAxis: Axis;
}

const axisOf = (state: number): Axis => (state & 1) as Axis;

/**
 * The notes on a state are three numbers side by side: the round in which it was last reached
 * (negated once it is settled), what was spent to reach it, and the state before it.
 */
const [visit, spent, cameFrom, noteSize] = [0, 1, 2, 3];

/** Kept between pictures only because fresh memory for each one costs more than the searching. */
const scratch = { notes: new Int32Array(), round: 0 };

/** After this many states in one picture, arrows take the shortest way whatever is in it. */
const [mostEffort, desperateGreed] = [600_000, 600];

export class Search {
  private readonly queue = new Queue();
  private readonly notes: Int32Array;
  /** Of the search in progress: its goal as a rectangle of cells, and the price of a step to it. */
  private left = 0;
  private right = 0;
  private top = 0;
  private bottom = 0;
  private pace = 0;
  private round = 0;
  private effort = 0;

  /**
   * `greed` is added to the estimate for each cell still to go. It makes the search fast and its
   * paths worse, which straighten() partly mends.
   */
  constructor(
    private readonly grid: Grid,
    private greed: number,
  ) {
    const size = 2 * noteSize * grid.columns * grid.rows;
    if (scratch.notes.length < size) scratch.notes = new Int32Array(size);
    this.notes = scratch.notes;
  }

  /** Boxes never touch each other, so there is always a path. */
  find(starts: { cell: number; axis: Axis; price: number }[], goal: Goal, bundle: number): Path {
    const { grid, queue, notes } = this;
    const { columns } = grid;
    const [first, last] = goal.corners;
    const round = (this.round = ++scratch.round);
    [this.left, this.right] = [first % columns, last % columns];
    [this.top, this.bottom] = [Math.floor(first / columns), Math.floor(last / columns)];
    // The fraction breaks ties in favour of going on, so that arrows bend late.
    this.pace = prices.step + Math.min(grid.sharing, 0) + 0.1;

    queue.clear();
    for (const { cell, axis, price } of starts)
      this.reach(2 * cell + axis, price + grid.stepPrice(cell, axis, bundle), -1);
    while (queue.size > 0) {
      if (++this.effort === mostEffort) this.greed = desperateGreed;
      const state = queue.pop();
      if (state < 0) return this.straighten(this.pathTo(~state), bundle);
      if (notes[state * noteSize + visit] !== round) continue;
      notes[state * noteSize + visit] = -round;
      const cell = state >> 1;
      const axis = axisOf(state);
      const price = notes[state * noteSize + spent] as number;
      if (cell >= first && cell <= last) {
        const ending = goal.priceAt(cell, axis);
        if (ending < Infinity) queue.push(~state, price + ending);
      }
      const stride = axis ? columns : 1;
      for (let next = cell - stride; next <= cell + stride; next += 2 * stride) {
        if (!grid.isBlocked(next))
          this.reach(2 * next + axis, price + grid.stepPrice(next, axis, bundle), state);
      }
      this.reach(state ^ 1, price + grid.bendPrice(cell, axisOf(state ^ 1), bundle), state);
    }
    throw new Error('an arrow has no way to its box');
  }

  private reach(state: number, price: number, from: number): void {
    const { notes, round } = this;
    const at = state * noteSize;
    const last = notes[at + visit];
    if (last === -round || (last === round && (notes[at + spent] as number) <= price)) return;
    notes[at + visit] = round;
    notes[at + spent] = price;
    notes[at + cameFrom] = from;

    const { left, right, top, bottom } = this;
    const row = ((state >> 1) / this.grid.columns) | 0;
    const column = (state >> 1) - row * this.grid.columns;
    const dx = column < left ? left - column : column > right ? column - right : 0;
    const dy = row < top ? top - row : row > bottom ? row - bottom : 0;
    const haste = Math.max(dx + dy - 2, 0) * this.greed;
    const turn = (state & 1 ? dx : dy) > 0 ? prices.bend : 0;
    this.queue.push(state, price + (dx + dy) * this.pace + haste + turn);
  }

  private pathTo(end: number): Path {
    const cells = [end >> 1];
    let state = end;
    for (
      let before;
      (before = this.notes[state * noteSize + cameFrom] as number) >= 0;
      state = before
    ) {
      if (before >> 1 === state >> 1) cells.push(state >> 1);
    }
    cells.push(state >> 1);
    const corners = this.withoutNeedless(cells.reverse());
    return { cells: corners, firstAxis: axisOf(state), lastAxis: axisOf(end) };
  }

  /** Drops repeated cells, and those where the path does not turn. */
  private withoutNeedless(cells: number[]): number[] {
    const kept: number[] = [];
    for (const cell of cells) {
      const [before, middle] = [kept.at(-2), kept.at(-1)];
      if (cell === middle) continue;
      if (before !== undefined && middle !== undefined) {
        const { grid } = this;
        if (grid.axisBetween(before, middle) === grid.axisBetween(middle, cell)) kept.pop();
      }
      if (cell !== kept.at(-1)) kept.push(cell);
    }
    return kept;
  }

  /** Turns corners inside out for as long as that makes the path cheaper. */
  private straighten(path: Path, bundle: number): Path {
    if (path.cells.length < 4) return path;
    let [best, lowest] = [path, this.priceOf(path, bundle, Infinity)];
    for (let i = 1; i < best.cells.length - 1; i++) {
      const [before = 0, corner = 0, after = 0] = best.cells.slice(i - 1, i + 2);
      const cells = this.withoutNeedless(best.cells.with(i, before + after - corner));
      const price = this.priceOf({ ...path, cells }, bundle, lowest);
      if (price < lowest) [best, lowest, i] = [{ ...path, cells }, price, Math.max(i - 3, 0)];
    }
    return best;
  }

  /** Infinity if it is blocked, or dearer than `limit`. */
  private priceOf({ cells, firstAxis, lastAxis }: Path, bundle: number, limit: number): number {
    const { grid } = this;
    let [price, axis, cell] = [0, firstAxis, cells[0] as number];
    for (const corner of cells.slice(1)) {
      const onward = grid.axisBetween(cell, corner);
      if (onward !== axis) price += grid.bendPrice(cell, (axis = onward), bundle);
      for (const stride = grid.strideBetween(cell, corner); cell !== corner;) {
        cell += stride;
        if (grid.isBlocked(cell) || price > limit) return Infinity;
        price += grid.stepPrice(cell, axis, bundle);
      }
    }
    return price + (axis === lastAxis ? 0 : grid.bendPrice(cell, lastAxis, bundle));
  }
}
