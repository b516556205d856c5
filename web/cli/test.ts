import { newRecording } from '../engine/run.ts';
import { parseWords, readSource, type Command } from './command.ts';
import { write } from './stdio.ts';
import { exitStatus, Terminal } from './terminal.ts';

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export const test: Command = {
  usage: 'test [--lang L] FILE...',
  summary: 'run each file on its own, then its test submodule, and count the checks that fail',
  run(words) {
    const options = { lang: { type: 'string' } } as const;
    const { values, positionals } = parseWords(words, options, { least: 1, most: Infinity });
    const files = positionals.map(readSource);
    const total = { run: 0, failed: 0, stopped: 0 };
    for (const file of files) {
      const terminal = new Terminal([file], {
        language: values.lang,
        stableIds: false,
        seed: newRecording().seed,
        submodules: 'test',
      });
      if (files.length > 1) write(1, `Testing ${file.name}\n`);
      if (exitStatus(terminal.evaluate(file)) !== 0) total.stopped++;
      terminal.freshLine();
      const { run, failed } = terminal.interpreter.testCounts();
      total.run += run;
      total.failed += failed;
    }
    if (total.failed > 0) write(2, `${total.failed}/${total.run} test failures\n`);
    else write(1, total.run > 0 ? `${counted(total.run, 'test')} passed\n` : 'No tests were run\n');
    if (total.stopped > 0) write(2, `${counted(total.stopped, 'file')} stopped with an error\n`);
    return total.failed + total.stopped > 0 ? 1 : 0;
  },
};
