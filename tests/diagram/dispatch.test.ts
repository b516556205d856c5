// The Classes and Messages views, from real runs.
import { expect, test } from 'vitest';
import { draw } from '../../web/diagram/index.ts';
import { snapshotOf, start } from '../support/engine.ts';
import { faultsIn, read } from './geometry.ts';

const diamond = `
  (define-class (vehicle) (method (wheels) 0) (method (move) 'goes))
  (define-class (car) (parent (vehicle)) (method (wheels) (+ 4 (usual 'wheels))))
  (define-class (boat) (parent (vehicle)) (method (float depth) 'bobs))
  (define-class (duck) (parent (car) (boat)))
  (define d (instantiate duck))`;

/** The snapshot at the first send of `message`, or at the end. */
async function traced(text: string, message?: string) {
  const { session } = await start('berkeley', text);
  let { snapshot } = await session.step({ to: 'end' });
  const send = snapshot.trace!.sends.find((send) => send.message === message);
  if (send) ({ snapshot } = await session.step({ to: send.step }));
  await session.dispose();
  return snapshot;
}

const firstStatement = (text: string) => text.split(/\n(?! )/)[0]!.split('\n  ');

test('choosing a class shows its look-up order and where each method comes from', async () => {
  const snapshot = await snapshotOf('berkeley', diamond);
  const selected = snapshot.classes.find(({ label }) => label === 'duck')!.id;
  const plain = draw(snapshot, { view: 'classes' });
  const { text, svg, figure } = draw(snapshot, { view: 'classes', selected });
  expect(faultsIn(svg)).toEqual([]);
  expect(firstStatement(text)).toEqual([
    'Look-up order of duck',
    '1. duck',
    '2. car',
    '3. vehicle',
    '4. boat',
    '5. vehicle: again',
    'Methods',
    'wheels: from car, over vehicle',
    'move: from vehicle',
    'float: from boat',
  ]);
  expect(plain.text).toContain('wheels() [override]');
  for (const [i, { x, y }] of plain.figure.boxes.entries())
    expect(figure.boxes[i]).toMatchObject({ x, y });
});

test.each(['(car) (boat)', '(boat) (car)'])(
  'parents %s lie from left to right',
  async (parents) => {
    const snapshot = await snapshotOf('berkeley', diamond.replace('(car) (boat)', parents));
    const { boxes } = read(draw(snapshot, { view: 'classes' }).svg);
    const [first, second] = snapshot.classes.find(({ label }) => label === 'duck')!.parents;
    expect(boxes.get(first!)!.right).toBeLessThan(boxes.get(second!)!.left);
  },
);

test('a send shows each class that was tried, and the one that answered', async () => {
  const { text } = draw(await traced(`${diamond} (ask d 'float 3)`, 'float'), { view: 'classes' });
  expect(firstStatement(text)).toEqual([
    'ask float 3',
    'self is d',
    '1. duck: no float',
    '2. car: no float',
    '3. vehicle: no float',
    '4. boat: has float',
    'boat answers',
  ]);
});

test('a send that nothing answers says so', async () => {
  const { text } = draw(await traced(`${diamond} (ask d 'fly)`, 'fly'), { view: 'classes' });
  expect(firstStatement(text).at(-1)).toBe('nothing answers fly');
});

test('the Messages view nests a call of the usual method, and shows what each send returns', async () => {
  const { text, svg } = draw(await traced(`${diamond} (ask d 'wheels)`), { view: 'messages' });
  expect(faultsIn(svg, { lifelines: true })).toEqual([]);
  expect(
    text
      .replace(/Step \d+\. /g, '')
      .split('\n')
      .slice(-4),
  ).toEqual([
    'program to d: ask wheels (in car)',
    'd to d: usual wheels (in vehicle)',
    'd returns 0 from wheels',
    'd returns 4 from wheels',
  ]);
});

test('a send that escapes is ended, so that later sends are not drawn inside it', async () => {
  const program = `(define-class (door) (method (leave k) (k 1)) (method (knock) 2))
    (define d (instantiate door))
    (call-with-current-continuation (lambda (k) (ask d 'leave k)))
    (ask d 'knock)`;
  const { svg, text } = draw(await traced(program), { view: 'messages' });
  const [leave, knock] = read(svg).arrows.map(({ points }) => points.at(-1)![0]);
  expect(knock).toBe(leave);
  expect(text).toContain('d never returns from leave');
});

test('classes of the same name keep their own ids from one picture to the next', async () => {
  const twice = '(define-class (a)) (define old (instantiate a)) (define-class (a))';
  const snapshot = await snapshotOf('berkeley', twice);
  const previous = draw(snapshot, { view: 'classes' });
  expect(snapshot.classes).toHaveLength(2);
  expect([...draw(snapshot, { view: 'classes', previous }).formerIds]).toEqual(
    snapshot.classes.map(({ id }) => [id, id]),
  );
});

test('a long run of like sends folds, and opens again', async () => {
  const loop = "(do ((i 0 (+ i 1))) ((= i 100)) (ask d 'float i))";
  const snapshot = await traced(`${diamond} ${loop}`);
  const folded = draw(snapshot, { view: 'messages' });
  expect(faultsIn(folded.svg, { lifelines: true })).toEqual([]);
  expect(folded.text.match(/ask float \d+|\d+ more sends/g)).toEqual([
    'ask float 0',
    '98 more sends',
    'ask float 99',
  ]);
  const opened = new Set(read(folded.svg).boxes.keys());
  expect(draw(snapshot, { view: 'messages', opened }).text.match(/ask float/g)).toHaveLength(100);
});

test('a view with nothing to draw says so', async () => {
  const snapshot = await snapshotOf('scheme', '1');
  expect(draw(snapshot, { view: 'classes' }).svg).toContain('>There are no classes yet.</text>');
  expect(draw(snapshot, { view: 'messages' }).text).toBe('No messages have been sent yet.');
});
