// The Objects view in words.
import type { Datum, MoreNode } from '../../../engine/snapshot.ts';
import { kindOf, marksOf } from '../../marks.ts';
import { counted, cut, listed } from '../../text.ts';
import { globalId, isPrototype, targetOf, type Heap, type Node, type Slot } from '../heap.ts';
import { definitionsId, isOwnFold, type Scene } from './scene.ts';

const longestWritten = 30;

/** A list as Scheme would write it, as far as its first few elements. */
export function written(heap: Heap, start: Datum): string {
  let budget = longestWritten;
  const open = new Set<string>();
  const write = (value: Datum): string => {
    if (!('ref' in value)) return value.text;
    const node = heap.nodeAt(value);
    if (!node || node.kind === 'more') return '…';
    if (node.kind !== 'pair') return `#<${node.label || node.kind}>`;
    const items: string[] = [];
    const spine: string[] = [];
    let rest: Datum = value;
    for (let pair = heap.nodeAt(rest); pair?.kind === 'pair'; pair = heap.nodeAt(rest)) {
      if (open.has(pair.id) || budget-- <= 0) break;
      open.add(pair.id);
      spine.push(pair.id);
      items.push(write(pair.car));
      rest = pair.cdr;
    }
    for (const id of spine) open.delete(id);
    const tail = heap.nodeAt(rest)?.kind;
    if (tail === 'pair' || tail === 'more') items.push('…');
    else if ('ref' in rest || rest.type !== 'empty') items.push('.', write(rest));
    return spine.length ? `(${items.join(' ')})` : '…';
  };
  return write(start);
}

/** What a `more` box says. */
export function summaryOf({ id, count, preview }: MoreNode): string {
  if (preview === undefined) return counted(count, 'more', 'more');
  return count > 1 && !isOwnFold(id) ? counted(count, 'more pair') : preview;
}

function nameOf(scene: Scene, node: Node): string {
  const number = scene.numberOf(node.id);
  switch (node.kind) {
    case 'frame':
      return node.id === globalId
        ? 'the global frame'
        : `frame ${scene.frameNames.get(node.id)} (${node.label})`;
    case 'pair':
      return `pair ${number}`;
    case 'more':
      return `a fold (${summaryOf(node)})`;
    case 'class':
    case 'interface':
      return `${kindOf(node)} ${node.label}`;
    default: {
      const own = 'name' in node && node.name?.includes(' ') ? node.name : undefined;
      const name = scene.names.get(node.id) ?? own;
      const about = name && name !== node.label ? `${name}, ${node.label}` : node.label;
      return `${node.kind} ${number}${about && ` (${about})`}`;
    }
  }
}

function nameOfSlot(node: Node, slot: Slot, index: number): string {
  if (slot.role === 'more') return 'the rest';
  const part = node.kind === 'object' && slot.part ? node.parts[slot.part] : undefined;
  const notes = [...(part?.label ? [`from ${part.label}`] : []), ...(slot.marks ?? [])];
  return `${slot.name || `item ${index}`}${notes.length ? ` (${notes.join(', ')})` : ''}`;
}

function factsOf(scene: Scene, node: Node): string[] {
  if (scene.isCollapsed(node.id)) return ['collapsed'];
  const { heap } = scene;
  const facts = heap.slotsOf(node.id).map((slot, i) => {
    const [name, target] = [nameOfSlot(node, slot, i), heap.nodeAt(slot.value)];
    if (!target) {
      const { value } = slot;
      return `${name} is ${'ref' in value ? 'not shown' : value.type === 'empty' ? 'the empty list' : value.text}`;
    }
    if (slot.role !== 'value') return `${name} is ${nameOf(scene, target)}`;
    const isList = target.kind === 'pair' && node.kind !== 'pair';
    const list = isList ? `, which starts ${cut(written(heap, slot.value), 120)}` : '';
    return `${name} points to ${nameOf(scene, target)}${list}`;
  });
  if (node.kind === 'procedure') facts.unshift(`parameters: ${node.parameters || 'none'}`);
  if (node.kind === 'frame' && node.active) facts.unshift('its call is in progress');
  if (node.kind === 'frame' && node.finished) facts.unshift('its call is over');
  if (node.kind === 'record' && node.promise?.text)
    facts.unshift(`will compute ${node.promise.text}`);
  if ((node.kind === 'object' || isPrototype(node)) && node.methods.length)
    facts.push(`defines ${listed(node.methods.map(({ name }) => name))}`);
  if (node.id === definitionsId) facts.push(listed(scene.folded.map(({ name }) => name)));
  if ('marks' in node) facts.push(...marksOf(node));
  return facts;
}

/** For each box, its name and then what there is to say of it. */
export function statementsOf(scene: Scene): Map<string, string[]> {
  const holders = new Map<string, string[]>();
  for (const node of scene.nodes) {
    if (scene.isCollapsed(node.id)) continue;
    scene.heap.slotsOf(node.id).forEach((slot, i) => {
      const target = targetOf(slot.value);
      if (target === undefined || slot.role !== 'value') return;
      const name = nameOfSlot(node, slot, i);
      const all = holders.get(target) ?? [];
      all.push(node.id === globalId ? name : `${name} of ${nameOf(scene, node)}`);
      holders.set(target, all);
    });
  }
  return new Map(
    scene.nodes.map((node) => {
      const all = holders.get(node.id) ?? [];
      const name = nameOf(scene, node).replace(/^./, (first) => first.toUpperCase());
      const sharing = all.length > 1 ? [`shared by ${listed(all)}`] : [];
      return [node.id, [name, ...factsOf(scene, node), ...sharing]];
    }),
  );
}
