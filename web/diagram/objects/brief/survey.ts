// Which nodes a brief picture covers, and what points at each of them.
import type { Snapshot } from '../../../engine/snapshot.ts';
import { callsId, globalId, Heap, type Choices, type Node, type Slot } from '../heap.ts';

export type BriefLevel = 'compact' | 'map';

/** A map shows this many of the calls in progress. */
const mostCallsOnMap = 3;

export interface Pointer {
  from: string;
  slot: Slot;
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export class Survey {
  readonly heap: Heap;
  /** Depth first from the global frame. */
  readonly nodes: Node[];
  /** The calls that are drawn, after the fold for any that are not. */
  readonly calls: string[];
  /** What is drawn for its own sake, and not because something points at it. */
  readonly roots: string[];
  private readonly holders = new Map<string, Pointer[]>();
  private readonly enclosed = new Map<string, string[]>();

  constructor(
    readonly snapshot: Snapshot,
    readonly level: BriefLevel,
    readonly choices: Choices,
  ) {
    const heap = (this.heap = new Heap(snapshot));
    this.calls = this.chooseCalls();
    this.roots = [globalId, ...this.calls, ...this.dataOfFoldedCall()];
    const isOpen = (id: string): boolean => !this.isCollapsed(id);
    const covered = new Set<string>();
    for (const id of heap.unheld) {
      if (covered.has(id)) continue;
      this.roots.push(id);
      for (const reached of heap.reach([id])) covered.add(reached);
    }
    this.nodes = [...heap.reach(this.roots, isOpen)].map((id) => heap.nodes.get(id) as Node);
    for (const { id } of this.nodes) {
      for (const slot of this.slotsOf(id)) {
        if (!('ref' in slot.value)) continue;
        if (slot.role === 'scope') append(this.enclosed, slot.value.ref, id);
        else append(this.holders, slot.value.ref, { from: id, slot });
      }
    }
  }

  /** The lists that a recursion started from stay in view, although its first call is folded away. */
  private dataOfFoldedCall(): string[] {
    const { heap, calls } = this;
    const first = this.snapshot.stack.find((id) => !calls.includes(id));
    if (first === undefined) return [];
    const held = heap.reach([globalId]);
    return heap.slotsOf(first).flatMap(({ value }) => {
      const node = heap.nodeAt(value);
      return node?.kind === 'pair' && !held.has(node.id) ? node.id : [];
    });
  }

  /** Whether opening the fold for calls would show any more of them. */
  get hasFoldedCalls(): boolean {
    return this.heap.calls.some((id) => !this.calls.includes(id));
  }

  /** A map shows only the latest calls, with the frames of their `let`s, unless the rest are opened. */
  private chooseCalls(): string[] {
    const { heap, snapshot } = this;
    const { stack } = snapshot;
    let waiting = new Set<string>();
    if (this.level === 'map' && !this.isOpened(callsId)) {
      const running = heap.reach(stack.slice(-mostCallsOnMap));
      waiting = new Set(stack.filter((id) => !running.has(id)));
    }
    heap.foldCalls(waiting.size);
    return [callsId, ...heap.calls].filter((id) => heap.nodes.has(id) && !waiting.has(id));
  }

  isCollapsed(id: string): boolean {
    return this.choices.collapsed?.has(id) ?? false;
  }

  isOpened(id: string): boolean {
    return this.choices.opened?.has(id) ?? false;
  }

  /** Those that are shown. */
  slotsOf(id: string): Slot[] {
    return this.isCollapsed(id) ? [] : this.heap.slotsOf(id);
  }

  /** The pointers to it, other than those to an enclosing frame. */
  holdersOf(id: string): Pointer[] {
    return this.holders.get(id) ?? [];
  }

  /** The frames, procedures and promises that were made in it. */
  enclosedBy(id: string): string[] {
    return this.enclosed.get(id) ?? [];
  }

  isShared(id: string): boolean {
    return this.holdersOf(id).length > 1;
  }

  /** The global variables that hold it. */
  variablesOf(id: string): string[] {
    return this.holdersOf(id).flatMap(({ from, slot }) =>
      from === globalId && slot.role === 'value' ? slot.name : [],
    );
  }
}
