import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { engines } from '../support/engine.ts';
import { root } from '../support/paths.ts';
import { layoutMilliseconds } from './layout.ts';
import { median, mustRun, repeat, report } from './measure.ts';

export async function startup() {
  const engine = engines.current();
  for (const language of engine.languages()) {
    const folder = join(root, 'examples', language);
    const example = readFileSync(join(folder, readdirSync(folder).sort()[0]!), 'utf8');
    const time = async (text: string) =>
      median(await repeat(41, () => mustRun(language, text, engine)));
    report(`${language}: a fresh interpreter`, await time('0'));
    report(`${language}: that, and its first gallery example`, await time(example));
  }
}

export function layout() {
  report('200 boxes, from snapshot to SVG', layoutMilliseconds());
}
