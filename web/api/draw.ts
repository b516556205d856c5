import { asSet } from '../diagram/as-set.ts';
import { details } from '../diagram/detail.ts';
import { frameOf } from '../diagram/figure.ts';
import { figureOf, formats, writers } from '../diagram/formats.ts';
import { blanks, themes, views } from '../diagram/index.ts';
import { listSettings } from '../diagram/settings.ts';
import { bitmapsIn } from '../engine/image-files.ts';
import { thumbnailsOf } from '../picture/thumbnails.ts';
import type { Drawing, DrawOptions, Snapshot } from './types.ts';

function expectOneOf(kind: string, word: string, choices: readonly string[]): void {
  if (!choices.includes(word))
    throw new RangeError(`there is no ${kind} called ${word}; choose from ${choices.join(', ')}`);
}

export function draw(
  snapshot: Snapshot,
  options: DrawOptions & { format: 'tikz' },
): Drawing & { tikz: string };
export function draw(snapshot: Snapshot, options?: DrawOptions): Drawing;
export function draw(snapshot: Snapshot, options: DrawOptions = {}): Drawing {
  const { view = 'objects', theme = 'light', detail = 'full', size, keepFrames } = options;
  const { format = 'svg', blank } = options;
  if (snapshot?.version !== 1) throw new TypeError('draw takes a snapshot of version 1');
  expectOneOf('view', view, views);
  expectOneOf('theme', theme, themes);
  expectOneOf('detail', detail, details);
  expectOneOf('format', format, formats);
  if (blank !== undefined) expectOneOf('blank', blank, blanks);
  if (size !== undefined && ![size?.width, size?.height].every((n) => Number.isFinite(n) && n > 0))
    throw new RangeError('size takes a width and a height in pixels: { width: 800, height: 500 }');
  for (const name of listSettings) {
    const list: unknown = options[name] ?? [];
    if (!Array.isArray(list) || list.some((item) => typeof item !== 'string'))
      throw new TypeError(`${name} takes an array of strings`);
  }
  if (view === 'messages' && !snapshot.trace)
    throw new RangeError("the messages view needs a snapshot from step, such as step('end')");
  if (keepFrames && snapshot.omittedFrames === undefined)
    throw new RangeError('keepFrames needs a snapshot from step that was taken with keepFrames');
  const { figure } = figureOf(...asSet(snapshot, { ...options, view, detail }), blank);
  const { width, height } = frameOf(figure);
  const files = Object.entries(options.files ?? {}).map(([name, text]) => ({ name, text }));
  const thumbnails = thumbnailsOf(snapshot, bitmapsIn(files));
  const drawing = { svg: writers.svg(figure, theme, thumbnails), width, height, text: figure.text };
  return format === 'tikz' ? { ...drawing, tikz: writers.tikz(figure, theme) } : drawing;
}
