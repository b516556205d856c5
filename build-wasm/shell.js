// Running other programs from the build scripts.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** A failure that the person building can mend; it is reported without a stack trace. */
export class BuildError extends Error {}

/**
 * Runs a command in the project's root, with its output on our standard error.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options = {}) {
  const result = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (result.status !== 0) {
    const reason = result.error?.message ?? `status ${result.status ?? result.signal}`;
    throw new BuildError(`${command} ${args.slice(0, 3).join(' ')} failed (${reason})`);
  }
}

/** @param {string} command */
export function isOnPath(command) {
  return (process.env.PATH ?? '').split(delimiter).some((dir) => existsSync(join(dir, command)));
}
