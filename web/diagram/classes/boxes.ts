import type { Binding, Member, Send } from '../../engine/snapshot.ts';
import { circle, label, line, panel, rectangle, write } from '../figure.ts';
import type { Box, Label, Pen, Shape } from '../figure.ts';
import { largest, snapUp, type Point } from '../geometry.ts';
import { marksOf, note, prototypeMark } from '../marks.ts';
import { listed } from '../text.ts';
import type { Hierarchy, Inheritor } from './hierarchy.ts';

export type Outcome = Send['lookup'][number]['outcome'];

/** A class's part in the look-up that is being shown. */
export interface Visit {
  /** Its places in the order, from 1. */
  turns: number[];
  outcome?: Outcome;
  /** The methods to pick out. */
  methods: Set<string>;
}

interface Row {
  key: string;
  text: Label;
  marks: Label;
  member: Member;
}

const padding = 10;
const headHeight = 28;
const rowHeight = 18;
const badgeRadius = 8;
/** Kept free in every heading, so that showing a look-up moves nothing. */
const badgeRoom = 26;

const valueOf = ({ value }: Binding): string => ('ref' in value ? '…' : value.text);

function row(kind: string, member: Member, text: string, extraMarks: string[] = []): Row {
  const marks = label([...extraMarks, ...(member.marks ?? [])].join(' '), 24, note);
  return { key: `${kind} ${member.name}`, text: label(text, 32), marks, member };
}

/** Variables, then methods. */
function sectionsOf(hierarchy: Hierarchy, node: Inheritor): [Row[], Row[]] {
  const bound = (binding: Binding, marks?: string[]): Row =>
    row('variable', binding, `${binding.name} = ${valueOf(binding)}`, marks);
  const variables =
    node.kind === 'object'
      ? (node.parts[0]?.bindings ?? []).map((binding) => bound(binding))
      : [
          ...node.bindings.map((binding) =>
            bound(binding, node.marks?.includes(prototypeMark) ? [] : ['class']),
          ),
          ...node.fields.map((field) => row('field', field, field.name)),
        ];
  const methods = hierarchy
    .methodsOf(node)
    .map((method) => row('method', method, `${method.name}(${method.parameters})`));
  return [variables, methods];
}

export function statementsOf(hierarchy: Hierarchy, node: Inheritor): string[] {
  const names = (nodes: Inheritor[]): string[] => nodes.map((other) => other.label);
  const texts = (rows: Row[]): string[] =>
    rows.map(({ text, marks }) => (text.whole ?? text.text) + (marks.text && ` [${marks.text}]`));
  const [variables, methods] = sectionsOf(hierarchy, node);
  const order = names(hierarchy.lookupOrderOf(node));
  const facts: [string, string[]][] = [
    ['marked', marksOf(node)],
    ['inherits from', names(hierarchy.parentsOf(node))],
    ['implements', names(hierarchy.interfacesOf(node))],
    ['variables:', texts(variables)],
    ['methods:', texts(methods)],
    ['look-up order:', order.length > 1 ? [order.join(', then ')] : []],
  ];
  return [
    `${node.kind.replace(/^./, (first) => first.toUpperCase())} ${node.label}`,
    ...facts.flatMap(([start, words]) => (words.length ? [`${start} ${listed(words)}`] : [])),
  ];
}

/** A number in a disc, which is filled if that is where the look-up ended. */
export function badge(text: string, at: Point, outcome?: Outcome): Shape[] {
  const isAnswer = outcome === 'found' || outcome === 'default';
  const colour = isAnswer ? 'good' : outcome ? 'bad' : 'accent';
  const lettering = { size: 10, bold: true, anchor: 'middle' } as const;
  const number = label(text, 5, { ...lettering, fill: isAnswer ? 'paper' : colour });
  const width = Math.max(2 * badgeRadius, number.width + 5);
  const rect = { x: at.x + badgeRadius - width, y: at.y - badgeRadius, width, height: 16 };
  return [
    rectangle(rect, { fill: isAnswer ? colour : 'paper', stroke: colour }, badgeRadius),
    write(number, rect.x + width / 2, at.y),
  ];
}

