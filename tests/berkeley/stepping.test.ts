import { expect, test } from 'vitest';
import type { Send, Snapshot } from '../../web/engine/snapshot.ts';
import { start } from '../support/engine.ts';
import { globalId, nodeOf, rows } from './reading.ts';

const classes = `
(define-class (tool) (method (use n) n))
(define-class (saw) (parent (tool)))
(define-class (file grit) (parent (tool)) (method (smooth n) (usual 'use n)))
(define-class (knife) (parent (saw) (file 3)))
(define-class (magic) (parent (tool)) (initialize 'ready) (default-method args))
(define k (instantiate knife))`;

/** The snapshot at every step of `program`, which follows the classes. */
async function stepsOf(program: string, belowTheLine = false) {
  const { session } = await start('berkeley', `${classes}\n${program}`);
  const snapshots: Snapshot[] = [];
  for (let to = 1; ; to++) {
    const { snapshot } = await session.step({ to }, { belowTheLine, snapshot: { belowTheLine } });
    if (!snapshot.trace?.step) break;
    snapshots.push(snapshot);
  }
  await session.dispose();
  const sentences = snapshots.map(({ trace }) => trace!.step!.sentence);
  const first = sentences.findIndex((sentence) => sentence.startsWith('Defines k')) + 1;
  return { snapshots: snapshots.slice(first), sentences: sentences.slice(first), all: sentences };
}

const summary = ({ kind, message, lookup }: Send) =>
  `${kind} ${message}: ${lookup.map(({ label, outcome }) => `${label} ${outcome}`).join(', ')}`;

async function sendsOf(program: string) {
  const { snapshots } = await stepsOf(program);
  return snapshots.at(-1)!.trace!.sends;
}

test('a send through a diamond reports each class that it tried', async () => {
  const sends = await sendsOf("(ask k 'smooth 2)");
  expect(sends.map(summary)).toEqual([
    'ask smooth: knife missing, saw missing, tool missing, file found',
    'usual use: tool found',
  ]);
  expect(sends[1]).toMatchObject({ self: 'k', within: sends[0]!.step, result: '2' });
});

test.each([
  ["(ask k 'grit)", ['ask grit: knife missing, saw missing, tool missing, file found']],
  ["(ask saw 'class-name)", ['ask class-name: saw found']],
  [
    "(ask k 'fly)",
    ['ask fly: knife missing, saw missing, tool missing, file missing, tool missing'],
  ],
  [
    "(ask (instantiate magic) 'fly)",
    ['instantiate initialize: magic found', 'ask fly: magic missing, tool missing, magic default'],
  ],
  ["(ask (lambda (message) list) 'any 1 2 3 4)", ['ask any: ']],
])('the look-up for %s', async (program, expected) => {
  expect((await sendsOf(program)).map(summary)).toEqual(expected);
});

test("above the line every step is in the program's own words", async () => {
  const { all, snapshots } = await stepsOf("(ask k 'smooth 2)");
  expect(all.slice(5).map((sentence) => sentence.split(/[ ,]/, 3).join(' '))).toEqual([
    '(instantiate knife) gives',
    'Defines k as',
    'Sends smooth with',
    'Calls smooth with',
    'Sends use with',
    'Calls use with',
    'Returns 2 from',
    'The message use',
    'Returns 2 from',
    'The message smooth',
  ]);
  const inUse = snapshots[3]!;
  const frames = inUse.stack.map((id) => nodeOf(inUse, 'frame', id));
  const k = globalId(inUse, 'k');
  expect(frames.map(({ label, parent }) => [label, parent])).toEqual([
    ['smooth', k],
    ['use', k],
  ]);
});

test("a default-method's frame holds message and args", async () => {
  const { snapshots, sentences } = await stepsOf("(ask (instantiate magic) 'fly)");
  const snapshot = snapshots[sentences.indexOf('Returns () from default-method.')]!;
  const { bindings } = nodeOf(snapshot, 'frame', snapshot.stack.at(-1));
  expect(rows(snapshot, bindings)).toEqual(['args=()', 'message=fly']);
});

test('below the line the dispatch procedures have steps too', async () => {
  const { all, sentences } = await stepsOf("(ask k 'use 1)", true);
  expect(sentences.filter((each) => each === 'Calls dispatch with message = use.')).toHaveLength(3);
  expect(all.filter((each) => each.startsWith('Sets self'))).toHaveLength(5);
});
