// Only presentation attributes are used, so that the SVG works under a strict content policy.
import { frameOf, inPaintingOrder } from './figure.ts';
import type { Arrow, Box, Figure, Pen, Shape } from './figure.ts';
import { distance, grown, type Point, type Rect } from './geometry.ts';
import { escapeXml, fontFamily, needsFitting, normalSize } from './text.ts';
import { palettes, type Palette, type Theme } from './theme.ts';
import { partsOfThumbnail, type Thumbnails } from './thumbnail.ts';

/** For each box that has changed, the keys of its cells that have; `true` if the box is new. */
export type Changes = Map<string, Set<string> | true>;

/** A theme's colours, and what draws the program's images if that is at hand. */
type Medium = Palette & { thumbnails: Thumbnails | undefined };

const origin = { x: 0, y: 0 };
const strokeWidth = 1.3;
const cornerRadius = 7;
const heads = {
  solid: { length: 9, spread: 3.6 },
  open: { length: 8, spread: 4 },
  hollow: { length: 10, spread: 6 },
};

const round = (number: number): number => Math.round(number * 10) / 10;
const pair = ({ x, y }: Point, by = origin): string => `${round(x + by.x)},${round(y + by.y)}`;
const place = ({ x, y, width, height }: Rect, by = origin): string =>
  `x="${round(x + by.x)}" y="${round(y + by.y)}" width="${round(width)}" height="${round(height)}"`;