/** Between the arrows that leave the top of a box. */
export const exitPitch = 24;

/** Numbers on the top edge of a box give the order of its parents, if it has several. */
export const numberRoom = (hierarchy: Hierarchy, node: Inheritor): number =>
  hierarchy.parentsOf(node).length > 1 ? 16 : 0;

export function parentNumber(number: number, x: number): Shape[] {
  const text = label(String(number), 2, { size: 10, bold: true, anchor: 'middle' });
  return [circle({ x, y: 8 }, 8, { fill: 'paper', stroke: 'ink' }), write(text, x, 8)];
}

/** At the origin. */
export function classBox(hierarchy: Hierarchy, node: Inheritor, visit?: Visit): Box {
  const sections = sectionsOf(hierarchy, node).filter((rows) => rows.length > 0);
  const name = label(node.label || node.kind, 40, { bold: true });
  const words = [...(node.kind === 'interface' ? [node.kind] : []), ...marksOf(node)];
  const aside = label(words.join(' '), 24, note);
  const arrows = hierarchy.parentsOf(node).length + hierarchy.interfacesOf(node).length;
  const width = snapUp(
    largest([
      name.width + (aside.text ? aside.width + 8 : 0) + badgeRoom,
      ...sections.flat().map(({ text, marks }) => text.width + (marks.text ? marks.width + 12 : 0)),
      exitPitch * arrows,
    ]) +
      2 * padding,
    16,
  );
  const top = numberRoom(hierarchy, node);
  const inside = sections.reduce((sum, rows) => sum + rows.length * rowHeight + 8, headHeight);
  const height = snapUp(inside);
  const isAnswer = visit?.outcome === 'found' || visit?.outcome === 'default';
  const pen: Pen = {
    fill: node.kind === 'object' ? 'object' : 'class',
    stroke: isAnswer ? 'good' : visit ? 'accent' : 'ink',
    dashed: node.kind === 'interface',
    ...(visit && { weight: isAnswer ? 3 : 2 }),
  };
  const band = node.kind === 'object' ? 'objectHead' : 'classHead';
  const bandHeight = sections.length > 0 ? headHeight : height;
  const shapes = panel({ x: 0, y: top, width, height }, bandHeight, band, pen);
  const middle = top + bandHeight / 2;
  shapes.push(write(name, padding, middle), write(aside, padding + name.width + 8, middle));
  if (visit) {
    const turns = visit.turns.slice(0, 2).join(',');
    shapes.push(...badge(turns, { x: width - 14, y: middle }, visit.outcome));
  }

  const cells: Box['cells'] = [];
  let y = top + headHeight;
  for (const rows of sections) {
    if (rows !== sections[0]) shapes.push(line(0, y, width, y, { stroke: 'rule', weight: 1 }));
    y += 4;
    for (const { key, text, marks, member } of rows) {
      const isPicked = key.startsWith('method') && visit?.methods.has(member.name);
      const picked = isPicked ? ({ bold: true, fill: isAnswer ? 'good' : 'accent' } as const) : {};
      shapes.push(write({ ...text, ...picked }, padding, y + rowHeight / 2));
      shapes.push(write({ ...marks, anchor: 'end' }, width - padding, y + rowHeight / 2));
      cells.push({
        x: 0,
        y,
        width,
        height: rowHeight,
        key,
        text: text.text,
        source: member.source,
      });
      y += rowHeight;
    }
    y += 4;
  }
  const [title, ...facts] = statementsOf(hierarchy, node);
  const description = [title, facts.join('; ')].filter(Boolean).join(': ');
  const { id, kind, source } = node;
  const rect = { x: 0, y: 0, width, height: top + height };
  return { ...rect, id, kind, name: node.label, shapes, cells, description, source };
}
