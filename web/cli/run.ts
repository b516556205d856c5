import { newRecording } from '../engine/run.ts';
import { parseWords, readSource, type Command } from './command.ts';
import { exitStatus, Terminal } from './terminal.ts';

export const run: Command = {
  usage: 'run [--lang L] [--echo] FILE...',
  summary: "run the files in order; standard input is the program's input",
  run(words) {
    const options = {
      lang: { type: 'string' },
      echo: { type: 'boolean', default: false },
    } as const;
    const { values, positionals } = parseWords(words, options, { least: 1, most: Infinity });
    const files = positionals.map(readSource);
    const { seed } = newRecording();
    const terminal = new Terminal(files, {
      language: values.lang,
      echo: values.echo,
      stableIds: false,
      seed,
      submodules: 'main',
    });
    for (const file of files) {
      const progress = terminal.evaluate(file);
      if (progress.status !== 'done') return exitStatus(progress);
    }
    return 0;
  },
};
