import { writeFileSync } from 'node:fs';
import * as diagram from '../diagram/index.ts';
import { oneOf, parseWords, UsageError, type Command } from './command.ts';
import { stateOf, stateOptions } from './snapshot.ts';
import { write } from './stdio.ts';

const options = {
  ...stateOptions,
  view: { type: 'string', default: 'objects' },
  theme: { type: 'string', default: 'light' },
  output: { type: 'string', short: 'o' },
} as const;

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
    `draw [--lang L] [--view ${diagram.views.join('|')}] [--below-the-line] [--representation R] ` +
    `[--step N] [--theme ${diagram.themes.join('|')}] [-o FILE] FILE`,
  summary: "draw the program's state as SVG",
  run(words) {
    const { values, positionals } = parseWords(words, options, { least: 1, most: 1 });
    const view = oneOf('--view', values.view, diagram.views);
    const theme = oneOf('--theme', values.theme, diagram.themes);
    const { snapshot, status } = stateOf(positionals.join(), values, view === 'messages');
    const { svg } = diagram.draw(snapshot, { view, theme });
    if (values.output === undefined) write(1, svg);
    else save(values.output, svg);
    return status;
  },
};
