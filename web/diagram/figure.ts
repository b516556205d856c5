// A laid-out picture. Each view makes one, and svg.ts writes it in the colours of a theme.
import type { Location } from '../engine/types.ts';
import { boundsOf, grown, type Point, type Rect } from './geometry.ts';
import { cut, normalSize, widthOf } from './text.ts';
import type { Paint } from './theme.ts';
import type { Thumbnail } from './thumbnail.ts';

export interface Pen {
  fill?: Paint;
  stroke?: Paint;
  weight?: number;
  dashed?: boolean;
}

export interface Lettering {
  size?: number;
  fill?: Paint;
  bold?: boolean;
  italic?: boolean;
  anchor?: 'middle' | 'end';
}

/** Text that is cut to length and measured. */
export interface Label extends Lettering {
  text: string;
  width: number;
  /** What hovering shows, if the text is not all there is. */
  whole?: string | undefined;
  /** An image that comes before the text, and counts in the width. */
  thumbnail?: Thumbnail | undefined;
}

export type Shape =
  /** A `cap` is rounded only at the top. */
  | { type: 'rect' | 'cap'; rect: Rect; radius: number; pen: Pen }
  | { type: 'circle'; at: Point; radius: number; pen: Pen }
  | { type: 'line' | 'polygon'; points: Point[]; pen: Pen }
  /** `at.y` is the middle of the line. */
  | { type: 'text'; at: Point; label: Label };

/** A part of a box that holds a value, or that stands for something in the source. */
export interface Cell extends Rect {
  key: string;
  /** The text of an atom. */
  text?: string;
  /** The box that it points to. */
  to?: string;
  source?: Location | undefined;
}

/** Its shapes and cells are relative to its top left corner. */
export interface Box extends Rect {
  id: string;
  kind: string;
  /** What a class or an object is called. */
  name?: string;
  shapes: Shape[];
  cells: Cell[];
  /** What a screen reader says for it. */
  description: string;
  source?: Location | undefined;
  /** Boxes that it is tied to without an arrow. */
  related?: string[];
  collapsible?: boolean;
  /** It is drawn in brief, and shows more once its id is among the `opened`. */
  openable?: boolean;
  /** The boxes of a richer level that it stands for, besides itself. */
  holds?: string[];
  /** In the head of a lifeline, how far down the picture that runs. */
  lifelineEnd?: number;
  /** Who opens a `more` box: the engine, with a new snapshot, or the diagram itself. */
  opener?: 'engine' | 'diagram';
}

export interface Arrow {
  from: string;
  to: string;
  /** The key of the cell that it starts from. */
  key: string;
  points: Point[];
  head: 'solid' | 'hollow' | 'open';
  /** It stands for a link each way, and has a head at both ends. */
  isTwoWay?: boolean;
  pen: Pen;
  caption?: Shape[];
  /** For a send or a reply: its step, and what a screen reader says for it. */
  event?: { step: number; description: string; source?: Location | undefined };
}

export interface Figure {
  title: string;
  boxes: Box[];
  arrows: Arrow[];
  /** Drawn behind the rest. */
  backdrop: Shape[];
  /** The text form: one statement a line, with details indented beneath. */
  text: string;
  /** Where the action is at this step. */
  focus?: Rect | undefined;
}

/** Boxes with the same name are told apart by their order. */
export function byName(boxes: Box[]): Map<string, Box> {
  const named = new Map<string, Box>();
  for (const box of boxes) {
    let name = box.name ?? box.id;
    while (named.has(name)) name += ' again';
    named.set(name, box);
  }
  return named;
}

export function label(whole: string, columns: number, lettering: Lettering = {}): Label {
  const text = cut(whole, columns);
  const width = widthOf(text, lettering.size);
  const { size, fill, bold, italic, anchor } = lettering;
  return {
    text,
    width,
    whole: text === whole ? undefined : whole,
    size,
    fill,
    bold,
    italic,
    anchor,
  };
}

