// A snapshot as one graph, whatever the kinds of its nodes.
import type {
  Binding,
  ClassNode,
  Datum,
  FrameNode,
  HeapNode,
  MoreNode,
  Snapshot,
} from '../../engine/snapshot.ts';
import { prototypeMark } from '../marks.ts';
import { counted } from '../text.ts';

export type Node = HeapNode | ClassNode | MoreNode;

export interface Slot extends Binding {
  /** Unique in its node, and the same from step to step. */
  key: string;
  /** A `scope` leads to an enclosing frame, and a `parent` to an object that is inherited from. */
  role: 'value' | 'scope' | 'parent' | 'more';
  /** Which of an object's parts it is in. */
  part?: number;
}

export const globalId = 'global';

/** The id of the `more` box for the calls in progress that are left out. */
export const callsId = 'more:calls';

/** The id of the card for a value that has just been made, and that nothing holds yet. */
export const inHandId = 'in-hand';

/** What the reader has asked for, by the ids of boxes. */
export interface Choices {
  collapsed?: ReadonlySet<string> | undefined;
  /** Boxes that are drawn in brief unless opened, and `more` boxes that the diagram made itself. */
  opened?: ReadonlySet<string> | undefined;
  /** For a worksheet: no name or colour tells where a pointer leads. */
  hidesTargets?: boolean | undefined;
}

export const targetOf = (value: Datum): string | undefined =>
  'ref' in value ? value.ref : undefined;

export const isClass = (node: Node): node is ClassNode =>
  node.kind === 'class' || node.kind === 'interface';

/** A class that is itself an object, with parents and methods to show like any other. */
export const isPrototype = (node: Node): node is ClassNode & { marks: string[] } =>
  isClass(node) && (node.marks?.includes(prototypeMark) ?? false);

/** Such as a record's accessor, which has no more to show than its name. */
export const isGenerated = ({ name, value }: Slot): boolean =>
  'type' in value && value.type === 'builtin' && value.text.includes(name);

const link = (role: Slot['role'], name: string, ref: string | undefined): Slot[] =>
  ref === undefined ? [] : [{ key: name, name, role, value: { ref } }];

const field = (name: string, value: Datum): Slot => ({ key: name, name, role: 'value', value });

function slotsOfBindings(bindings: Binding[], part?: number): Slot[] {
  const seen = new Set<string>();
  return bindings.map((binding, i) => {
    const key = `${part ?? ''}:${seen.has(binding.name) ? `${i} ` : ''}${binding.name}`;
    seen.add(binding.name);
    return {
      key,
      name: binding.name,
      role: 'value',
      value: binding.value,
      marks: binding.marks,
      part,
    };
  });
}

const parentSlots = ({ parents }: { parents: string[] }): Slot[] =>
  parents.flatMap((id, i) => link('parent', parents.length > 1 ? `parent ${i + 1}` : 'parent', id));

function slotsOf(node: Node): Slot[] {
  if (node.kind === 'pair') return [field('car', node.car), field('cdr', node.cdr)];
  if (node.kind === 'more') return link('value', 'cdr', node.next);
  const more = link('more', 'the rest', node.more);
  switch (node.kind) {
    case 'procedure':
      return link('scope', 'environment', node.frame);
    case 'vector':
      return [...slotsOfBindings(node.items), ...more];
    case 'frame':
      return [
        ...link('scope', 'enclosing frame', node.parent),
        ...slotsOfBindings(node.bindings),
        ...more,
        ...(node.returned ? [field('returns', node.returned)] : []),
      ];
    case 'record':
      return [
        ...link('scope', 'environment', node.promise?.frame),
        ...slotsOfBindings(node.bindings),
        ...more,
      ];
    case 'object':
      return [
        ...parentSlots(node),
        ...node.parts.flatMap((part, i) => slotsOfBindings(part.bindings, i)),
        ...more,
      ];
    default:
      return [
        ...(isPrototype(node) ? parentSlots(node) : []),
        ...slotsOfBindings(node.bindings),
        ...more,
      ];
  }
}

/** a, b, … z, aa, ab, … */
const lettersFor = (number: number): string =>
  number > 0
    ? lettersFor(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26))
    : '';

export class Heap {
  readonly nodes = new Map<string, Node>();
  readonly slots = new Map<string, Slot[]>();

