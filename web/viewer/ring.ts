// A ring round one place in the picture, such as where it differs from another.
import type { Figure } from '../diagram/figure.ts';
import { grown, type Rect } from '../diagram/geometry.ts';
import type { Paths } from '../diagram/paths.ts';
import { escapeName, unescapeName } from '../engine/walk.ts';
import { createShape } from './elements.ts';

/** A cell of a box. */
export interface Spot {
  /** The box's path. */
  box: string;
  /** `car`, `cdr`, or the name or number of a row. */
  cell: string;
}

/** If the box is not drawn by itself, this gives the nearest cell on the way to it that is. */
function rectOf({ box: path, cell: name }: Spot, figure: Figure, paths: Paths): Rect | undefined {
  const id = paths.idOf(path) ?? '';
  const box = figure.boxes.find((it) => it.id === id || it.holds?.includes(id));
  if (!box) {
    const [, owner = '@global', last = ''] =
      /^(?:((?:\\.|[^\\])*)\.)?((?:\\.|[^\\.])*)$/s.exec(path) ?? [];
    return path === '@global'
      ? undefined
      : rectOf({ box: owner, cell: unescapeName(last) }, figure, paths);
  }
  const cell = box.cells.find(({ key }) => key === name || key.endsWith(`:${name}`));
  return cell ? { ...cell, x: box.x + cell.x, y: box.y + cell.y } : box;
}

/** In EOPL, a variable at the top level may be drawn in the frame of its `let`. */
function inItsFrame(spot: Spot, figure: Figure, paths: Paths): Spot {
  const isVariable = spot.box === '@global';
  const name = isVariable ? spot.cell : unescapeName(/^(?:\\.|[^\\.])*/s.exec(spot.box)?.[0] ?? '');
  const frame = figure.boxes.find(
    ({ kind, cells }) => kind === 'frame' && cells.some(({ key }) => key.endsWith(`:${name}`)),
  );
  const isGlobal = !frame || frame.id === 'global' || paths.idOf(escapeName(name)) !== undefined;
  const path = !isGlobal && paths.pathOf(frame.id);
  return path ? { ...spot, box: isVariable ? path : `${path}.${spot.box}` } : spot;
}

export class Ring {
  /** To be put in the picture. */
  readonly element = createShape('g');
  spot: Spot | undefined;

  draw(figure: Figure, paths: Paths): Rect | undefined {
    const rect = this.spot && rectOf(inItsFrame(this.spot, figure, paths), figure, paths);
    const shapes = (rect ? [rect] : []).map(({ x, y, width, height }) =>
      createShape('rect', { ...grown({ x, y, width, height }, 3), rx: 6, class: 'viewer-ring' }),
    );
    this.element.replaceChildren(...shapes);
    return rect;
  }
}
