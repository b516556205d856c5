// A ring round one place in the picture, such as where it differs from another.
import type { Figure } from '../diagram/figure.ts';
import { grown, type Rect } from '../diagram/geometry.ts';
import type { Paths } from '../diagram/paths.ts';
import { unescapeName } from '../engine/walk.ts';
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

export class Ring {
  /** To be put in the picture. */
  readonly element = createShape('g');
  spot: Spot | undefined;

  draw(figure: Figure, paths: Paths): Rect | undefined {
    const rect = this.spot && rectOf(this.spot, figure, paths);
    const shapes = (rect ? [rect] : []).map(({ x, y, width, height }) =>
      createShape('rect', { ...grown({ x, y, width, height }, 3), rx: 6, class: 'viewer-ring' }),
    );
    this.element.replaceChildren(...shapes);
    return rect;
  }
}
