// Turns a picture into the marks that it makes, back to front. This is where its size is bounded:
// a few shared nodes can stand for more shapes than any screen could draw.
import type { Rect } from '../diagram/geometry.ts';
import {
  TooIntricate,
  type Bitmap,
  type Matrix,
  type Outline,
  type Picture,
  type Shape,
  type Text,
} from './model.ts';

/** What is inside the box, and inside each of the outlines. */
export interface Clip {
  box: Rect;
  outlines: { outline: Outline; matrix: Matrix }[];
}

interface Setting {
  matrix: Matrix;
  /** In the picture's own coordinates. Marks that are clipped alike share one. */
  clip: Clip;
  opacity: number;
}

export type Masked = [
  kind: 'masked',
  width: number,
  height: number,
  marks: Mark[],
  mask: Mark[],
  isByAlpha: boolean,
];

export interface Mark extends Setting {
  shape: Outline | Text | Bitmap | Masked;
}

const mostMarks = 100_000;
const mostVisits = 1_500_000;
const mostOutlines = 40;

const times = ([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix => [
  a * g + c * h,
  b * g + d * h,
  a * i + c * j,
  b * i + d * j,
  a * k + c * l + e,
  b * k + d * l + f,
];

/** A scene is cropped again for each thing placed on it, so upright boxes are merged into one. */
function clipped(clip: Clip, outline: Outline, matrix: Matrix): Clip {
  const [a, b, c, d, e, f] = matrix;
  if (outline[0] !== 'rectangle' || outline[5] > 0 || b !== 0 || c !== 0) {
    const last = clip.outlines.at(-1);
    if (last && JSON.stringify(last) === JSON.stringify({ outline, matrix })) return clip;
    if (clip.outlines.length >= mostOutlines) throw new TooIntricate();
    return { box: clip.box, outlines: [...clip.outlines, { outline, matrix }] };
  }
  const { box, outlines } = clip;
  const [, left, top, across, down] = outline;
  const [x, width] = overlap(box.x, box.width, a * left + e, a * across);
  const [y, height] = overlap(box.y, box.height, d * top + f, d * down);
  if (width === box.width && height === box.height) return clip;
  return { box: { x, y, width, height }, outlines };
}

/** The start and the length that two stretches share. The second may run backwards. */
function overlap(start: number, length: number, from: number, by: number): [number, number] {
  const [low, high] = [Math.min(from, from + by), Math.max(from, from + by)];
  if (low <= start && high >= start + length) return [start, length];
  const first = Math.max(start, low);
  return [first, Math.max(0, Math.min(start + length, high) - first)];
}

const frameOf = ([, across, down]: Picture): Outline => [
  'rectangle',
  0,
  0,
  across,
  down,
  0,
  false,
  false,
];

/** Throws TooIntricate if there are more than `most` marks. */
export function flatten(picture: Picture, most = mostMarks): Mark[] {
  const [, width, height, whole] = picture;
  const clip = { box: { x: 0, y: 0, width, height }, outlines: [] };
  const pending: [Shape, Setting][] = [[whole, { matrix: [1, 0, 0, 1, 0, 0], clip, opacity: 1 }]];
  const marks: Mark[] = [];
  let visits = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [shape, setting] = next;
    const { matrix, clip, opacity } = setting;
    visits += shape[0] === 'path' ? 1 + shape[1].length / 8 : 1;
    if (visits + pending.length > (most / mostMarks) * mostVisits || marks.length > most)
      throw new TooIntricate();
    if (clip.box.width === 0 || clip.box.height === 0) continue;
    switch (shape[0]) {
      case 'group':
        for (const part of shape[1]) pending.push([part, setting]);
        break;
      case 'transform': {
        const [, a, b, c, d, e, f, part] = shape;
        pending.push([part, { matrix: times(matrix, [a, b, c, d, e, f]), clip, opacity }]);
        break;
      }
      case 'clip':
        pending.push([shape[2], { matrix, clip: clipped(clip, shape[1], matrix), opacity }]);
        break;
      case 'picture':
        pending.push([shape[3], { matrix, clip: clipped(clip, frameOf(shape), matrix), opacity }]);
        break;
      case 'fade':
        pending.push([shape[2], { matrix, clip, opacity: opacity * shape[1] }]);
        break;
      case 'masked': {
        const [kind, across, down, part, mask, isByAlpha] = shape;
        // The smaller allowance also bounds how deeply masks can nest.
        const inside = (inner: Shape): Mark[] =>
          flatten(['picture', across, down, inner], most / 16);
        const [shown, stencil] = [inside(part), inside(mask)];
        visits += (mostVisits / mostMarks) * (shown.length + stencil.length);
        marks.push({ shape: [kind, across, down, shown, stencil, isByAlpha], ...setting });
        break;
      }
      default:
        marks.push({ shape, matrix, clip, opacity });
    }
  }
  return marks;
}
