import { execFile } from 'node:child_process';
import { cli } from './paths.ts';

export interface Finished {
  stdout: string;
  stderr: string;
  status: number | string;
}

export function execute(command: string[], { cwd = '.', input = '' } = {}): Promise<Finished> {
  return new Promise((resolve) => {
    const options = { cwd, maxBuffer: 2 ** 28, timeout: 100_000 };
    const child = execFile(command[0]!, command.slice(1), options, (error, stdout, stderr) =>
      resolve({ stdout, stderr, status: error ? (error.signal ?? error.code!) : 0 }),
    );
    child.stdin!.on('error', () => undefined).end(input);
  });
}

export const consbox = (words: string[], options = {}) =>
  execute([process.execPath, cli, ...words], options);
