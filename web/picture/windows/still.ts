// A window as a plain picture, to be saved or put into words.
import type { Colour, Pen, Picture, Shape } from '../model.ts';
import { labelGap, partsIn, type Content, type Label, type Part, type Window } from './model.ts';

const [ink, muted, edge, accent] = [0x1f2430ff, 0x8b909aff, 0x8b909aff, 0x2b57c4ff];
const [white, backdrop, titleFill] = [0xffffffff, 0xf0f0f0ff, 0xdcdde1ff];
const pen: Pen = ['pen', edge, 1, 'solid', 'butt', 'miter'];
const titleHeight = 28;
const rowHeight = 18;

/** The first is at the back. */
const layers = (...shapes: (Shape | false)[]): Shape => [
  'group',
  shapes.filter((shape) => shape !== false).reverse(),
];
const at = (x: number, y: number, shape: Shape): Shape => ['transform', 1, 0, 0, 1, x, y, shape];
const box = (width: number, height: number, fill: Colour, radius = 0): Shape => [
  'rectangle',
  0.5,
  0.5,
  Math.max(0, width - 1),
  Math.max(0, height - 1),
  radius,
  fill,
  pen,
];
const block = (width: number, height: number, fill: Colour): Shape => [
  'rectangle',
  0,
  0,
  width,
  height,
  0,
  fill,
  false,
];
const within = (width: number, height: number, shape: Shape): Shape => [
  'clip',
  ['rectangle', 0, 0, width, height, 0, false, false],
  shape,
];

/** In ems. Only labels come measured. */
function guessWidth(text: string): number {
  const narrow = text.replace(/[^ .,:;'!|ijlftrI]/g, '').length;
  const wide = text.replace(/[^mwA-HJ-Z]/g, '').length;
  return 0.55 * text.length - 0.27 * narrow + 0.17 * wide;
}

const words = (text: string, x: number, y: number, fill = ink): Shape => [
  'text',
  text,
  x,
  y,
  14 * guessWidth(text),
  14,
  'sans',
  false,
  false,
  false,
  fill,
];

const rows = (texts: string[]): Shape =>
  layers(...texts.map((text, i) => words(text, 6, 4 + i * rowHeight)));

function drawLabel(label: Label, fill: Colour): Shape {
  const [, text, picture, side, width, height, , size, family, isBold, isItalic] = label;
  const [, across, down] = picture || ['picture', 0, 0];
  const isStacked = side === 'top' || side === 'bottom';
  const lines = width > 0 && text ? text.split('\n') : [];
  const widest = Math.max(...lines.map(guessWidth));
  const room = width - 2 - (isStacked ? 0 : across);
  const written = lines.map((line, i): Shape => {
    const share = guessWidth(line) / widest || 0;
    return [
      'text',
      line,
      0,
      i * 1.2 * size,
      room * share,
      size,
      family,
      isBold,
      isItalic,
      false,
      fill,
    ];
  });
  const top = isStacked ? (side === 'top' ? down : 0) : (height - lines.length * 1.2 * size) / 2;
  return layers(
    picture &&
      at(side === 'right' ? width - across : 0, side === 'bottom' ? height - down : 0, picture),
    at(side === 'left' ? across + 1 : 1, top, layers(...written)),
  );
}

function drawBar(share: number, width: number, height: number, isVertical: boolean): Shape {
  const length = isVertical ? height : width;
  const bar = layers(box(length, 8, white, 4), block(length * share, 8, accent));
  return isVertical
    ? ['transform', 0, -1, 1, 0, width / 2 - 4, height, bar]
    : at(0, height / 2 - 4, bar);
}

const tick = (isOn: boolean, radius: number): Shape => box(14, 14, isOn ? accent : white, radius);

/** What stands beside the label. */
function drawField(content: Content, width: number, height: number): Shape | false {
  const field = (fill: Colour, ...inside: Shape[]): Shape =>
    layers(box(width, height, fill, 3), within(width, height, layers(...inside)));
  switch (content[0]) {
    case 'text-field': {
      const [, text, style, background] = content;
      return field(
        background,
        rows((style === 'password' ? '•'.repeat(text.length) : text).split('\n')),
      );
    }
    case 'choice':
      return field(white, rows([content[1][content[2][0] ?? 0] ?? '']), words('▾', width - 16, 4));
    case 'list-box': {
      const bands = content[2].map((i) =>
        at(1, 4 + i * rowHeight, block(width - 2, rowHeight, 0xc9d8f8ff)),
      );
      return field(white, at(0, -content[4] * rowHeight, layers(...bands, rows(content[1]))));
    }
    case 'radio-box': {
      const [, items, chosen, isHorizontal] = content;
      const [across, down] = isHorizontal ? [width / items.length, 0] : [0, height / items.length];
      const choice = (text: string, i: number): Shape =>
        at(i * across, i * down, layers(at(2, 5, tick(i === chosen, 7)), words(text, 22, 3)));
      return layers(...items.map(choice));
    }
    case 'slider': {
      const [, value, low, high, isVertical] = content;
      return drawBar((value - low) / (high - low) || 0, width, height, isVertical);
    }
    case 'gauge':
      return drawBar(content[1] / content[2], width, height, content[3]);
    default:
      return false;
  }
}

function drawContent([, , , , width, height, isEnabled, , label, , content]: Part): Shape {
  const [, , , , across = 0, down = 0, isAbove = false] = label || [];
  const caption = (x: number, y = (height - down) / 2, fill: Colour = false): Shape | false =>
    label && at(x, y, drawLabel(label, fill || (isEnabled ? ink : muted)));
  const inside = layers(...partsIn(content).map(drawPart));
  switch (content[0]) {
    case 'panel':
      return layers(content[1] && box(width, height, false), within(width, height, inside));
    case 'group-box':
      return layers(
        at(0, down / 2, box(width, height - down / 2, false, 3)),
        at(8, 0, block(across + 4, down, backdrop)),
        caption(10, 0),
        inside,
      );
    case 'tabs':
      return layers(
        words(content[1][content[2]] ?? '', 12, 7),
        at(0, 30, box(width, height - 30, false)),
        inside,
      );
    case 'canvas':
      return layers(
        block(width, height, content[2]),
        within(width, height, content[1]),
        content[3] && box(width, height, false),
      );
    case 'message':
      return layers(caption(0, undefined, content[1]));
    case 'button':
      return layers(box(width, height, white, 4), caption((width - across) / 2));
    case 'check-box':
      return layers(at(2, height / 2 - 7, tick(content[1], 2)), caption(22));
    default: {
      const [x, y] =
        across === 0 ? [0, 0] : isAbove ? [0, down + labelGap] : [across + labelGap, 0];
      const field = drawField(content, width - x, height - y);
      return layers(caption(0, isAbove ? 0 : undefined), field && at(x, y, field));
    }
  }
}

const drawPart = (part: Part): Shape => at(part[2], part[3], drawContent(part));

export function pictureOfWindow([
  ,
  title,
  body,
  ,
  ,
  ,
  menus,
  status,
  ,
  ,
  statusHeight,
]: Window): Picture {
  const [, , , , width, height] = body;
  const menuTitles = menus && menus.map(([, , label]) => label).join('     ');
  const client = layers(
    block(width, height, backdrop),
    drawPart(body),
    menuTitles !== false && words(menuTitles, 10, 5),
    status !== false && words(status, 6, height - statusHeight + 2),
  );
  const [across, down] = [width + 2, height + titleHeight + 1];
  const shape = layers(
    box(across, down, titleFill),
    words(title, 10, 6),
    at(1, titleHeight, client),
  );
  return ['picture', across, down, shape];
}
