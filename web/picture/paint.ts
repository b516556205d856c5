// What a canvas and SVG spell alike: path data, colours, strokes and fonts.
import type { Colour, Matrix, Outline, Pen, Text } from './model.ts';

export const rounded = (number: number, places = 3): number => Number(number.toFixed(places));

const spelled = (parts: (string | number)[]): string =>
  parts.map((part) => (typeof part === 'number' ? rounded(part) : part)).join(' ');

export function pathData(outline: Outline): string {
  if (outline[0] === 'path')
    return spelled(outline[1].filter((part) => typeof part === 'number' || /^[MLCZ]$/.test(part)));
  if (outline[0] === 'ellipse') {
    const [, x, y, across, down] = outline;
    const half = (to: number): (string | number)[] => ['A', across, down, 0, 0, 1, to, y];
    return spelled(['M', x - across, y, ...half(x + across), ...half(x - across), 'Z']);
  }
  const [, x, y, width, height] = outline;
  const radius = Math.min(outline[5], width / 2, height / 2);
  const [right, bottom] = [x + width, y + height];
  if (radius <= 0) return spelled(['M', x, y, 'H', right, 'V', bottom, 'H', x, 'Z']);
  const corner = ['A', radius, radius, 0, 0, 1];
  return spelled([
    ...['M', x + radius, y, 'H', right - radius, ...corner, right, y + radius],
    ...['V', bottom - radius, ...corner, right - radius, bottom],
    ...['H', x + radius, ...corner, x, bottom - radius],
    ...['V', y + radius, ...corner, x + radius, y, 'Z'],
  ]);
}

export function paintOf(outline: Outline): { fill: Colour; pen: Pen | false } {
  if (outline[0] === 'path') return { fill: outline[2], pen: outline[3] };
  if (outline[0] === 'ellipse') return { fill: outline[5], pen: outline[6] };
  return { fill: outline[6], pen: outline[7] };
}

export const fillRuleOf = (outline: Outline): 'evenodd' | 'nonzero' =>
  outline[0] === 'path' && !outline[4] ? 'evenodd' : 'nonzero';

export const hexOf = (colour: number): string => `#${(colour >>> 8).toString(16).padStart(6, '0')}`;

export const alphaOf = (colour: number): number => (colour & 0xff) / 0xff;

/** In widths of the pen. */
const dashes = {
  solid: [],
  dot: [1, 2],
  'short-dash': [2, 2],
  'long-dash': [4, 2],
  'dot-dash': [1, 2, 4, 2],
};

export interface Stroke {
  width: number;
  dashes: number[];
  cap: 'round' | 'butt' | 'square';
  join: 'round' | 'bevel' | 'miter';
}

export function strokeOf([, , asked, dash, cap, join]: Pen, [a, b, c, d]: Matrix): Stroke {
  const width = asked > 0 ? asked : 1 / (Math.sqrt(Math.abs(a * d - b * c)) || 1);
  return {
    width,
    dashes: (dashes[dash] ?? []).map((length) => length * width),
    cap: cap === 'projecting' ? 'square' : cap === 'butt' ? 'butt' : 'round',
    join: join === 'bevel' || join === 'miter' ? join : 'round',
  };
}

export const families = {
  sans: "Arial, 'Liberation Sans', Helvetica, sans-serif",
  serif: "'Times New Roman', 'Liberation Serif', Times, serif",
  mono: "'Courier New', 'Liberation Mono', monospace",
};

export const familyOf = (text: Text): string => families[text[6]] ?? families.sans;

export function underlineOf([, , x, y, width, size, , , , , fill]: Text): Outline {
  return ['rectangle', x, y + 1.05 * size, width, Math.max(1, size / 14), 0, fill, false];
}
