// Decides what the Objects view shows, and in how much detail.
import type { Snapshot } from '../../engine/snapshot.ts';
import { counted, listed } from '../text.ts';
import { globalId, Heap, isClass, isPrototype, targetOf, type Node, type Slot } from './heap.ts';

/** The id of the `more` box for global definitions. */
export const definitionsId = 'more:definitions';

/** The id of the `more` box for the arrows that names stand in for. */
const arrowsId = 'more:arrows';

/** The id of the `more` box for the calls in progress that are left out. It cannot be opened. */
export const callsId = 'more:calls';

/** The same as `arrowsId`, where the arrows are too many ever to be drawn at once. */
const tangleId = 'more:tangle';

export const isShut = (id: string): boolean => id === callsId || id === tangleId;

/** Whether a `more` box is the diagram's own, rather than the snapshot's. */
export const isOwnFold = (id: string): boolean =>
  id === definitionsId || id === arrowsId || isShut(id);

const foldRow = (ref: string): Slot => ({ key: ref, name: '', role: 'more', value: { ref } });

/** Of global procedures and classes, at most this many are drawn before the rest fold. */
const definitionsShown = 8;
/** With more named objects than this, arrows to them would hide everything else. */
const crowdSize = 20;
/** So would this many arrows to boxes that have one already; and the second many take too long to route. */
const tangleSize = { byDefault: 150, onRequest: 350 };

export interface Choices {
  collapsed?: ReadonlySet<string>;
  /** Ids of the `more` boxes that the diagram made itself, and that the reader has opened. */
  opened?: ReadonlySet<string>;
}

export class Scene {
  readonly heap: Heap;
  /** What is drawn, from the global frame on. */
  readonly nodes: Node[];
  /** In a crowd or a tangle, what each box goes by: its variable, or else a number. */
  readonly names = new Map<string, string>();
  /** The procedures and classes that are no more than global definitions. */
  readonly definitions = new Set<string>();
  /** The rows of the global frame that the `more` box for definitions stands for. */
  readonly folded: Slot[] = [];
  /** How many pointers lead to each node from the global frame, from elsewhere, and as values. */
  private readonly pointers = new Map<string, { global: number; other: number; values: number }>();
  readonly frameNumbers = new Map<string, number>();
  private readonly numbers = new Map<string, number>();

  constructor(
    readonly snapshot: Snapshot,
    private readonly choices: Choices,
    formerFrameNumbers?: Map<string, number>,
  ) {
    const heap = (this.heap = new Heap(snapshot));
    const held = heap.reach([globalId, ...snapshot.stack]);
    const unheld = snapshot.nodes.map(({ id }) => id).filter((id) => !held.has(id));
    this.countPointers();
    this.chooseNames(choices.opened?.has(arrowsId) ?? false);
    this.findDefinitions();
    if (!choices.opened?.has(definitionsId)) this.foldDefinitions();
    const count = snapshot.omittedCalls;
    if (count > 0)
      heap.add({ id: callsId, kind: 'more', count, preview: counted(count, 'earlier call') });
    const roots = [globalId, ...this.names.keys(), callsId, ...snapshot.stack, ...unheld];
    const shown = heap.reach(roots, (id) => !this.isCollapsed(id));
    this.nodes = [...shown].flatMap((id) => heap.nodes.get(id) ?? []);

    const counts = new Map<string, number>();
    for (const { id, kind } of this.nodes.slice(1)) {
      const number = (counts.get(kind) ?? 0) + 1;
      counts.set(kind, number);
      this.numbers.set(id, number);
    }
    this.numberFrames(formerFrameNumbers);
  }

  isCollapsed(id: string): boolean {
    return this.choices.collapsed?.has(id) ?? false;
  }

  /** Its place among the boxes of its kind. */
  numberOf(id: string): number {
    return this.frameNumbers.get(id) ?? this.numbers.get(id) ?? 0;
  }

  isShared(id: string): boolean {
    const { global = 0, other = 0 } = this.pointers.get(id) ?? {};
    return global + other > 1;
  }

  /** E1, E2 and so on: a frame comes after the one that encloses it, and keeps a former number. */
  private numberFrames(former = new Map<string, number>()): void {
    const frames = this.nodes.slice(1).filter((node) => node.kind === 'frame');
    const waiting = new Map(frames.map((frame) => [frame.id, frame]));
    const taken = new Set(frames.map(({ id }) => former.get(id)));
    let last = 0;
    const number = (id = ''): void => {
      const frame = waiting.get(id);
      if (!frame) return;
      waiting.delete(id);
      number(frame.parent);
      if (!former.has(id)) while (taken.has(++last));
      this.frameNumbers.set(id, former.get(id) ?? last);
    };
    for (const { id } of frames) number(id);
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
    if (isTangle) for (const id of others) names.set(id, variables.get(id)?.name ?? `#${++number}`);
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
      if (!node || this.names.has(node.id)) continue;
      const isBare = isClass(node) && !isPrototype(node) && this.heap.slotsOf(node.id).length === 0;
      if (isBare || (node.kind === 'procedure' && node.frame === globalId))
        this.definitions.add(node.id);
    }
  }

  private foldDefinitions(): void {
    const { heap, folded } = this;
    const idle = new Set([...this.definitions].filter((id) => !this.pointers.get(id)?.other));
    const rows = heap.slotsOf(globalId);
    const extra = rows
      .filter(({ value }) => idle.has(targetOf(value) ?? ''))
      .slice(this.names.size > 0 ? 0 : definitionsShown);
    // Such as a record's accessors, which have no more to show than their names.
    const isGenerated = ({ name, value }: Slot): boolean =>
      'type' in value && value.type === 'builtin' && value.text.includes(name);
    const spare = rows.filter((row) => isGenerated(row) || extra.includes(row));
    if (spare.length < 3) return;
    folded.push(...spare);

    const classes = extra.filter(({ value }) => heap.nodeAt(value)?.kind !== 'procedure').length;
    const procedures = spare.length - classes;
    const preview = listed([
      ...(classes ? [counted(classes, 'class', 'classes')] : []),
      ...(procedures ? [counted(procedures, 'procedure')] : []),
    ]);
    heap.add({ id: definitionsId, kind: 'more', count: spare.length, preview });
    const gone = new Set(spare);
    heap.slots.set(
      globalId,
      rows.flatMap((row) =>
        row === spare[0] ? [foldRow(definitionsId)] : gone.has(row) ? [] : [row],
      ),
    );
  }
}
