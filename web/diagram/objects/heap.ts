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

export const targetOf = (value: Datum): string | undefined =>
  'ref' in value ? value.ref : undefined;

export const isClass = (node: Node): node is ClassNode =>
  node.kind === 'class' || node.kind === 'interface';

/** A class that is itself an object, with parents and methods to show like any other. */
export const isPrototype = (node: Node): node is ClassNode & { marks: string[] } =>
  isClass(node) && (node.marks?.includes(prototypeMark) ?? false);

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

export class Heap {
  readonly nodes = new Map<string, Node>();
  readonly slots = new Map<string, Slot[]>();

  constructor(readonly snapshot: Snapshot) {
    for (const node of [...snapshot.classes, ...snapshot.omitted, ...snapshot.nodes])
      this.add(node);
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
