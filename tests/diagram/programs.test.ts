// Every picture of whole programs is clean.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { draw, views, type Diagram } from '../../web/diagram/index.ts';
import { LocalSession } from '../../web/engine/session.ts';
import { engines, snapshotOf, start } from '../support/engine.ts';
import { root } from '../support/paths.ts';
import { faultsIn, read } from './geometry.ts';

const examples = readdirSync(join(root, 'examples'), { recursive: true, encoding: 'utf8' }).filter(
  (path) => /\/\d\d-/.test(path),
);

const languageOf = (name: string, text: string) =>
  new LocalSession(engines, () => undefined).detectLanguage({ name, text });

test.each(examples)('%s in each view, above and below the line, and at steps', async (path) => {
  const text = readFileSync(join(root, 'examples', path), 'utf8');
  const { session } = await start(await languageOf(path, text), text);
  const { representations } = await session.snapshot();
  for (const representation of representations.length > 0 ? representations : ['']) {
    const snapshot = await session.snapshot({ belowTheLine: true, representation });
    expect(faultsIn(draw(snapshot, { view: 'objects' }).svg), 'below the line').toEqual([]);
  }
  const { last } = await session.step({ to: 'end' });
  const latest = new Map<string, Diagram>();
  for (const share of [0.2, 0.4, 0.6, 0.8, 1]) {
    const step = Math.ceil(share * last);
    const { snapshot } = await session.step({ to: step });
    for (const view of views) {
      const diagram = draw(snapshot, { view, previous: latest.get(view) });
      latest.set(view, diagram);
      const faults = faultsIn(diagram.svg, { lifelines: view === 'messages' });
      expect(faults, `${view} at step ${step}`).toEqual([]);
    }
  }
  await session.dispose();
});

test('in a crowd, objects go by their names, and the chosen one has all its arrows', async () => {
  const town = readFileSync(join(root, 'tests/diagram/town.scm'), 'utf8');
  const snapshot = await snapshotOf('berkeley', town);
  const crowd = draw(snapshot, { view: 'objects' });
  expect(faultsIn(crowd.svg)).toEqual([]);
  expect(crowd.figure.boxes.filter(({ kind }) => kind === 'object')).toHaveLength(60);
  expect(crowd.width / crowd.height).toBeGreaterThan(0.7);
  expect(crowd.width / crowd.height).toBeLessThan(2.2);

  const selected = crowd.figure.boxes.find(({ description }) =>
    /^[^:]*place1,/.test(description),
  )!.id;
  const chosen = draw(snapshot, { view: 'objects', selected, previous: crowd });
  expect(faultsIn(chosen.svg)).toEqual([]);
  const pointers = JSON.stringify(snapshot.nodes.slice(1)).split(`"ref":"${selected}"`).length - 1;
  expect(read(chosen.svg).arrows.filter(({ to }) => to === selected)).toHaveLength(pointers);
  expect(faultsIn(draw(snapshot, { view: 'classes' }).svg)).toEqual([]);
});
