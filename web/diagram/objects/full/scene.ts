// Decides what a picture in full shows. Everything gets a box and every pointer an arrow, except
// that spare definitions fold away, and that a crowded heap names its boxes instead.
import type { Snapshot } from '../../../engine/snapshot.ts';
import { counted, listed } from '../../text.ts';
import { callsId, globalId, Heap, isGenerated, targetOf } from '../heap.ts';
import type { Choices, Node, Slot } from '../heap.ts';
import { CardLinks } from './links.ts';

/** The id of the `more` box for global definitions. */
export const definitionsId = 'more:definitions';

/** The id of the `more` box that draws arrows in place of names when it is opened. */
const arrowsId = 'more:arrows';

/** The id of that box when there are too many arrows to draw. */
const tangleId = 'more:tangle';

/** Whether a `more` box cannot be opened. */
export const isShut = (id: string): boolean => id === callsId || id === tangleId;

/** Whether a `more` box is the diagram's own, rather than the snapshot's. */
export const isOwnFold = (id: string): boolean =>
  id === definitionsId || id === arrowsId || isShut(id);

const foldRow = (ref: string): Slot => ({ key: ref, name: '', role: 'more', value: { ref } });

/** Of global procedures and classes, at most this many are drawn before the rest fold. */
const definitionsShown = 8;
/** With more objects in variables than this, the heap is a crowd: pointers to them are names. */
const crowdSize = 20;
/**
 * Limits on the arrows to boxes that have one already. Past the first, the heap is a tangle, and
 * such pointers are names. Past the second, the reader cannot ask for the arrows either, because
 * routing them would take too long.
 */
const tangleSize = { byDefault: 150, onRequest: 350 };

export class Scene {
  readonly heap: Heap;
  /** What is drawn, from the global frame on. */
  readonly nodes: Node[];
  /** In a crowd or a tangle, what each box goes by: its variable, or else a number. */
  readonly names = new Map<string, string>();
  readonly links: CardLinks;
  /** The procedures and classes that are no more than global definitions. */
  readonly definitions = new Set<string>();
  /** The rows of the global frame that the `more` box for definitions stands for. */
  readonly folded: Slot[] = [];
  /** How many pointers lead to each node from the global frame, from elsewhere, and as values. */
  private readonly pointers = new Map<string, { global: number; other: number; values: number }>();
  readonly frameNames: Map<string, string>;
  private readonly numbers = new Map<string, number>();

  /** `isCramped` if the pane has no room for definitions that no data points to. */
  constructor(
    readonly snapshot: Snapshot,
    readonly choices: Choices,
    isCramped = false,
  ) {
    const heap = (this.heap = new Heap(snapshot));
    this.frameNames = heap.nameFrames();
    this.countPointers();
    this.chooseNames(choices.opened?.has(arrowsId) ?? false);
    this.findDefinitions();
    if (!choices.opened?.has(definitionsId)) this.foldDefinitions(isCramped);
    heap.foldCalls();
    const roots = [globalId, ...this.names.keys(), callsId, ...heap.calls, ...heap.unheld];
    const shown = heap.reach(roots, (id) => !this.isCollapsed(id));
    this.nodes = [...shown].flatMap((id) => heap.nodes.get(id) ?? []);

    const counts = new Map<string, number>();
    for (const { id, kind } of this.nodes.slice(1)) {
      const number = (counts.get(kind) ?? 0) + 1;
      counts.set(kind, number);
      this.numbers.set(id, number);
    }
    this.links = new CardLinks(heap, this.nodes);
  }

  isCollapsed(id: string): boolean {
    return this.choices.collapsed?.has(id) ?? false;
  }

  /** Its place among the boxes of its kind. */
  numberOf(id: string): number {
    return this.numbers.get(id) ?? 0;
  }

  isShared(id: string): boolean {
    const { global = 0, other = 0 } = this.pointers.get(id) ?? {};
    return global + other > 1;
  }

