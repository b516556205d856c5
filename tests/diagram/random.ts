// Seeded heaps and hierarchies, as the snapshots that an engine would give.
import type { Binding, ClassNode, Datum, HeapNode, Snapshot } from '../../web/engine/snapshot.ts';

export const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);
export const heapSizeFor = (seed: number) => 2 + (seed % 149);

export class Random {
  constructor(private state: number) {}

  /** From 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 15), 0x2c1b3c6d) >>> 0;
    return Math.floor((mixed / 2 ** 32) * limit);
  }

  pick<T>(items: T[]): T {
    return items[this.below(items.length)]!;
  }

  several<T>(most: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.below(most + 1) }, (_, i) => make(i));
  }

  word(): string {
    const rare = ['漢字とかな', '🦊🦊', '<b>&"x"', 'a-name-that-goes-on-'.repeat(3)];
    return this.below(25) === 0
      ? this.pick(rare)
      : this.pick(['x', 'n', 'rest', 'owner', 'balance']);
  }
}

export const snapshotWith = (parts: Partial<Snapshot>): Snapshot => ({
  version: 1,
  language: 'test',
  belowTheLine: false,
  representations: [],
  nodes: [{ id: 'global', kind: 'frame', label: 'global', bindings: [] }],
  classes: [],
  omitted: [],
  stack: [],
  omittedCalls: 0,
  ...parts,
});

const empty: Datum = { type: 'empty', text: '()' };

/** A heap that grows as a program's does: by definitions, by mutation, and by consing onto lists. */
export class GrowingHeap {
  private readonly random: Random;
  private readonly globals: Binding[] = [];
  private readonly frames = ['global'];
  private readonly nodes: HeapNode[] = [
    { id: 'global', kind: 'frame', label: 'global', bindings: this.globals },
  ];
  /** What can be pointed at, and ways to store into the places that hold an atom. */
  private readonly values: string[] = [];
  private readonly holes: ((value: Datum) => void)[] = [];

  constructor(seed: number) {
    this.random = new Random(seed);
  }

  /** It changes as the heap grows. */
  get snapshot(): Snapshot {
    return snapshotWith({ nodes: this.nodes });
  }

  get size(): number {
    return this.nodes.length;
  }

  growTo(size: number): Snapshot {
    while (this.size < size) this.grow();
    return this.snapshot;
  }

  /** Adds one value, and now and then a pointer to an old one, which may close a cycle. */
  grow(): void {
    const { random, globals, holes } = this;
    const lists = globals.filter(({ value }) =>
      this.nodes.some(({ id, kind }) => kind === 'pair' && 'ref' in value && value.ref === id),
    );
    const choice = random.below(20);
    if (choice === 0 && lists.length > 0) {
      const variable = random.pick(lists);
      variable.value = this.pair(variable.value);
    } else if (choice < 5 || holes.length === 0) {
      globals.push({ name: `${random.word()}${globals.length}`, value: this.value() });
    } else {
      // Mostly the newest place, so that lists get long.
      const store = this.takeHole(choice < 14 ? holes.length - 1 : random.below(holes.length));
      store(this.value());
    }
    if (random.below(6) === 0 && holes.length > 0)
      this.takeHole(random.below(holes.length))({ ref: random.pick(this.values) });
  }

  private takeHole(index: number): (value: Datum) => void {
    return this.holes.splice(index, 1)[0]!;
  }

  private atom(): Datum {
    const { random } = this;
    return random.below(2)
      ? { type: 'number', text: String(random.below(200)) }
      : { type: 'symbol', text: random.word() };
  }

  private get nextId(): string {
    return `n${this.nodes.length}`;
  }

  private add(node: HeapNode): Datum {
    this.nodes.push(node);
    (node.kind === 'frame' ? this.frames : this.values).push(node.id);
    return { ref: node.id };
  }

  private bindings(most: number, named = true): Binding[] {
    return this.random.several(most, (i) => {
      const binding = { name: named ? `${this.random.word()}${i}` : '', value: this.atom() };
      this.holes.push((value) => (binding.value = value));
      return binding;
    });
  }

  private pair(cdr: Datum): Datum {
    const node = { id: this.nextId, kind: 'pair' as const, car: this.atom(), cdr };
    this.holes.push((value) => (node.car = value));
    if (cdr === empty) this.holes.push((value) => (node.cdr = value));
    return this.add(node);
  }

  private value(): Datum {
    const { random } = this;
    const [choice, label] = [random.below(20), random.word()];
    if (choice < 13) return this.pair(empty);
    if (choice < 14)
      return this.add({
        id: this.nextId,
        kind: 'vector',
        label: '',
        items: this.bindings(5, false),
      });
    if (choice < 15)
      return this.add({ id: this.nextId, kind: 'record', label, bindings: this.bindings(3) });
    if (choice < 18) {
      const parts = [label, ...random.several(2, () => random.word())].map((name) => {
        return { label: name, bindings: this.bindings(2) };
      });
      const inherits = { methods: [], parents: [], lookupOrder: [] };
      return this.add({ id: this.nextId, kind: 'object', label, parts, ...inherits });
    }
    if (random.below(3) > 0) {
      const parent = random.below(2) ? 'global' : random.pick(this.frames);
      this.add({ id: this.nextId, kind: 'frame', label, parent, bindings: this.bindings(3) });
    }
    const [frame, text] = [this.frames.at(-1)!, `(lambda (x) (${random.word()} x))`];
    return this.add({ id: this.nextId, kind: 'procedure', label, parameters: 'x', text, frame });
  }
}

/** Up to 20 classes and interfaces, with multiple inheritance. */
export function randomHierarchy(seed: number): Snapshot {
  const random = new Random(seed);
  const classes: ClassNode[] = [];
  for (let count = 2 + random.below(19); classes.length < count;) {
    const id = `c${classes.length}`;
    const kind = random.below(6) === 0 ? 'interface' : 'class';
    const some = (wanted: string, most: number): ClassNode[] => {
      const earlier = classes.filter((other) => other.kind === wanted);
      return earlier.length ? [...new Set(random.several(most, () => random.pick(earlier)))] : [];
    };
    const parents = some(kind, 3);
    classes.push({
      id,
      kind,
      label: `${random.word()}${classes.length}`,
      parents: parents.map((parent) => parent.id),
      interfaces: kind === 'class' ? some('interface', 1).map((other) => other.id) : [],
      lookupOrder: [...new Set([id, ...parents.flatMap(({ lookupOrder }) => lookupOrder)])],
      bindings: random.several(1, () => ({ name: random.word(), value: empty })),
      fields: random.several(3, () => ({ name: random.word() })),
      methods: random.several(5, (i) => ({ name: `method${i}`, parameters: random.word() })),
    });
  }
  return snapshotWith({ classes });
}
