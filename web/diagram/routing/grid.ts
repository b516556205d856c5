import { boundsOf, grown, unit, type Point, type Rect } from '../geometry.ts';

/** Horizontal or vertical. */
export type Axis = 0 | 1;

/** How near a cell is to a box. */
const [near, touching, blocked] = [1, 2, 3];

/** What an arrow pays, in tenths of the price of one step over open ground. */
export const prices = {
  step: 10,
  bend: 40,
  crossing: 70,
  /** For each step on top of an arrow that goes somewhere else. */
  overlap: 200,
  stepNearBox: 1,
  stepTouchingBox: 45,
  bendTouchingBox: 120,
  bendNearBox: 26,
};

const marginCells = 8;

/** The plane as square cells, and the boxes and arrows that are in them. */
export class Grid {
  readonly columns: number;
  readonly rows: number;
  private readonly area: Rect;
  private readonly ground: Uint8Array;
  /** For each cell and axis, the bundle of arrows that runs there, or 0. */
  private readonly traffic: Uint16Array;

  /** The extra price of a step along an arrow of the same bundle. */
  sharing = 0;

  constructor(boxes: Rect[]) {
    this.area = grown(boundsOf(boxes), marginCells * unit);
    this.columns = this.area.width / unit;
    this.rows = this.area.height / unit;
    this.ground = new Uint8Array(this.columns * this.rows);
    this.traffic = new Uint16Array(2 * this.ground.length);
    for (const level of [near, touching, blocked]) {
      for (const box of boxes) this.fill(grown(box, (blocked - level) * unit), level);
    }
    // A wall all round spares the search from checking where the grid ends.
    const { x, y, width, height } = this.area;
    for (const top of [y, y + height - unit])
      this.fill({ x, y: top, width, height: unit }, blocked);
    for (const left of [x, x + width - unit])
      this.fill({ x: left, y, width: unit, height }, blocked);
  }

  private fill(rect: Rect, level: number): void {
    const first = this.cellAt(rect);
    for (let row = 0; row < rect.height / unit; row++) {
      const start = first + row * this.columns;
      this.ground.fill(level, start, start + rect.width / unit);
    }
  }

  cellAt({ x, y }: Point): number {
    const { area, columns } = this;
    return Math.floor((y - area.y) / unit) * columns + Math.floor((x - area.x) / unit);
  }

  centreOf(cell: number): Point {
    const { area, columns } = this;
    return {
      x: area.x + ((cell % columns) + 0.5) * unit,
      y: area.y + (Math.floor(cell / columns) + 0.5) * unit,
    };
  }

  isBlocked(cell: number): boolean {
    return this.ground[cell] === blocked;
  }

  stepPrice(cell: number, axis: Axis, bundle: number): number {
    const along = this.traffic[2 * cell + axis];
    const across = this.traffic[2 * cell + 1 - axis];
    const ground = this.ground[cell];
    let price = prices.step;
    if (ground !== 0) price += ground === touching ? prices.stepTouchingBox : prices.stepNearBox;
    if (along !== 0) price += along === bundle ? this.sharing : prices.overlap;
    // Near a box, a crossing would spoil an arrowhead.
    if (across !== 0 && across !== bundle) price += prices.crossing * (ground === 0 ? 1 : 2);
    return price;
  }

  /** For turning onto `axis`. */
  bendPrice(cell: number, axis: Axis, bundle: number): number {
    const ground = this.ground[cell];
    const along = this.traffic[2 * cell + axis];
    return (
      prices.bend +
      (ground === touching ? prices.bendTouchingBox : ground === near ? prices.bendNearBox : 0) +
      (along !== 0 && along !== bundle ? prices.overlap : 0)
    );
  }

  axisBetween(from: number, to: number): Axis {
    return from % this.columns === to % this.columns ? 1 : 0;
  }

  /** What to add to a cell to get one step nearer to another in its row or column. */
  strideBetween(from: number, to: number): number {
    return Math.sign(to - from) * (this.axisBetween(from, to) ? this.columns : 1);
  }

  /** Both ends included. */
  occupy(from: number, to: number, axis: Axis, bundle: number): void {
    const last = Math.max(from, to);
    for (let cell = Math.min(from, to); cell <= last; cell += axis ? this.columns : 1) {
      const earlier = this.traffic[2 * cell + axis];
      // Where two bundles meet, the cell is foreign to both.
      this.traffic[2 * cell + axis] = earlier === 0 || earlier === bundle ? bundle : 0xffff;
    }
  }
}