  /** The frames of calls, finished or in progress, oldest first; then any value in hand. */
  readonly calls: string[];
  /** What the snapshot lists although neither a variable nor a call reaches it. */
  readonly unheld: string[];

  constructor(readonly snapshot: Snapshot) {
    const { classes, omitted, nodes, stack, inHand } = snapshot;
    for (const node of [...classes, ...omitted, ...nodes]) this.add(node);
    const finished = nodes.filter((node) => node.kind === 'frame' && node.finished);
    this.calls = [...stack, ...finished.map(({ id }) => id)];
    if (finished.length > 0) this.calls.sort((a, b) => this.ageOf(a) - this.ageOf(b));
    let held = this.reach([globalId, ...this.calls]);
    if (inHand && 'ref' in inHand && !held.has(inHand.ref)) {
      const bindings = [{ name: 'value', value: inHand }];
      this.add({ id: inHandId, kind: 'record', label: 'just made', bindings });
      this.calls.push(inHandId);
      held = this.reach([globalId, ...this.calls]);
    }
    this.unheld = nodes.map(({ id }) => id).filter((id) => !held.has(id));
  }

  private ageOf(id: string): number {
    const node = this.nodes.get(id);
    return node?.kind === 'frame' ? (node.number ?? 0) : 0;
  }

  /**
   * E1, E2 and so on. A traced run numbers its frames in the order in which they were made; the few
   * that it does not, such as those of set-up code, are Ea, Eb and so on. In any other run, frames
   * are counted as they are met, each after the one that encloses it.
   */
  nameFrames(): Map<string, string> {
    const names = new Map<string, string>();
    let count = 0;
    const name = (id = globalId): void => {
      const frame = this.nodes.get(id);
      if (frame?.kind !== 'frame' || id === globalId || names.has(id)) return;
      name(frame.parent);
      if (frame.number === undefined) count++;
      names.set(id, `E${frame.number ?? (this.snapshot.trace ? lettersFor(count) : count)}`);
    };
    for (const id of this.reach([globalId, ...this.calls, ...this.unheld])) name(id);
    return names;
  }

  /** Adds the `more` box for the calls that the snapshot leaves out, and for `others`. */
  foldCalls(others = 0): void {
    const { omittedCalls, omittedFrames = 0 } = this.snapshot;
    const count = Math.max(omittedCalls, omittedFrames) + others;
    const preview = counted(count, omittedFrames > 0 ? 'earlier frame' : 'earlier call');
    if (count > 0) this.add({ id: callsId, kind: 'more', count, preview });
  }

  get global(): FrameNode {
    return this.nodes.get(globalId) as FrameNode;
  }

  add(node: Node): void {
    this.nodes.set(node.id, node);
    this.slots.set(node.id, slotsOf(node));
  }

  slotsOf(id: string): Slot[] {
    return this.slots.get(id) ?? [];
  }

  nodeAt(value: Datum): Node | undefined {
    return 'ref' in value ? this.nodes.get(value.ref) : undefined;
  }

  /** Whether it is a global procedure, or a class with no data of its own. */
  isDefinition(node: Node): boolean {
    if (node.kind === 'procedure') return node.frame === globalId;
    return isClass(node) && !isPrototype(node) && this.slotsOf(node.id).length === 0;
  }

  /** The classes whose variables an object shares. No arrow leads to them. */
  classesOf(node: Node): ClassNode[] {
    if (node.kind !== 'object') return [];
    return [node.class, ...node.parts.map((part) => part.class)].flatMap((id) => {
      const owner = this.nodes.get(id ?? '');
      return owner && isClass(owner) ? [owner] : [];
    });
  }

  /** In depth-first order. */
  reach(roots: string[], isOpen: (id: string) => boolean = () => true): Set<string> {
    const reached = new Set<string>();
    const pending = roots.toReversed();
    for (let id; (id = pending.pop()) !== undefined;) {
      const node = this.nodes.get(id);
      if (!node || reached.has(id)) continue;
      reached.add(id);
      if (!isOpen(id)) continue;
      for (const owner of this.classesOf(node)) if (owner.bindings.length) pending.push(owner.id);
      for (const { value } of this.slotsOf(id).toReversed())
        if ('ref' in value) pending.push(value.ref);
    }
    return reached;
  }
}
