// Frames, objects, records and classes: a heading over rows of names and values.
import type {
  ClassNode,
  FrameNode,
  Method,
  ObjectNode,
  RecordNode,
} from '../../../engine/snapshot.ts';
import { faded, label, line, panel, write, type Label, type Pen } from '../../figure.ts';
import { largest, snapUp, trackAt } from '../../geometry.ts';
import { kindOf, marksOf, note } from '../../marks.ts';
import { smallSize } from '../../text.ts';
import { cellOf, contentsOf, nameTag, type Contents } from './contents.ts';
import { globalId, isClass, isPrototype, type Slot } from '../heap.ts';
import type { Scene } from './scene.ts';
import { anchor, dot, landingsOn, rowHeight, type Port, type Sketch } from './sketch.ts';

export type CardNode = FrameNode | ObjectNode | RecordNode | ClassNode;

type Row =
  | /** The arrow of a row that `leadsBack` leaves by the left, from a dot before its name. */
    { type: 'slot'; name: Label; marks: Label; contents: Contents; leadsBack: boolean }
    /** Starts a part of an object. */
  | { type: 'heading'; label: Label }
  /** What a promise will compute. */
  | { type: 'code'; label: Label }
  | { type: 'method'; label: Label; marks: Label; method: Method };

/** Where the layout wants the rows of the global frame, which stretches to reach its data. */
export interface Stretch {
  tops: Map<string, number>;
  height: number;
}

const padding = 10;
const headingHeight = 16;
const listPitch = 40;
const procedurePitch = 112;

function slotRow(scene: Scene, owner: string, slot: Slot): Row {
  const isVariable = slot.key.includes(':');
  const name = label(slot.role === 'more' ? '…' : slot.name, 26, isVariable ? {} : note);
  const marks = label(slot.marks?.join(' ') ?? '', 20, note);
  const contents = contentsOf(scene, slot, 28);
  const to = contents.label ? undefined : contents.to;
  const leadsBack =
    to !== undefined && (scene.leadsBack(owner, to) || scene.links.isLeftward(owner, slot));
  return { type: 'slot', name, marks, contents, leadsBack };
}

function methodRows(methods: Method[]): Row[] {
  const rows = methods.map((method): Row => {
    const text = label(`${method.name}(${method.parameters})`, 32);
    return {
      type: 'method',
      label: text,
      marks: label(marksOf(method).join(' '), 20, note),
      method,
    };
  });
  return rows.length > 0 ? [{ type: 'heading', label: label('methods', 7, note) }, ...rows] : [];
}

function rowsOf(scene: Scene, node: CardNode): Row[] {
  const slots = scene.heap.slotsOf(node.id).filter(({ role }) => role !== 'scope');
  const rows = (some: Slot[]): Row[] => some.map((slot) => slotRow(scene, node.id, slot));
  if (isPrototype(node)) return [...rows(slots), ...methodRows(node.methods)];
  if (node.kind === 'record' && node.promise?.text)
    return [{ type: 'code', label: label(node.promise.text, 36, { size: smallSize }) }];
  if (node.kind !== 'object') return rows(slots);
  const parts = node.parts.flatMap((part, i): Row[] => {
    const own = rows(slots.filter((slot) => slot.part === i));
    const isHeaded = (i > 0 || part.label !== node.label) && part.label !== '';
    if (!isHeaded || (scene.names.size > 0 && own.length === 0)) return own;
    return [{ type: 'heading', label: label(part.label, 40, note) }, ...own];
  });
  return [
    ...rows(slots.filter(({ role }) => role === 'parent')),
    ...parts,
    ...rows(slots.filter(({ role }) => role === 'more')),
    ...methodRows(node.methods),
  ];
}

function titleOf(scene: Scene, node: CardNode): Label[] {
  const bold = (text: string): Label => label(text, 36, { bold: true });
  const aside = (text: string): Label => label(text, 28, note);
  const marks = [...marksOf(node), ...(scene.isCollapsed(node.id) ? ['…'] : [])].map(aside);
  const name = scene.names.get(node.id);
  if (node.id === globalId) return [bold(node.label)];
  if (isClass(node))
    return [
      aside(kindOf(node)),
      bold(node.label),
      ...(name === node.label ? [] : nameTag(scene, node.id)),
      ...marks,
    ];
  if (node.kind === 'frame') {
    const isRunning = scene.snapshot.stack.at(-1) === node.id;
    const word = node.finished ? 'finished' : isRunning ? 'running' : 'waiting';
    const state = node.active || node.finished ? [aside(word)] : [];
    return [
      bold(scene.frameNames.get(node.id) ?? ''),
      label(node.label, 28),
      ...nameTag(scene, node.id),
      ...state,
      ...marks,
    ];
  }
  // An object in a variable is found by its arrow; any other goes by its class and a number.
  const own = node.kind === 'object' && node.name?.startsWith(`${node.label} `) && node.name;
  if (name === undefined || name === node.label)
    return [bold(own || node.label || node.kind), ...marks];
  return [...nameTag(scene, node.id), aside(node.label), ...marks];
}

function penOf(scene: Scene, node: CardNode): Pen {
  const fill = node.kind === 'interface' ? 'class' : node.kind;
  if (node.kind !== 'frame' || !node.active)
    return { fill, stroke: 'ink', dashed: node.kind === 'interface' };
  return { fill, stroke: 'accent', weight: scene.snapshot.stack.at(-1) === node.id ? 3 : 1.8 };
}

