import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { asSet, problemsIn } from '../diagram/as-set.ts';
import { figureOf, formats, writers, type Format } from '../diagram/formats.ts';
import type { Size } from '../diagram/geometry.ts';
import * as diagram from '../diagram/index.ts';
import { requestOf, type Settings } from '../diagram/settings.ts';
import { thumbnailsOf } from '../picture/thumbnails.ts';
import { bitmapOnDisk } from './bitmaps.ts';
import { oneOf, parseWords, UsageError, type Command } from './command.ts';
import { latestPicture } from './picture.ts';
import { settingOptions, settingsOf, settingsUsage } from './settings.ts';
import { stateOf, stateOptions } from './snapshot.ts';
import { write } from './stdio.ts';

const options = {
  ...stateOptions,
  ...settingOptions,
  size: { type: 'string' },
  view: { type: 'string', default: 'objects' },
  theme: { type: 'string', default: 'light' },
  blank: { type: 'string' },
  format: { type: 'string' },
  output: { type: 'string', short: 'o' },
} as const;

const views = [...diagram.views, 'picture'] as const;
const pictureOptions = ['--lang', '--view', '--step', '--ticks', '--output', '--format'];

function sizeOf(text: string): Size {
  const [, width, height] = /^([1-9]\d{0,4})[x×]([1-9]\d{0,4})$/i.exec(text) ?? [];
  if (width) return { width: Number(width), height: Number(height) };
  throw new UsageError(`--size takes a width and a height in pixels, such as 800x500, not ${text}`);
}

const formatsByEnding: Record<string, Format> = { '.svg': 'svg', '.tex': 'tikz', '.tikz': 'tikz' };

const warn = (message: string): void => write(2, `consbox: warning: ${message}\n`);

/** A name with another ending gets SVG all the same, since scripts may count on that. */
function formatFor(path = ''): Format {
  const ending = extname(path).toLowerCase();
  const format = formatsByEnding[ending];
  if (ending && !format)
    warn(
      `draw has no ${ending} format, so ${path} will hold SVG; the formats are SVG (.svg) and TikZ (.tex)`,
    );
  return format ?? 'svg';
}

function save(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason =
      code === 'ENOENT'
        ? 'there is no such folder'
        : code === 'EISDIR'
          ? 'it is a folder'
          : message;
    throw new UsageError(`cannot write ${path}: ${reason}`);
  }
}

export const draw: Command = {
  usage:
    `draw [--lang L] [--view ${views.join('|')}] [--below-the-line] [--representation R] ` +
    `[--step N] [--ticks N] [--size WxH] ${settingsUsage} ` +
    `[--theme ${diagram.themes.join('|')}] [--blank ${diagram.blanks.join('|')}] ` +
    `[--format ${formats.join('|')}] [-o FILE] FILE`,
  summary: "draw the program's state as SVG, or as TikZ if the output ends in .tex",
  run(words) {
    const { values, positionals } = parseWords(words, options, { least: 1, most: 1 });
    const view = oneOf('--view', values.view, views);
    const theme = oneOf('--theme', values.theme, diagram.themes);
    const blank =
      values.blank === undefined ? undefined : oneOf('--blank', values.blank, diagram.blanks);
    const format =
      values.format === undefined
        ? formatFor(values.output)
        : oneOf('--format', values.format, formats);
    const finish = (text: string): void =>
      values.output === undefined ? write(1, text) : save(values.output, text);
    if (view === 'picture') {
      const stray = words.find(
        (word) => word.startsWith('--') && !pictureOptions.includes(word.replace(/=.*/s, '')),
      );
      if (stray) throw new UsageError(`${stray} is for diagrams, not for --view picture`);
      if (format !== 'svg') throw new UsageError('the picture is only written as SVG');
      const { terminal, status } = stateOf(positionals.join(), values, false, { maxNodes: 0 });
      finish(latestPicture(terminal));
      return status;
    }
    const size = values.size === undefined ? undefined : sizeOf(values.size);
    const settings: Settings = { detail: 'full', ...settingsOf(values) };
    const request = requestOf(settings);
    const traced = view === 'messages' || request.keepFrames;
    const { snapshot, status } = stateOf(positionals.join(), values, traced, request);
    const order = { ...settings, view, size };
    const [problem] = problemsIn(snapshot, order);
    if (problem) throw new UsageError(`--${problem.setting}: ${problem.reason}`);
    const { figure, warning } = figureOf(...asSet(snapshot, order), blank);
    if (warning) warn(warning);
    finish(writers[format](figure, theme, thumbnailsOf(snapshot, bitmapOnDisk)));
    return status;
  },
};
