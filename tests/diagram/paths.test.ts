// Boxes by their paths, and the settings that hold them.
import { expect, test } from 'vitest';
import { asSet } from '../../web/diagram/as-set.ts';
import { draw, layOut } from '../../web/diagram/index.ts';
import { Paths } from '../../web/diagram/paths.ts';
import { readSettings, settingsIn, writeSettings } from '../../web/diagram/settings.ts';
import type { Snapshot } from '../../web/engine/snapshot.ts';
import { examples } from '../gallery/examples.ts';
import { snapshotOf, start } from '../support/engine.ts';

const program = `
  (define-class (room name))
  (define-class (guest place) (instance-vars (bag (list (vector 'key (list 'coin)) 'map))))
  (define visitor (instantiate guest (instantiate room 'loft)))
  (define (make-till cash) (lambda (m) cash))
  (define till (make-till (list 'note)))
  (define v1.2 (list 'dotted))
  (define total 3)`;

const nodeAt = (snapshot: Snapshot, path: string) => {
  const id = new Paths(snapshot).idOf(path);
  return [...snapshot.nodes, ...snapshot.classes].find((node) => node.id === id);
};
const pairOf = (text: string) => ({ kind: 'pair', car: { text } });

test.each([
  ['visitor', { kind: 'object', label: 'guest' }],
  ['visitor.place', { kind: 'object', label: 'room' }],
  ['visitor.class', { kind: 'class', label: 'guest' }],
  ['room', { kind: 'class', label: 'room' }],
  ['visitor.bag.cdr', pairOf('map')],
  ['visitor.bag.1', pairOf('map')],
  ['visitor.bag.car.1', pairOf('coin')],
  ['till.frame', { kind: 'frame', label: 'make-till' }],
  ['till.cash', pairOf('note')],
  ['E1', { kind: 'frame', label: 'make-till' }],
  ['v1\\.2', pairOf('dotted')],
])('%s leads to its box', async (path, node) => {
  expect(nodeAt(await snapshotOf('berkeley', program), path)).toMatchObject(node);
});

test.each(examples)('in $name every box has a path that leads back to it', async (example) => {
  const { session } = await start(example.language, example.text);
  const { last } = await session.step({ to: 'end' });
  for (const belowTheLine of [false, true]) {
    const snapshot = { belowTheLine, keepFrames: true };
    const halfway = await session.step({ to: last >> 1 }, { snapshot });
    for (const taken of [await session.snapshot(snapshot), halfway.snapshot]) {
      const paths = new Paths(taken);
      const ids = [...taken.nodes, ...taken.classes].map(({ id }) => id);
      expect(ids.map((id) => paths.idOf(paths.pathOf(id)!))).toEqual(ids);
    }
  }
  await session.dispose();
});

test('a path outlasts an edit and the start of stepping, which change the ids', async () => {
  const before = await snapshotOf('berkeley', program);
  const { id } = nodeAt(before, 'visitor.bag.car.1')!;
  const path = new Paths(before).pathOf(id)!;
  const { session } = await start('berkeley', `(define first (list 1 2 3)) ${program}`);
  const after = nodeAt((await session.step({ to: 'end' })).snapshot, path);
  await session.dispose();
  expect(path).toBe('visitor.bag.car.1');
  expect(after).toMatchObject(pairOf('coin'));
  expect(after!.id).not.toBe(id);
});

test.each([
  ['a list', '(define xs (vector->list (make-vector 99 0)))'],
  ['a vector', '(define xs (make-vector 99 0))'],
])('the path of the more box of %s opens it, each time further', async (_, text) => {
  const unfold: string[] = [];
  for (const expected of ['xs.12', 'xs.24', 'xs.36']) {
    const snapshot = await snapshotOf('scheme', text, { unfold });
    unfold.push(new Paths(snapshot).pathOf(snapshot.omitted[0]!.id)!);
    expect(unfold.at(-1)).toBe(expected);
  }
  const far = await snapshotOf('scheme', text, { unfold: ['xs.70'] });
  expect(far.omitted.map(({ count }) => count)).toEqual([99 - 72]);
});

test("the diagram's own more boxes have names too", async () => {
  const text = Array.from({ length: 30 }, (_, i) => `(define (f${i}) ${i})`).join('');
  const snapshot = await snapshotOf('scheme', text);
  const fold = layOut(snapshot, { view: 'objects' }).figure.boxes.find((box) => box.opener)!;
  const unfold = [new Paths(snapshot).pathOf(fold.id)!];
  expect(unfold).toEqual(['@definitions']);
  const { svg } = draw(...asSet(snapshot, { view: 'objects', unfold }));
  expect(svg.match(/data-kind="procedure"/g)).toHaveLength(30);
});

test.each([
  [{ open: ['nobody'] }, 'open: there is no box called nobody'],
  [{ open: ['visitor.hat'] }, 'open: there is no box called visitor.hat'],
  [{ collapse: ['total'] }, 'collapse: total is a plain value, not a box'],
  [{ collapse: ['long.50'] }, 'collapse: long.50 is folded away; unfold it too'],
  [{ unfold: ['long.50'] }, 'unfold: long.50 is still folded away'],
  [{ unfold: ['@nothing'] }, 'unfold: there is no box called @nothing'],
  [{ open: ['ring.999999999999'] }, 'open: there is no box called ring.999999999999'],
  [{ variables: ['total', 'sum'] }, 'variables: there is no global variable called sum'],
])('%j is refused', async (settings, message) => {
  const more = `(define long (vector->list (make-vector 99 0)))
    (define ring (list 1 2)) (set-cdr! (cdr ring) ring)`;
  const snapshot = await snapshotOf('berkeley', program + more);
  expect(() => draw(...asSet(snapshot, { view: 'objects', ...settings }))).toThrow(message);
});

test('choosing variables in a whole snapshot gives what the engine gives', async () => {
  const variables = ['till', 'visitor'];
  const whole = await snapshotOf('berkeley', program);
  const part = await snapshotOf('berkeley', program, { roots: variables });
  const { text } = draw(...asSet(whole, { view: 'objects', variables }));
  expect(text).toBe(draw(...asSet(part, { view: 'objects' })).text);
  expect(text).not.toContain('dotted');
});

test('a link leaves out defaults, and paths to what has gone', async () => {
  expect(settingsIn({ detail: 'auto', open: [], keepFrames: false })).toEqual({});
  const paths = new Paths(await snapshotOf('berkeley', program));
  expect(paths.pruned({ open: ['gone'], collapse: ['till', 'gone.car'] })).toEqual({
    collapse: ['till'],
  });
});

test('attributes give back the settings that they were written from', () => {
  const settings = {
    detail: 'map' as const,
    variables: ['a b', 'c.d', 'e,f\\'],
    open: ['node\\ 3.next', 'point%'],
  };
  const attributes = writeSettings(settings);
  expect(readSettings((name) => attributes[name] as string | undefined)).toEqual(settings);
  expect(readSettings((name) => (name === 'open' ? ' a, b\nc ' : undefined))).toEqual({
    open: ['a', 'b', 'c'],
  });
});
