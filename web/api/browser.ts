// The package's entry point in a browser. Each Consbox runs its program in a worker.
import { startEngine } from '../engine/browser.ts';
import { wrapSession } from './consbox.ts';
import type { Consbox, ConsboxOptions } from './types.ts';

export { draw } from './draw.ts';

export async function createConsbox(options: ConsboxOptions = {}): Promise<Consbox> {
  const worker = await startEngine();
  return wrapSession(
    (onOutput) => worker.openSession((batch) => batch.forEach((output) => onOutput(output))),
    options,
  );
}
