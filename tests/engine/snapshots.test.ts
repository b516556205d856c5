import { expect, test } from 'vitest';
import type { Datum, Snapshot } from '../../web/engine/snapshot.ts';
import { snapshotOf, start } from '../support/engine.ts';

/** Each node as text, with ids replaced by positions: `#1 (1 . #2)`, `#3 frame f {x: 1} in #0`. */
function sketch({ nodes, omitted }: Snapshot): string[] {
  const all = [...nodes, ...omitted];
  const at = (id?: string) => `#${all.findIndex((node) => node.id === id)}`;
  const show = (datum: Datum) => ('ref' in datum ? at(datum.ref) : datum.text);
  return all.map((node) => {
    if (node.kind === 'pair') return `(${show(node.car)} . ${show(node.cdr)})`;
    if (node.kind === 'procedure') return `${node.label}(${node.parameters}) in ${at(node.frame)}`;
    if (node.kind === 'more')
      return `${node.count} more${node.next ? `, then ${at(node.next)}` : ''}`;
    if (node.kind === 'object') return node.label;
    const rows = (node.kind === 'vector' ? node.items : node.bindings).map(
      ({ name, value }) => `${name}=${show(value)}`,
    );
    return `${node.label} {${rows.join(' ')}}${node.kind === 'frame' && node.parent ? ` in ${at(node.parent)}` : ''}`;
  });
}

const sketchOf = async (text: string, options = {}) =>
  sketch(await snapshotOf('scheme', text, options));

test('shared and cyclic pairs appear once', async () => {
  expect(
    await sketchOf('(define a (list 1 2)) (define b (cons a a)) (set-cdr! (cdr a) a)'),
  ).toEqual(['global {a=#1 b=#2}', '(1 . #3)', '(#1 . #1)', '(2 . #1)']);
});

test('a closure holds its whole frame, with variables that it does not use', async () => {
  expect(await sketchOf('(define f ((lambda (used unused) (define (get) used) get) 1 2))')).toEqual(
    ['global {f=#1}', 'get() in #2', 'lambda {used=1 unused=2 get=#1} in #0'],
  );
});

test("a macro's temporaries and the library's frames are left out", async () => {
  const macro =
    '(define-syntax with-spare (syntax-rules () ((_ e) (let ((spare 1)) (set! spare 2) e))))';
  expect(
    await sketchOf(`${macro} (define all (map (lambda (x) (with-spare (lambda () x))) '(7)))`),
  ).toEqual(['global {all=#1}', '(#2 . ())', '() in #3', 'lambda {x=7} in #0']);
});

test('after an error, the frames on the stack are shown', async () => {
  expect(await sketchOf('(define (f x) (let ((y (* x 2))) (+ 1 (car y)))) (f 3)')).toEqual([
    'global {f=#3}',
    'f {x=3} in #0',
    'let {y=6} in #1',
    'f(x) in #0',
  ]);
});

test('a long list folds up to the pair that a variable holds, and opens on request', async () => {
  const { session } = await start(
    'scheme',
    '(define head (make-list 50 0)) (define tail (list-tail head 49))',
  );
  const folded = await session.snapshot({ maxRun: 2 });
  expect(sketch(folded)).toEqual([
    'global {head=#1 tail=#2}',
    '(0 . #3)',
    '(0 . ())',
    '(0 . #4)',
    '47 more, then #2',
  ]);
  const opened = await session.snapshot({ maxRun: 2, expand: [folded.omitted[0]!.id] });
  expect(sketch(opened).at(-1)).toBe('45 more, then #2');
});

test('roots choose what is shown', async () => {
  expect(await sketchOf('(define a (vector 1)) (define b (vector 2))', { roots: ['b'] })).toEqual([
    'global {b=#1}',
    ' {=2}',
  ]);
});

test('ids last through REPL entries and collections', async () => {
  const { session } = await start('scheme', '(define a (list 1 2))');
  const before = await session.snapshot();
  await session.enter('(do ((i 0 (+ i 1))) ((= i 20000)) (make-list 50 i))');
  expect((await session.snapshot()).nodes).toEqual(before.nodes);
});
