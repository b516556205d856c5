// The text form of a picture, for screen readers.
import { counted, cut, listed } from '../diagram/text.ts';
import type { Mark } from './flatten.ts';
import type { Colour, Outline, Picture } from './model.ts';
import { paintOf } from './paint.ts';

const mostPlaced = 12;
const mostKinds = 8;

/** Each name holds up to this hue, in degrees. */
const hues = Object.entries({
  ...{ red: 15, orange: 45, yellow: 70, green: 165 },
  ...{ cyan: 190, blue: 260, purple: 310, pink: 345 },
});

function colourName(colour: Colour): string {
  if (colour === false || (colour & 0xff) === 0) return 'invisible';
  const [red = 0, green = 0, blue = 0] = [24, 16, 8].map((shift) => (colour >>> shift) & 0xff);
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  if (most - least < 30) return most < 60 ? 'black' : least > 225 ? 'white' : 'grey';
  const turn = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  const hue = ((turn * 180) / Math.PI + 360) % 360;
  const name = hues.find(([, end]) => hue < end)?.[0] ?? 'red';
  if (name === 'orange' && most < 180) return 'brown';
  return name === 'red' && least > 150 ? 'pink' : name;
}

function nounOf(outline: Outline): string {
  if (outline[0] === 'ellipse') return outline[3] === outline[4] ? 'circle' : 'ellipse';
  if (outline[0] === 'rectangle') return outline[3] === outline[4] ? 'square' : 'rectangle';
  const commands = outline[1].filter((part) => typeof part === 'string').join('');
  if (commands.includes('C')) return commands.endsWith('Z') ? 'curved shape' : 'curve';
  if (!commands.endsWith('Z')) return 'line';
  return commands === 'MLLZ' ? 'triangle' : 'polygon';
}

function kindOf({ shape }: Mark): string {
  if (shape[0] === 'text') return `text “${cut(shape[1], 80)}”`;
  if (shape[0] === 'masked') return shape[3].slice(-1).map(kindOf)[0] ?? 'invisible';
  if (shape[0] === 'bitmap') return `image ${cut(shape[1], 40)}`;
  const { fill, pen } = paintOf(shape);
  const noun = nounOf(shape);
  if (fill !== false) return `${colourName(fill)} ${noun}`;
  return `${colourName(pen && pen[1])} ${noun}${/line|curve$/.test(noun) ? '' : ' outline'}`;
}

function centreOf({ shape }: Mark): number[] {
  if (shape[0] === 'ellipse') return [shape[1], shape[2]];
  if (shape[0] === 'rectangle') return [shape[1] + shape[3] / 2, shape[2] + shape[4] / 2];
  if (shape[0] === 'text') return [shape[2] + shape[4] / 2, shape[3] + 0.6 * shape[5]];
  if (shape[0] === 'masked') return [shape[1] / 2, shape[2] / 2];
  if (shape[0] === 'bitmap') return [shape[2] / 2, shape[3] / 2];
  const numbers = shape[1].filter((part) => typeof part === 'number');
  const sum = (axis: number): number =>
    numbers.reduce((total, number, i) => total + (i % 2 === axis ? number : 0), 0);
  return [0, 1].map((axis) => (2 * sum(axis)) / (numbers.length || 1));
}

function placed(mark: Mark): string {
  const [[x = 0, y = 0], [a, b, c, d, e, f]] = [centreOf(mark), mark.matrix];
  return `${kindOf(mark)} at ${Math.round(a * x + c * y + e)}, ${Math.round(b * x + d * y + f)}`;
}

/** Words come first, and then the kinds of which there are most. */
function tallied(marks: Mark[]): string {
  const counts = new Map<string, number>();
  for (const kind of marks.map(kindOf)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const weight = ([kind, count]: [string, number]): number =>
    kind.startsWith('text') ? marks.length : count;
  const kinds = [...counts].sort((a, b) => weight(b) - weight(a));
  const others = kinds.splice(mostKinds).reduce((total, [, count]) => total + count, 0);
  const phrases = kinds.map(([kind, count]) => {
    if (!/^(text|image) /.test(kind)) return counted(count, kind);
    return count > 1 ? `${kind} ${count} times` : kind;
  });
  return listed([...phrases, ...(others > 0 ? [counted(others, 'other shape')] : [])]);
}

export function describe([, width, height]: Picture, marks: Mark[]): string {
  const size = `A picture, ${Math.round(width)} by ${Math.round(height)}`;
  const seen = marks.filter((mark) => !kindOf(mark).startsWith('invisible'));
  if (seen.length === 0) return `${size}, with nothing on it.`;
  if (seen.length > mostPlaced) return `${size}, with ${tallied(seen)}.`;
  return `${size}. From the front: ${seen.reverse().map(placed).join('; ')}.`;
}
