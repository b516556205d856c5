// After changing an example, run `npx vitest run tests/gallery -u` and read the changes in output/.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { reindent } from '../../web/editor/modes/indent.ts';
import { modeFor } from '../../web/editor/modes/index.ts';
import { engines } from '../support/engine.ts';
import { root } from '../support/paths.ts';
import { examples, play, transcriptOf } from './examples.ts';

const filesUnder = (folder: string) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).sort();

test('the gallery has every program under examples/, and each has one stored output', () => {
  const names = examples.map(({ name }) => name).sort();
  const isProgram = (name: string) => /^(?!notes).*\.(?:scm|rkt|lisp|eopl)$/.test(name);
  expect(filesUnder('examples').filter(isProgram)).toEqual(names);
  const stored = filesUnder('tests/gallery/output').filter((name) => name.endsWith('.txt'));
  expect(stored).toEqual(names.map((name) => `${name}.txt`));
});

test('it covers every language in at least 25 programs, with a game among them', () => {
  expect(examples.length).toBeGreaterThanOrEqual(25);
  expect(new Set(examples.map(({ language }) => language))).toEqual(
    new Set(engines.current().languages()),
  );
  expect(examples.filter(({ input }) => input.length > 0)).not.toEqual([]);
});

describe.each(examples)('$name', (example) => {
  const { name, language, title, description, text } = example;

  test('has a title of its own, and says what to look at', () => {
    expect(title).toMatch(/^\S.{1,58}[^.]$/);
    expect(
      examples.filter((other) => other.language === language && other.title === title),
    ).toHaveLength(1);
    expect(description).toMatch(/^\S.{40,}/);
  });

  test('is recognised when pasted, and when opened', () => {
    const detected = ['main', name].map((file) => engines.current().detectLanguage(file, text));
    expect(detected).toEqual([language, language]);
  });

  test('gives its stored output, and leaves something to draw', async () => {
    const { session, state, output } = await play(example);
    const { nodes } = await session.snapshot();
    await session.dispose();
    expect(state.status === 'failed' ? state.error.message : state.status).toBe('done');
    expect(output.filter(({ channel }) => channel === 'warning')).toEqual([]);
    expect(nodes.length).toBeGreaterThan(1);
    await expect(transcriptOf(output)).toMatchFileSnapshot(`output/${name}.txt`);
  });

  test('is indented as the editor would indent it', () => {
    const changes = reindent(text, modeFor(language).read(text), { from: 0, to: text.length });
    expect(changes.map(({ from }) => text.slice(from).split('\n', 1)[0])).toEqual([]);
  });
});

test.each(examples.filter(({ input }) => input.length > 0))(
  '$name ends cleanly without input',
  async (example) => {
    const { session, state } = await play({ ...example, input: [] });
    await session.dispose();
    expect(state.status).toBe('done');
  },
);
