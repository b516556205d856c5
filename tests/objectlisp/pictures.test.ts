import { expect, test } from 'vitest';
import type { Datum, Snapshot } from '../../web/engine/snapshot.ts';
import { snapshotOf, start, textOf } from '../support/engine.ts';

const diamond = `
  (setq vehicle (make-obj))
  (defkind car-like vehicle)
  (defkind boat-like vehicle)
  (defkind amphibian car-like boat-like)
  (ask vehicle (have 'wheels 0 'owner 'nobody))
  (definstancevars car-like (wheels 4))
  (defobfun (move vehicle) (distance &optional (speed 1)) (shadowed-move distance))
  (defobfun (move boat-like) (distance) (shadowed-move distance))
  (setq duck (oneof amphibian))
  (defun duck () duck)
  (ask duck (move 3))`;

const labelsIn = (snapshot: Snapshot) => {
  const boxes = [...snapshot.classes, ...snapshot.nodes.filter((node) => node.kind !== 'pair')];
  return (ids: string[]) => ids.map((id) => boxes.find((box) => box.id === id)?.label);
};

async function stepsOf(program: string) {
  const { session } = await start('objectlisp', program);
  const steps = [];
  for (;;) {
    const step = (await session.step({ to: steps.length + 1 })).snapshot.trace?.step;
    if (!step) break;
    steps.push(step);
  }
  await session.dispose();
  return steps;
}

test('objects that others inherit from are classes, with their bindings marked', async () => {
  const snapshot = await snapshotOf('objectlisp', diamond);
  const labels = labelsIn(snapshot);
  const [vehicle, carLike, boatLike, amphibian] = snapshot.classes;
  expect(vehicle).toMatchObject({
    label: 'VEHICLE',
    bindings: [{ name: 'WHEELS', marks: ['shadowed'] }, { name: 'OWNER' }],
    methods: [{ name: 'MOVE', parameters: 'DISTANCE &OPTIONAL SPEED', marks: ['shadowed'] }],
  });
  expect(vehicle?.bindings[1]?.marks).toBeUndefined();
  expect(carLike?.fields).toMatchObject([{ name: 'WHEELS' }]);
  expect(boatLike?.methods).toMatchObject([{ name: 'MOVE', marks: ['override'] }]);
  expect(labels(amphibian?.parents ?? [])).toEqual(['CAR-LIKE', 'BOAT-LIKE']);

  const duck = snapshot.nodes.find((node) => node.kind === 'object');
  expect(duck?.parts[0]?.bindings).toEqual([
    { name: 'WHEELS', value: { type: 'number', text: '4' }, marks: ['override'] },
  ]);
  expect(labels(duck?.lookupOrder ?? []).join(' ')).toBe(
    'DUCK AMPHIBIAN CAR-LIKE BOAT-LIKE VEHICLE',
  );
});

test('the global frame has both namespaces, and nothing of the library', async () => {
  const [global] = (await snapshotOf('objectlisp', diamond)).nodes;
  expect(global).toMatchObject({
    bindings: ['VEHICLE', 'CAR-LIKE', 'BOAT-LIKE', 'AMPHIBIAN', 'DUCK', "#'DUCK"].map((name) => ({
      name,
    })),
  });
});

test('below the line an object is a list of frames, which shares its tail', async () => {
  const { nodes } = await snapshotOf('objectlisp', diamond, { belowTheLine: true });
  const at = (datum?: Datum) =>
    nodes.find((node) => datum && 'ref' in datum && node.id === datum.ref);
  const pairsOf = (label: string) => {
    const object = nodes.find((node) => node.kind === 'record' && node.label === label);
    const pairs = [];
    let rest = at(object?.kind === 'record' ? object.bindings[0]?.value : undefined);
    for (; rest?.kind === 'pair'; rest = at(rest.cdr)) pairs.push(rest);
    return pairs;
  };
  expect(pairsOf('AMPHIBIAN').map((pair) => at(pair.car))).toMatchObject([
    { label: 'frame of AMPHIBIAN' },
    { label: 'frame of CAR-LIKE' },
    { label: 'frame of BOAT-LIKE', bindings: [{ name: 'CLASS-NAME' }, { name: "#'MOVE" }] },
    { label: 'frame of VEHICLE' },
  ]);
  expect(pairsOf('DUCK').slice(1)).toEqual(pairsOf('AMPHIBIAN'));
});

test('a snapshot does not call print-self', async () => {
  const program = `(setq calls 0 thing (make-obj))
                   (defobfun (print-self thing) () (incf calls))
                   (setq things (list thing))`;
  const { session, output } = await start('objectlisp', program, { echo: false });
  await session.snapshot();
  await session.enter('(prin1 calls)');
  expect(textOf(output)).toBe('0');
  await session.dispose();
});

test('a long chain of prototypes keeps to the budget', async () => {
  const program = '(setq tip (make-obj)) (dotimes (i 5000) (setq tip (kindof tip)))';
  const snapshot = await snapshotOf('objectlisp', program, { maxNodes: 50 });
  expect(snapshot.nodes.length + snapshot.classes.length).toBeLessThan(100);
});

test('each send lists the frames that it tried', async () => {
  const sends = (await stepsOf(diamond)).filter((step) => step.kind === 'send');
  expect(
    sends.map(({ send }) => [
      `${send?.kind} ${send?.message} ${send?.self}`,
      ...(send?.lookup.map(({ label, outcome }) => `${label} ${outcome}`) ?? []),
    ]),
  ).toEqual([
    ['ask MOVE DUCK', 'DUCK missing', 'AMPHIBIAN missing', 'CAR-LIKE missing', 'BOAT-LIKE found'],
    ['shadowed MOVE DUCK', 'VEHICLE found'],
    ['shadowed MOVE DUCK', 'the global object missing'],
  ]);
});

test('a call that nothing answers is a step before it is an error', async () => {
  const steps = await stepsOf('(setq mute (make-obj)) (ask mute (speak))');
  expect(steps.at(-1)?.send?.lookup.map(({ outcome }) => outcome)).toEqual(['missing', 'missing']);
});

test('the steps are the program’s own, and each has a place', async () => {
  const steps = await stepsOf(`
    (defun total (items &key (start 0))
      (dolist (item items) (incf start item)))
    (let ((row (list 5)))
      (setf (car row) 6)
      (total row)
      (have 'kept row))`);
  expect(steps.map((step) => `${step.location?.line} ${step.kind}`)).toEqual([
    '2 define',
    '4 result',
    '4 bind',
    '5 mutation',
    '6 call',
    '3 bind',
    '3 assign',
    '3 return',
    '7 mutation',
  ]);
});
