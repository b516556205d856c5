import { describe, expect, test } from 'vitest';
import type { Binding, Member, Snapshot } from '../../web/engine/snapshot.ts';
import { snapshotOf, start } from '../support/engine.ts';

const zoo = `
(define named<%> (interface () name))
(define pet<%> (interface (named<%>) feed!))
(define animal%
  (class* object% (named<%>)
    (init-field title) (define meals 0) (super-new)
    (abstract noise)
    (define/public-final (name) title)
    (define/pubment (feed! [portions 1]) (count! portions) (inner 'full feed!))
    (define/private (count! n) (set! meals (+ meals n)))
    (define/public (greet) (noise))))
(define cat% (class* animal% (pet<%>) (define meals 9) (super-new) (define/override (noise) 'mew)))
(define (loud base%) (class base% (super-new) (define/override (noise) (list (super noise) '!))))
(define lion% (class (loud cat%) (super-new) (define/augment (feed!) 'more)))
(define leo (new lion% [title 'Leo]))
`;

const marked = ({ name, marks = [] }: Member) => [name, ...marks].join(' ');
const shown = (binding: Binding) =>
  `${marked(binding)} = ${'text' in binding.value ? binding.value.text : '→'}`;

function find(snapshot: Snapshot, id: string | undefined) {
  const node = [...snapshot.nodes, ...snapshot.classes].find((each) => each.id === id);
  if (!node || node.kind === 'pair') throw new Error(`no labelled node ${id}`);
  return node;
}

function follow(snapshot: Snapshot, from: string, name: string) {
  const node = find(snapshot, from);
  const rows = 'items' in node ? node.items : 'bindings' in node ? node.bindings : [];
  const value = rows.find((row) => row.name === name)?.value;
  return find(snapshot, value && 'ref' in value ? value.ref : undefined);
}

describe('pictures', () => {
  test('a card groups its fields by the class that declares them', async () => {
    const leo = follow(await snapshotOf('racket', zoo), 'global', 'leo');
    if (leo.kind !== 'object') throw new Error(leo.kind);
    expect(leo.label).toBe('lion%');
    expect(leo.parts.map((part) => [part.label, ...part.bindings.map(shown)])).toEqual([
      ['cat%', 'meals private = 9'],
      ['animal%', 'title = Leo', 'meals private = 0'],
    ]);
  });

  test("classes have their parents, interfaces and marks, a mixin's among them", async () => {
    const snapshot = await snapshotOf('racket', zoo);
    const labels = (ids: string[]) => ids.map((id) => find(snapshot, id).label).join(' ');
    const summaries = snapshot.classes.map((each) => [
      `${each.kind} ${marked({ ...each, name: each.label })}`,
      [labels(each.parents), labels(each.interfaces), ...each.methods.map(marked)],
    ]);
    expect(Object.fromEntries(summaries)).toEqual({
      'interface named<%>': ['', '', 'name'],
      'interface pet<%>': ['named<%>', '', 'feed!'],
      'class object%': ['', ''],
      'class animal% abstract': [
        ...['object%', 'named<%>'],
        ...['noise abstract', 'name final', 'feed! augmentable', 'count! private', 'greet'],
      ],
      'class cat%': ['animal%', 'pet<%>', 'noise override'],
      'class loud(cat%)': ['cat%', '', 'noise override'],
      'class lion%': ['loud(cat%)', '', 'feed! augment'],
    });
    const animal = snapshot.classes.find((each) => each.label === 'animal%');
    expect(animal?.methods[2]).toMatchObject({ parameters: '[portions 1]', source: { line: 9 } });
  });

  test('below the line an object is slots, and tables share inherited methods', async () => {
    const snapshot = await snapshotOf('racket', zoo, { belowTheLine: true });
    const leo = follow(snapshot, 'global', 'leo');
    expect('items' in leo && leo.items.map(shown)).toEqual([
      'methods = →',
      'title = Leo',
      'meals = 0',
      'meals = 9',
    ]);
    const table = follow(snapshot, leo.id, 'methods').id;
    const tableOf = (name: string) =>
      follow(snapshot, follow(snapshot, 'global', name).id, 'methods').id;
    expect(table).toBe(tableOf('lion%'));
    expect(follow(snapshot, table, 'greet')).toBe(follow(snapshot, tableOf('animal%'), 'greet'));
    expect(follow(snapshot, table, 'noise')).not.toBe(follow(snapshot, tableOf('cat%'), 'noise'));
    expect(follow(snapshot, table, 'feed!')).toMatchObject({ parameters: 'this [portions 1]' });
  });

  test('a procedure in a field has its object for a frame', async () => {
    const program = `(define bell (make-object (class object% (field (ring (lambda () this))) (super-make-object))))`;
    const snapshot = await snapshotOf('mzscheme', program);
    const ring = snapshot.nodes.find((node) => node.kind === 'procedure');
    expect(ring).toMatchObject({ label: 'ring', frame: follow(snapshot, 'global', 'bell').id });
  });

  test("Racket's own data is drawn, and a structure's procedures are not", async () => {
    const program = `(struct dot (x)) (define all (mcons (box (dot 1)) (hash 'k 2)))`;
    const [global, ...others] = (await snapshotOf('racket', program)).nodes;
    expect(global).toMatchObject({ bindings: [{ name: 'all' }] });
    expect(others.map((node) => ('label' in node ? node.label : node.kind))).toEqual([
      'pair',
      'box',
      'immutable hash',
      'dot',
    ]);
  });
});

