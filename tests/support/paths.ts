import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const cli = join(root, 'dist/cli.js');
/** CONSBOX_NATIVE names another folder under build/, such as `sanitized`. */
export const native = join(
  root,
  'build',
  process.env.CONSBOX_NATIVE ?? 'native',
  'tests/consbox-native',
);
