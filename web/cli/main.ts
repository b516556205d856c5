import { isMainThread } from 'node:worker_threads';
import manifest from '../../package.json' with { type: 'json' };
import { check } from './check/index.ts';
import { serveMarks } from './check/threads.ts';
import { UsageError, type Command } from './command.ts';
import { draw } from './draw.ts';
import { link } from './link.ts';
import { repl } from './repl.ts';
import { run } from './run.ts';
import { serve } from './serve.ts';
import { snapshot } from './snapshot.ts';
import { write } from './stdio.ts';
import { test } from './test.ts';

const commands = new Map<string, Command>(
  Object.entries({ run, test, repl, draw, snapshot, link, check, serve }),
);

const describe = ({ usage, summary }: Command): string => `  consbox ${usage}\n      ${summary}\n`;

async function main([name = '', ...words]: string[]): Promise<number> {
  const command = commands.get(name);
  const usage = `Usage:\n${(command ? [command] : [...commands.values()]).map(describe).join('')}`;
  if (
    name === '--version' ||
    name === 'help' ||
    [name, ...words].some((word) => word === '--help' || word === '-h')
  ) {
    write(1, name === '--version' ? `${manifest.version}\n` : usage);
    return 0;
  }
  try {
    if (!command)
      throw new UsageError(name ? `there is no command called ${name}` : 'a command is needed');
    return await command.run(words);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    write(2, `consbox: ${error.message}\n${usage}`);
    return 2;
  }
}

if (isMainThread) process.exitCode = await main(process.argv.slice(2));
else serveMarks();
