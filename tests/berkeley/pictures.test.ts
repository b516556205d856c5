import { describe, expect, test } from 'vitest';
import type { Snapshot } from '../../web/engine/snapshot.ts';
import { snapshotOf } from '../support/engine.ts';
import { globalId, idIn, labelOf, nodeOf, rows } from './reading.ts';

const program = `
(define-class (clock hour)
  (class-vars (sold 0))
  (initialize (set! sold (+ sold 1)))
  (method (tick) (set! hour (+ hour 1)))
  (method (reader) (lambda () hour)))
(define-class (alarm) (parent (clock 6)) (method (tick . times) 'ring) (method (hour) 'early))
(define-class (radio band) (parent (clock 12)) (instance-vars (band 'fm) (scan (lambda () band))))
(define-class (bedside) (parent (alarm) (radio 'am)) (default-method 'snooze))
(define b (instantiate bedside))
(define read-hour (ask b 'reader))`;

const cardOf = (snapshot: Snapshot, name: string) =>
  nodeOf(snapshot, 'object', globalId(snapshot, name)).parts.map((part) => [
    part.label,
    ...rows(snapshot, part.bindings),
  ]);
const classOf = ({ classes }: Snapshot, name: string) =>
  classes.find(({ label }) => label === name)!;
const above = (text: string) => snapshotOf('berkeley', text);

describe('above the line', () => {
  test('an object is one card, with a part for each path to an ancestor', async () => {
    const snapshot = await above(program);
    expect(cardOf(snapshot, 'b')).toEqual([
      ['bedside'],
      ['alarm'],
      ['clock', 'hour=6'],
      ['radio', 'band=am shadowed', 'band=fm', 'scan=<scan>'],
      ['clock', 'hour=12'],
    ]);
    expect(snapshot.nodes.filter(({ kind }) => kind === 'object')).toHaveLength(1);
    expect(rows(snapshot, classOf(snapshot, 'clock').bindings)).toEqual(['sold=2']);
  });

  test('procedures made inside a part lead to the whole object', async () => {
    const snapshot = await above(program);
    const b = globalId(snapshot, 'b');
    const reader = nodeOf(snapshot, 'procedure', globalId(snapshot, 'read-hour'));
    expect(nodeOf(snapshot, 'frame', reader.frame)).toMatchObject({ label: 'reader', parent: b });
    const scan = idIn(nodeOf(snapshot, 'object', b).parts[3]!.bindings, 'scan');
    expect(nodeOf(snapshot, 'procedure', scan).frame).toBe(b);
  });

  test('a class lists its members and its look-up order', async () => {
    const snapshot = await above(program);
    const labels = (ids: string[]) => ids.map((id) => labelOf(snapshot, id));
    const bedside = classOf(snapshot, 'bedside');
    expect(labels(bedside.parents)).toEqual(['alarm', 'radio']);
    expect(labels(bedside.lookupOrder)).toEqual(['bedside', 'alarm', 'clock', 'radio', 'clock']);
    expect(bedside.methods).toMatchObject([{ name: 'default-method' }]);
    expect(classOf(snapshot, 'alarm').methods).toMatchObject([
      { name: 'tick', parameters: '. times', marks: ['override'], source: { line: 7 } },
      { name: 'hour', parameters: '', marks: ['override'] },
    ]);
    expect(classOf(snapshot, 'clock').fields).toMatchObject([{ name: 'hour' }]);
  });

  test('parents are found by name, and an old instance keeps its old class', async () => {
    const snapshot = await above(`${program} (define-class (clock hour minute))`);
    const current = globalId(snapshot, 'clock');
    expect(classOf(snapshot, 'alarm').parents).toEqual([current]);
    const part = nodeOf(snapshot, 'object', globalId(snapshot, 'b')).parts[2]!;
    expect(labelOf(snapshot, part.class)).toBe('clock');
    expect(part.class).not.toBe(current);
  });

  test('a hierarchy may be circular or incomplete', async () => {
    const snapshot = await above(
      '(define-class (hen) (parent (egg) (fox))) (define-class (egg) (parent (hen) (hen)))',
    );
    expect(classOf(snapshot, 'hen').parents).toEqual([globalId(snapshot, 'egg')]);
    expect(classOf(snapshot, 'hen').lookupOrder.length).toBeLessThanOrEqual(100);
  });

  test('a card points to a parent that is an ordinary procedure', async () => {
    const snapshot = await above(`${program}
      (eval (show-class 'clock))
      (define plain (instantiate clock 1))
      (define a (instantiate alarm))`);
    expect(cardOf(snapshot, 'a')).toEqual([['alarm', 'my-clock=<dispatch>']]);
    const { frame } = nodeOf(snapshot, 'procedure', globalId(snapshot, 'plain'));
    expect(rows(snapshot, nodeOf(snapshot, 'frame', frame).bindings)).toContain('self=<dispatch>');
  });

  test('a part that the program holds by itself is marked', async () => {
    const snapshot = await above(`${program}
      (define-class (open) (parent (clock 3)) (method (inside) my-clock))
      (define part (ask (instantiate open) 'inside))`);
    expect(nodeOf(snapshot, 'object', globalId(snapshot, 'part')).marks).toEqual(['part']);
  });
});

test('below the line there are only dispatch procedures and their frames', async () => {
  const snapshot = await snapshotOf('berkeley', program, { belowTheLine: true });
  const frameOf = (id: string) =>
    nodeOf(snapshot, 'frame', nodeOf(snapshot, 'procedure', id).frame);
  const b = globalId(snapshot, 'b');
  expect(nodeOf(snapshot, 'procedure', b)).toMatchObject({ parameters: 'message', text: '' });
  expect(frameOf(b).bindings.map(({ name }) => name)).toEqual([
    'self',
    'my-alarm',
    'my-radio',
    'dispatch',
  ]);

  const clock = frameOf(idIn(frameOf(idIn(frameOf(b).bindings, 'my-alarm')).bindings, 'my-clock'));
  expect(idIn(clock.bindings, 'self')).toBe(b);
  const parameters = nodeOf(snapshot, 'frame', clock.parent);
  expect(rows(snapshot, parameters.bindings)).toEqual(['hour=6']);
  const shared = frameOf(globalId(snapshot, 'clock'));
  expect(parameters.parent).toBe(shared.id);
  expect(rows(snapshot, shared.bindings)).toEqual(['sold=2']);
  expect(snapshot.nodes.some(({ kind }) => kind === 'object')).toBe(false);
});