function towards(from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function roundedPath(points: Point[], headLength: number): string {
  const steps = points.map((corner, i) => {
    const [before, after] = [points[i - 1], points[i + 1]];
    if (!before || !after) return `${before ? 'L' : 'M'}${pair(corner)}`;
    const onward = distance(corner, after);
    const room = i === points.length - 2 ? Math.max(onward - headLength, 0) : onward / 2;
    const radius = Math.min(cornerRadius, distance(before, corner) / 2, room);
    const [start, end] = [towards(corner, before, radius), towards(corner, after, radius)];
    return `L${pair(start)} Q${pair(corner)} ${pair(end)}`;
  });
  return steps.join(' ');
}

function paint({ fill, stroke, weight, dashed }: Pen, palette: Palette): string {
  return (
    ` fill="${fill ? palette[fill] : 'none'}"` +
    (stroke ? ` stroke="${palette[stroke]}"` : '') +
    (weight ? ` stroke-width="${weight}"` : '') +
    (dashed ? ' stroke-dasharray="5 3.5"' : '')
  );
}

function textOf({ at, label }: Shape & { type: 'text' }, by: Point, palette: Palette): string {
  const { text, whole, size = normalSize, fill = 'ink', anchor } = label;
  if (!text) return '';
  const element =
    `<text x="${round(at.x + by.x)}" y="${round(at.y + by.y + size * 0.35)}" fill="${palette[fill]}"` +
    (size === normalSize ? '' : ` font-size="${size}"`) +
    (label.bold ? ' font-weight="bold"' : '') +
    (label.italic ? ' font-style="italic"' : '') +
    (anchor ? ` text-anchor="${anchor}"` : '') +
    (/^ | {2}/.test(text) ? ' xml:space="preserve"' : '') +
    (needsFitting(text)
      ? ` textLength="${round(label.width)}" lengthAdjust="spacingAndGlyphs"`
      : '') +
    `>${escapeXml(text)}</text>`;
  if (!whole) return element;
  // Each box stays on one line of the file.
  return `<g><title>${escapeXml(whole).replaceAll('\n', '&#10;')}</title>${element}</g>`;
}

function shapeOf(shape: Shape, by: Point, palette: Medium): string {
  if (shape.type === 'text' && shape.label.thumbnail) {
    const { place, mount, caption } = partsOfThumbnail(shape, shape.label.thumbnail);
    const id = palette.thumbnails?.idOf(shape.label.thumbnail);
    const image = `<use href="#${id}" x="${round(place.x + by.x)}" y="${round(place.y + by.y)}"/>`;
    return shapesOf([mount, caption], by, palette) + (id ? image : '');
  }
  if (shape.type === 'text') return textOf(shape, by, palette);
  const pen = paint(shape.pen, palette);
  switch (shape.type) {
    case 'rect':
      return `<rect ${place(shape.rect, by)}${shape.radius ? ` rx="${shape.radius}"` : ''}${pen}/>`;
    case 'cap': {
      const { rect, radius: r } = shape;
      const [side, top] = [rect.height - r, rect.width - 2 * r];
      const start = pair({ x: rect.x, y: rect.y + rect.height }, by);
      return `<path d="M${start} v${-side} q0,${-r} ${r},${-r} h${top} q${r},0 ${r},${r} v${side} z"${pen}/>`;
    }
    case 'circle':
      return `<circle cx="${round(shape.at.x + by.x)}" cy="${round(shape.at.y + by.y)}" r="${shape.radius}"${pen}/>`;
    default: {
      const points = shape.points.map((point) => pair(point, by)).join(' ');
      return `<${shape.type === 'line' ? 'polyline' : 'polygon'} points="${points}"${pen}/>`;
    }
  }
}

const shapesOf = (shapes: Shape[], by: Point, palette: Medium): string =>
  shapes.map((shape) => shapeOf(shape, by, palette)).join('');

function boxOf(box: Box, palette: Medium, changed: Set<string> | true | undefined): string {
  const pen = `fill="${palette.changed}" stroke="${palette.muted}" stroke-width="0.6"`;
  const marks = box.cells
    .filter(({ key }) => changed !== true && changed?.has(key))
    .map((cell) => `<rect class="changed" ${place(grown(cell, -2), box)} rx="3" ${pen}/>`);
  // The marks go over the box's background and under what it holds.
  const [background, content] = inPaintingOrder(box.shapes);
  return (
    `<g data-node="${escapeXml(box.id)}" data-kind="${box.kind}"${changed ? ' data-changed=""' : ''}>` +
    shapesOf(background, box, palette) +
    marks.join('') +
    `${shapesOf(content, box, palette)}</g>`
  );
}

function headOf({ points, head, pen: { stroke } }: Arrow): Shape {
  const [before = origin, tip = origin] = points.slice(-2);
  const { length, spread } = heads[head];
  const base = towards(tip, before, length);
  const across = (sign: number): Point =>
    before.y === tip.y
      ? { x: base.x, y: base.y + sign * spread }
      : { x: base.x + sign * spread, y: base.y };
  const outline = [across(-1), towards(tip, before, head === 'solid' ? 0 : 1), across(1)];
  if (head === 'open') return { type: 'line', points: outline, pen: { stroke } };
  const pen: Pen = head === 'solid' ? { fill: stroke } : { fill: 'paper', stroke };
  return { type: 'polygon', points: outline, pen };
}

function arrowOf(arrow: Arrow, palette: Medium, changes: Changes | undefined): string {
  const changed = changes?.get(arrow.from);
  const isNew = changed !== true && changed?.has(arrow.key);
  const pen = isNew ? { ...arrow.pen, weight: 2.2 } : arrow.pen;
  const ends = arrow.isTwoWay ? [arrow, { ...arrow, points: arrow.points.toReversed() }] : [arrow];
  return (
    `<g class="arrow"${arrow.event ? ` data-step="${arrow.event.step}"` : ''}>` +
    `<path data-from="${escapeXml(arrow.from)}" data-to="${escapeXml(arrow.to)}" ` +
    `d="${roundedPath(arrow.points, heads[arrow.head].length)}"${paint(pen, palette)}/>` +
    `${shapesOf([...ends.map(headOf), ...(arrow.caption ?? [])], origin, palette)}</g>`
  );
}

/** What the group that holds a picture's parts says for them all. */
export const figureAttributes = {
  class: 'figure',
  'font-family': fontFamily,
  'font-size': String(normalSize),
  'stroke-width': String(strokeWidth),
  'stroke-linejoin': 'round',
};

/** An element for the backdrop, then one for each box, then one for each arrow. */
export function partsOf(
  figure: Figure,
  theme: Theme,
  changes?: Changes,
  thumbnails?: Thumbnails,
): string[] {
  const palette = { ...palettes[theme], thumbnails };
  const halos = figure.boxes
    .filter(({ id }) => changes?.get(id) === true)
    .map(
      (box) => `<rect class="changed" ${place(grown(box, 4))} rx="7" fill="${palette.changed}"/>`,
    );
  const boxes = figure.boxes.map((box) => boxOf(box, palette, changes?.get(box.id)));
  const definitions = thumbnails ? `<defs>${thumbnails.definitions()}</defs>` : '';
  return [
    `<g class="backdrop">${definitions}${halos.join('')}${shapesOf(figure.backdrop, origin, palette)}</g>`,
    ...boxes,
    ...figure.arrows.map((arrow) => arrowOf(arrow, palette, changes)),
  ];
}

export function svgOf(figure: Figure, theme: Theme, thumbnails?: Thumbnails): string {
  const frame = frameOf(figure);
  const { x, y, width, height } = frame;
  const attributes = Object.entries(figureAttributes).map(([name, value]) => `${name}="${value}"`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
      `viewBox="${round(x)} ${round(y)} ${width} ${height}" role="img">`,
    `<title>${escapeXml(figure.title)}</title>`,
    `<desc>${escapeXml(figure.text)}</desc>`,
    `<rect class="paper" ${place(frame)} fill="${palettes[theme].paper}"/>`,
    `<g ${attributes.join(' ')}>`,
    ...partsOf(figure, theme, undefined, thumbnails),
    '</g>',
    '</svg>\n',
  ].join('\n');
}
