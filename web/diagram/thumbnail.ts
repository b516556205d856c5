// An image in a diagram is a label: a small copy of it, and then its size. Laying it out needs only
// that size. What draws it is given from outside, so that other programs never load that code.
import type { AtomPicture } from '../engine/snapshot.ts';
import {
  extentOf,
  label,
  rectangle,
  write,
  type Label,
  type Lettering,
  type Shape,
} from './figure.ts';
import type { Rect, Size } from './geometry.ts';

export interface Thumbnail extends Size {
  /** Among the snapshot's pictures. */
  index: number;
  scale: number;
}

/** web/picture/thumbnails.ts makes one. */
export interface Thumbnails {
  /** Of an SVG element that draws it from the origin. Undefined if it is too intricate. */
  idOf(thumbnail: Thumbnail): string | undefined;
  /** The markup of all the elements whose ids have been asked for. */
  definitions(): string;
}

const widest = 48;
const margin = 1;
const gap = 4;

export function thumbnailLabel(picture: AtomPicture, tallest: number, lettering: Lettering): Label {
  const [across, down] = [picture.width || 0, picture.height || 0];
  const scale = Math.min(1, widest / across, (tallest - 2 * margin) / down);
  const [width, height] = [across * scale || 0, down * scale || 0];
  const size = label(`${Math.round(across)}×${Math.round(down)}`, 13, lettering);
  return {
    ...size,
    width: width + 2 * margin + gap + size.width,
    thumbnail: { index: picture.index, scale, width, height },
  };
}

/** Where the image goes, the mount behind it, and its size as plain text. */
export function partsOfThumbnail(
  shape: Shape & { type: 'text' },
  { width, height }: Thumbnail,
): { place: Rect; mount: Shape; caption: Shape } {
  const [{ x }, { y }] = [extentOf(shape), shape.at];
  const place = { x: x + margin, y: y - height / 2, width, height };
  const outer = { x, y: place.y - margin, width: width + 2 * margin, height: height + 2 * margin };
  const text = { ...shape.label, width: shape.label.width - outer.width - gap };
  return {
    place,
    mount: rectangle(outer, { fill: 'mount', stroke: 'rule', weight: 0.6 }),
    caption: write({ ...text, anchor: undefined, thumbnail: undefined }, x + outer.width + gap, y),
  };
}