describe('steps', () => {
  async function lookUps(language: string, program: string) {
    const { session } = await start(language, program);
    const { snapshot } = await session.step({ to: 'end' });
    await session.dispose();
    return snapshot.trace!.sends.map(({ kind, message, lookup }) =>
      [`${kind} ${message}`, ...lookup.map((each) => `${each.label} ${each.outcome}`)].join(', '),
    );
  }

  test('every kind of call reports the classes that it passed', async () => {
    const sends = await lookUps(
      'racket',
      `${zoo} (send leo greet) (send leo feed!) (send leo fly)`,
    );
    expect(sends).toEqual([
      'new new',
      'super-new super-new, loud(cat%) found',
      'super-new super-new, cat% found',
      'super-new super-new, animal% found',
      'send greet, lion% missing, loud(cat%) missing, cat% missing, animal% found',
      'this noise, lion% missing, loud(cat%) found',
      'super noise, cat% found',
      'send feed!, loud(cat%) missing, cat% missing, animal% found',
      'this count!, animal% found',
      'inner feed!, cat% missing, loud(cat%) missing, lion% found',
      'send fly, lion% missing, loud(cat%) missing, cat% missing, animal% missing, object% missing',
    ]);
  });

  test('inner falls back on its default', async () => {
    const sends = await lookUps('racket', `${zoo} (send (new cat% [title 'Tib]) feed!)`);
    expect(sends.at(-1)).toBe('inner feed!, cat% missing, animal% default');
  });

  test("MzScheme's rename is a super call", async () => {
    const sends = await lookUps(
      'mzscheme',
      `(define a% (class object% (define/public (m) 1) (super-make-object)))
       (define b% (class a% (super-make-object)))
       (send (make-object (class b% (rename (old m)) (define/override (m) (old)) (super-make-object))) m)`,
    );
    expect(sends.at(-1)).toBe('super m, b% missing, a% found');
  });

  test('each step is at something that the user wrote', async () => {
    const lines = [
      '(define jar% (class object% (field [coins 0]) (super-new)',
      '  (define/public (add! [n 1]) (set! coins n))))',
      '(define jar (new jar%))',
      '(send jar add!)',
    ];
    const { session } = await start('racket', lines.join('\n'));
    const steps = [];
    for (;;) {
      const { snapshot } = await session.step({ to: steps.length + 1 });
      const step = snapshot.trace?.step;
      if (!step) break;
      const { line, column } = step.location!;
      steps.push(`${step.kind} ${lines[line - 1]!.slice(column - 1, column + 8)}`);
      if (step.kind !== 'assign') continue;
      expect(step.sentence).toBe('Sets coins to 1.');
      expect(follow(snapshot, snapshot.stack[0]!, 'this').label).toBe('jar%');
    }
    await session.dispose();
    expect(steps).toEqual([
      'define (define j',
      'send (new jar%',
      'define [coins 0]',
      'reply (new jar%',
      'define (define j',
      'send (send jar',
      'call (define/p',
      'assign (set! coi',
      'return (set! coi',
      'reply (send jar',
    ]);
  });
});