/** The height that a row's value needs if it is to be level with the row; 0 if it will not be. */
function pitchOf(scene: Scene, owner: string, row: Row): number {
  const target = row.type === 'slot' ? scene.heap.nodeAt(row.contents.slot.value) : undefined;
  if (target?.kind === 'pair') return listPitch;
  const isInner = target?.kind === 'procedure' && target.frame === owner;
  return isInner && !scene.isShared(target.id) ? procedurePitch : 0;
}

/** The top of each row, and then the bottom of the last. */
function topsOf(scene: Scene, owner: string, rows: Row[]): number[] {
  let [y, clear] = [rowHeight, 0];
  const tops = rows.map((row) => {
    const pitch = pitchOf(scene, owner, row);
    if (pitch > 0) {
      y = Math.max(y, clear);
      clear = y + pitch;
    }
    const top = y;
    y += row.type === 'heading' ? headingHeight : rowHeight;
    return top;
  });
  return [...tops, y];
}

const nameWidthOf = ({ name, marks, leadsBack }: Row & { type: 'slot' }): number =>
  name.width + (marks.text ? marks.width + 6 : 0) + (leadsBack ? 12 : 0);

export function card(scene: Scene, node: CardNode, stretch?: Stretch): Sketch {
  const isOpen = !scene.isCollapsed(node.id);
  const rows = isOpen ? rowsOf(scene, node) : [];
  const title = titleOf(scene, node);
  const scope = scene.heap.slotsOf(node.id).find(({ role }) => isOpen && role === 'scope');
  const slotRows = rows.filter((row) => row.type === 'slot');

  const namesEnd = padding + largest(slotRows.map(nameWidthOf));
  const valuesStart = namesEnd + 14;
  const valueWidth = ({ label, to }: Contents): number => (label?.width ?? -4) + (to ? 14 : 0);
  const needed = largest([
    title.reduce((sum, { width }) => sum + width + 7, padding - 7) + (scope ? 20 : 0),
    ...slotRows.map(({ contents }) => valuesStart + valueWidth(contents)),
    ...rows.map((row) => (row.type === 'slot' ? 0 : padding + row.label.width)),
    ...rows.map((row) =>
      row.type === 'method' ? 2 * padding + row.label.width + row.marks.width : 0,
    ),
  ]);
  // The global frame grows in large steps, so that a standalone picture seldom shifts.
  const width =
    node.id === globalId ? snapUp(Math.max(needed + padding, 128), 32) : snapUp(needed + padding);
  const tops = topsOf(scene, node.id, rows);
  const height = stretch?.height ?? tops.at(-1) ?? rowHeight;

  const pen = penOf(scene, node);
  const band = `${node.kind === 'interface' ? 'class' : node.kind}Head` as const;
  const shapes = panel({ x: 0, y: 0, width, height }, rowHeight, band, pen);
  const sketch: Sketch = {
    width,
    height,
    shapes,
    cells: [],
    ports: [],
    // An arrow that ends beside a row might be taken to mean that row, so the heading is better.
    landings: [
      ...landingsOn({ width, height }, node.id === globalId ? 0 : 70),
      { side: 'right', from: anchor, to: anchor, price: 0 },
      { side: 'top', from: anchor, to: width - anchor, price: 10 },
    ],
    isCard: true,
  };
  const addPort = (port: Port): void => {
    sketch.ports.push(port);
    shapes.push(dot(port));
  };

  let x = padding;
  for (const word of title) {
    shapes.push(write(word, x, anchor));
    x += word.width + 7;
  }
  if (scope && 'ref' in scope.value && scene.heap.nodes.has(scope.value.ref)) {
    const [at, exits] = [
      { x: trackAt(width - anchor), y: anchor },
      { right: 0, top: 0 },
    ];
    addPort({ ...scope, to: scope.value.ref, at, exits, way: 'right', named: false });
  }
  rows.forEach((row, i) => {
    const top = (row.type === 'slot' && stretch?.tops.get(row.contents.slot.key)) || tops[i] || 0;
    const y = top + rowHeight / 2;
    if (row.type === 'heading') {
      if (i > 0) shapes.push(line(0, top, width, top, { stroke: 'rule', weight: 1 }));
      shapes.push(write(row.label, padding - 3, top + 9));
      return;
    }
    if (row.type === 'code') return void shapes.push(write(row.label, padding, y));
    const rect = { x: 0, y: top, width, height: rowHeight };
    if (row.type === 'method') {
      const { name, source } = row.method;
      shapes.push(
        write(row.label, padding, y),
        write({ ...row.marks, anchor: 'end' }, width - padding, y),
      );
      sketch.cells.push({ ...rect, key: `method ${name}`, text: row.label.text, source });
      return;
    }
    const { name, marks, contents, leadsBack } = row;
    const { slot, label: value, to } = contents;
    shapes.push(write({ ...name, anchor: 'end' }, namesEnd, y));
    if (marks.text) shapes.push(write({ ...marks, anchor: 'end' }, namesEnd - name.width - 6, y));
    if (slot.role !== 'more' && !leadsBack)
      shapes.push(write(label(':', 1, { fill: 'muted' }), namesEnd + 0.5, y));
    if (value) shapes.push(write(value, valuesStart, y));
    sketch.cells.push(cellOf(contents, rect));
    if (to === undefined) return;
    const start = leadsBack
      ? namesEnd - nameWidthOf(row) + 3
      : valuesStart + (value?.width ?? -4) + 8;
    const exits = leadsBack ? { left: 0 } : { right: 0 };
    const way = scene.links.sideOf(node.id, slot) === 0 ? 'right' : 'branch';
    addPort({ ...slot, to, at: { x: start, y }, exits, way, named: value !== undefined });
  });
  return node.kind === 'frame' && node.finished ? { ...sketch, shapes: faded(shapes) } : sketch;
}