export const write = (label: Label, x: number, y: number): Shape => ({
  type: 'text',
  at: { x, y },
  label,
});

export const rectangle = (rect: Rect, pen: Pen, radius = 0): Shape => ({
  type: 'rect',
  rect,
  radius,
  pen,
});

export const circle = (at: Point, radius: number, pen: Pen): Shape => ({
  type: 'circle',
  at,
  radius,
  pen,
});

export const line = (x1: number, y1: number, x2: number, y2: number, pen: Pen): Shape => ({
  type: 'line',
  points: [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ],
  pen,
});

/** A rounded box with a band along its top, to be drawn before what it holds. */
export function panel(rect: Rect, bandHeight: number, band: Paint, pen: Pen): Shape[] {
  const radius = 5;
  if (rect.height <= bandHeight) return [rectangle(rect, { ...pen, fill: band }, radius)];
  const { fill, ...outline } = pen;
  const bandEnd = rect.y + bandHeight;
  return [
    rectangle(rect, { fill }, radius),
    { type: 'cap', rect: { ...rect, height: bandHeight }, radius, pen: { fill: band } },
    line(rect.x, bandEnd, rect.x + rect.width, bandEnd, { stroke: 'rule', weight: 1 }),
    rectangle(rect, outline, radius),
  ];
}

/** The same shapes, as a memory of something that is gone. */
export const faded = (shapes: Shape[]): Shape[] =>
  shapes.map((shape) => {
    if (shape.type === 'text') return { ...shape, label: { ...shape.label, fill: 'muted' } };
    if (shape.type === 'circle') return { ...shape, pen: { ...shape.pen, fill: 'scope' } };
    const { fill, stroke } = shape.pen;
    const dashed = shape.type === 'rect' && stroke !== undefined;
    return {
      ...shape,
      pen: { fill: fill && 'paper', stroke: stroke && 'scope', dashed, weight: 1 },
    };
  });

/** A box's background, and then what it holds. */
export function inPaintingOrder(shapes: Shape[]): [Shape[], Shape[]] {
  const isContent = ({ type }: Shape): boolean => type === 'text' || type === 'circle';
  return [shapes.filter((shape) => !isContent(shape)), shapes.filter(isContent)];
}

export function extentOf(shape: Shape): Rect {
  if ('rect' in shape) return shape.rect;
  if ('points' in shape) return boundsOf(shape.points);
  if (shape.type === 'circle') return grown({ ...shape.at, width: 0, height: 0 }, shape.radius);
  const { width, anchor, size = normalSize } = shape.label;
  const x = shape.at.x - (anchor === 'end' ? width : anchor === 'middle' ? width / 2 : 0);
  return { x, y: shape.at.y - size * 0.6, width, height: size * 1.2 };
}

export const pictureMargin = 16;

/** The whole picture, with its margin. */
export function frameOf({ boxes, arrows, backdrop }: Figure): Rect {
  const shapes = [...backdrop, ...arrows.flatMap(({ caption = [] }) => caption)];
  const points = arrows.flatMap((arrow) => arrow.points);
  const { x, y, width, height } = boundsOf([...boxes, ...points, ...shapes.map(extentOf)]);
  return grown({ x, y, width: Math.ceil(width), height: Math.ceil(height) }, pictureMargin);
}

/** The font size of the picture's smallest text. */
export function smallestTextOf({ boxes, arrows, backdrop }: Figure): number {
  let smallest = normalSize;
  const captions = arrows.map(({ caption = [] }) => caption);
  for (const shapes of [backdrop, ...boxes.map((box) => box.shapes), ...captions]) {
    for (const shape of shapes) {
      if (shape.type === 'text' && shape.label.text)
        smallest = Math.min(smallest, shape.label.size ?? normalSize);
    }
  }
  return smallest;
}

/** A figure that only says why there is nothing to draw. */
export const notice = (title: string, text: string): Figure => ({
  title,
  boxes: [],
  arrows: [],
  backdrop: [write(label(text, 80, { fill: 'muted' }), 0, 8)],
  text,
});