  /** Whether `to` is a procedure that leads to `from`, and so is drawn to its left. */
  leadsBack(from: string, to: string): boolean {
    if (this.heap.nodes.get(to)?.kind !== 'procedure' || !this.isShared(to)) return false;
    const ids = this.nodes.map(({ id }) => id);
    const isBefore = ids.indexOf(to) < ids.indexOf(from);
    return (
      isBefore && from !== globalId && this.heap.reach([to], (id) => id !== globalId).has(from)
    );
  }

  private countPointers(): void {
    for (const [id, slots] of this.heap.slots) {
      for (const { value, role } of slots) {
        if (!('ref' in value)) continue;
        const counts = this.pointers.get(value.ref) ?? { global: 0, other: 0, values: 0 };
        if (role === 'value') counts.values++;
        counts[id === globalId ? 'global' : 'other']++;
        this.pointers.set(value.ref, counts);
      }
    }
  }

  private chooseNames(wantsArrows: boolean): void {
    const { heap, names, pointers } = this;
    const rows = heap.slotsOf(globalId).filter(({ role }) => role === 'value');
    const variables = new Map(rows.toReversed().map((row) => [targetOf(row.value), row]));
    const isOwner = (row: Slot): boolean => variables.get(targetOf(row.value)) === row;
    const objects = rows.filter((row) => isOwner(row) && heap.nodeAt(row.value)?.kind === 'object');
    const sharing = (ids: string[]): number =>
      ids.reduce((sum, id) => sum + Math.max((pointers.get(id)?.values ?? 0) - 1, 0), 0);
    const shared = [...pointers.keys()].filter((id) => sharing([id]) > 0 && heap.nodes.has(id));
    const canOpen = sharing(shared) <= tangleSize.onRequest;
    if (wantsArrows && canOpen) return;

    if (objects.length > crowdSize)
      for (const { name, value } of objects) names.set(targetOf(value) as string, name);
    const others = shared.filter((id) => !names.has(id));
    const isTangle = sharing(others) > tangleSize.byDefault;
    let number = 0;
    for (const id of isTangle ? others : []) {
      const node = heap.nodes.get(id);
      const own = node?.kind === 'object' ? node.name : undefined;
      names.set(id, variables.get(id)?.name ?? own ?? `#${++number}`);
    }
    if (names.size === 0) return;

    const id = canOpen ? arrowsId : tangleId;
    const preview = `arrows to ${names.size} named ${isTangle ? 'boxes' : 'objects'}`;
    heap.add({ id, kind: 'more', count: names.size, preview });
    const isNamed = (row: Slot): boolean => isOwner(row) && names.has(targetOf(row.value) ?? '');
    heap.slots.set(globalId, [
      ...heap.slotsOf(globalId).filter((row) => !isNamed(row)),
      foldRow(id),
    ]);
  }

  private findDefinitions(): void {
    for (const { value } of this.heap.slotsOf(globalId)) {
      const node = this.heap.nodeAt(value);
      if (node && !this.names.has(node.id) && this.heap.isDefinition(node))
        this.definitions.add(node.id);
    }
  }

  private foldDefinitions(isCramped: boolean): void {
    const { heap, folded } = this;
    const idle = new Set([...this.definitions].filter((id) => !this.pointers.get(id)?.other));
    const rows = heap.slotsOf(globalId);
    const extra = rows
      .filter(({ value }) => idle.has(targetOf(value) ?? ''))
      .slice(isCramped || this.names.size > 0 ? 0 : definitionsShown);
    const spare = rows.filter((row) => isGenerated(row) || extra.includes(row));
    if (spare.length < (isCramped ? 2 : 3)) return;
    folded.push(...spare);

    const classes = extra.filter(({ value }) => heap.nodeAt(value)?.kind !== 'procedure').length;
    const procedures = spare.length - classes;
    const preview = listed([
      ...(classes ? [counted(classes, 'class', 'classes')] : []),
      ...(procedures ? [counted(procedures, 'procedure')] : []),
    ]);
    heap.add({ id: definitionsId, kind: 'more', count: spare.length, preview });
    const gone = new Set(spare);
    heap.slots.set(globalId, [...rows.filter((row) => !gone.has(row)), foldRow(definitionsId)]);
  }
}
