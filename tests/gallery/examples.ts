import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readGallery } from '../../build-wasm/gallery.js';
import { LocalSession } from '../../web/engine/session.ts';
import type { Output } from '../../web/engine/types.ts';
import { engines } from '../support/engine.ts';
import { root } from '../support/paths.ts';

export interface Program {
  name: string;
  language: string;
  text: string;
  /** Typed a line at a time, as the program asks. */
  input: string[];
}

/** An example that reads input is given tests/gallery/input/FOLDER/FILE.txt. */
export const examples = readGallery().map((example) => {
  const path = join(root, 'tests/gallery/input', `${example.name}.txt`);
  const input = existsSync(path) ? readFileSync(path, 'utf8').trimEnd().split('\n') : [];
  return { ...example, input };
});

export async function play({ name, language, text, input }: Program, seed = 1) {
  const output: Output[] = [];
  const session = new LocalSession(engines, (item) => output.push(item));
  const project = { files: [{ name: basename(name), text }], language };
  let state = await session.run(project, { recording: { seed } });
  for (const line of [...input, null]) {
    if (state.status === 'needs-input') state = await session.input(line);
  }
  return { session, state, output };
}

/** The output as the page shows it, with what the program did not write marked. */
export function transcriptOf(output: Output[]): string {
  return output
    .map((item) => {
      if (item.channel === 'output') return item.text;
      const text = 'text' in item ? item.text.trimEnd() : JSON.stringify(item);
      return `[${item.channel}] ${text}\n`;
    })
    .join('');
}
