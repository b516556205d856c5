import { expect, test } from 'vitest';
import type { Binding, Datum, Snapshot, Step } from '../../web/engine/snapshot.ts';
import { snapshotOf, start } from '../support/engine.ts';

const classes = `class base extends object
  field size
  field age
  method initialize(n) set size = n
  method grow(by) set size = +(size, by)
  method reader() proc () size
class plain extends base
class shell extends plain
  field size
  method grow(by) super grow(-(by, 1))
`;
const program = `${classes} let s = new shell(5) in let read = send s reader() in send s grow(3)`;

const nodeOf = ({ nodes }: Snapshot, id?: string) => nodes.find((node) => node.id === id)!;

/** A datum and all that it reaches, in a notation like the books'. */
function spell(snapshot: Snapshot, datum: Datum): string {
  if ('text' in datum) return datum.text;
  const rows = (bindings: Binding[]) =>
    bindings
      .map(({ name, value, marks }) => `${name}=${spell(snapshot, value)}${marks ? '!' : ''}`)
      .join(' ');
  const node = nodeOf(snapshot, datum.ref);
  switch (node.kind) {
    case 'pair':
      return `${spell(snapshot, node.car)} -> ${spell(snapshot, node.cdr)}`;
    case 'vector':
      return `[${node.label}: ${rows(node.items)}]`;
    case 'object':
      return `${node.label} ${node.parts.map((part) => `{${part.label}: ${rows(part.bindings)}}`).join('')}`;
    default:
      return node.kind;
  }
}

function frameOf(snapshot: Snapshot, id?: string) {
  const frame = nodeOf(snapshot, id);
  if (frame.kind !== 'frame') throw new Error(`${id} is a ${frame.kind}`);
  const variables = Object.fromEntries(frame.bindings.map(({ name, value }) => [name, value]));
  return { ...frame, variables };
}

const procedureIn = ({ nodes }: Snapshot) => nodes.find((node) => node.kind === 'procedure')!;

const parts = '[base: size=7! age=0]';
const card = 'shell {shell: size=0}{base: size=7! age=0}';
const flat = '[shell: size=7! age=0 size=0]';

test.each([
  [{}, card, card],
  [{ belowTheLine: true }, `[shell: size=0] -> [plain: ] -> ${parts} -> ()`, parts],
  [{ belowTheLine: true, representation: 'flat' }, flat, flat],
])("an object, and the fields that a method's frame sees, with %o", async (view, object, seen) => {
  const snapshot = await snapshotOf('eopl', program, view);
  expect(snapshot.representations).toEqual(['parts', 'flat']);
  expect(spell(snapshot, frameOf(snapshot, 'global').variables.s!)).toBe(object);
  const frame = frameOf(snapshot, procedureIn(snapshot).frame);
  expect(spell(snapshot, { ref: frame.parent! })).toBe(seen);
  expect(Object.keys(frame.variables)).toEqual(
    'belowTheLine' in view ? ['%super', 'self'] : ['self'],
  );
});

test('the class tree has every class, with overrides and hiding marked', async () => {
  const snapshot = await snapshotOf('eopl3', `${classes} 0`);
  const label = (id: string) => snapshot.classes.find((other) => other.id === id)!.label;
  const shell = snapshot.classes.find((found) => found.label === 'shell')!;
  expect(shell.parents.map(label)).toEqual(['plain']);
  expect(shell.lookupOrder.map(label)).toEqual(['shell', 'plain', 'base', 'object']);
  expect(shell.methods).toMatchObject([
    { name: 'grow', parameters: 'by', marks: ['override'], source: { line: 10 } },
  ]);
  expect(shell.fields).toMatchObject([{ name: 'size', marks: ['hides'] }]);
});

test('a procedure is never drawn among variables that it cannot see', async () => {
  const snapshot = await snapshotOf('eopl', 'let n = 1 in let f = proc () n in let n = 2 in (f)');
  expect(procedureIn(snapshot).frame).toBe('global');
  const frames = snapshot.nodes.filter((node) => node.kind === 'frame');
  expect(frames.map((frame) => frame.bindings.map(({ name }) => name))).toEqual([
    ['n'],
    ['n'],
    ['f'],
  ]);
});

test("an object that is only the program's value is drawn", async () => {
  const { nodes } = await snapshotOf('eopl', `${classes} new plain(1)`);
  expect(nodes).toMatchObject([{ id: 'global' }, { kind: 'object', label: 'plain' }]);
});

async function stepsOf(text: string) {
  const { session } = await start('eopl', text);
  const steps: Step[] = [];
  for (;;) {
    const step = (await session.step({ by: 'forward' })).snapshot.trace!.step;
    if (!step) break;
    steps.push(step);
  }
  await session.dispose();
  return steps;
}

const lookUps = (steps: Step[]) =>
  steps
    .filter((step) => step.kind === 'send')
    .map(({ send }) =>
      [send!.kind, send!.message, ...send!.lookup.map((c) => `${c.label}:${c.outcome}`)].join(' '),
    );

test('each send reports the classes that it tried', async () => {
  expect(lookUps(await stepsOf(program))).toEqual([
    'new initialize shell:missing plain:missing base:found',
    'send reader shell:missing plain:missing base:found',
    'send grow shell:found',
    'super grow plain:missing base:found',
  ]);
});

test('a send that fails is a step', async () => {
  const steps = await stepsOf(`${classes} send new base(1) fly()`);
  expect(lookUps(steps).at(-1)).toBe('send fly base:missing object:missing');
});

test("every step is something in the program's text", async () => {
  const steps = await stepsOf(`${classes} let b = new base(1) in send b grow(2)`);
  expect(steps.map(({ kind, location }) => `${kind} ${location!.line}`)).toEqual([
    ...['send 11', 'call 4', 'assign 4', 'return 4', 'reply 11', 'define 11'],
    ...['send 11', 'call 5', 'result 5', 'assign 5', 'return 5', 'reply 11'],
  ]);
  expect(steps.at(-3)!.sentence).toContain('size to 3');
});
