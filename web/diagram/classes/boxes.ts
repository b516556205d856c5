import type { Binding, Member, Send } from '../../engine/snapshot.ts';
import type { Level } from '../detail.ts';
import { circle, label, line, panel, rectangle, write } from '../figure.ts';
import type { Box, Label, Pen, Shape } from '../figure.ts';
import { largest, snapUp, type Point } from '../geometry.ts';
import { isTrait, kindOf, marksOf, note, prototypeMark, sourceMarksOf } from '../marks.ts';
import { listed, normalSize, smallSize } from '../text.ts';
import { nameOf, type Hierarchy, type Inheritor } from './hierarchy.ts';

export type Outcome = Send['lookup'][number]['outcome'];

/** A class's part in the look-up that is being shown. */
export interface Visit {
  /** Its places in the order, from 1. */
  turns: number[];
  outcome?: Outcome;
  /** The methods to pick out. */
  methods: Set<string>;
}

export interface Style {
  level: Level;
  /** Of marks and numbers, which are the smallest text and so limit how far the picture can shrink. */
  noteSize: number;
}

export const styleAt = (level: Level): Style => ({
  level,
  noteSize: { full: smallSize, compact: smallSize + 1, map: normalSize }[level],
});

export const isAnswer = (outcome?: Outcome): boolean =>
  outcome === 'found' || outcome === 'default';

interface Row {
  key: string;
  text: Label;
  marks: Label;
  member: Member;
}

const padding = 10;
const headHeight = 28;
const chipHeight = 24;
const rowHeight = 18;
const badgeRadius = 8;
/** Kept free in every heading but a map's, so that showing a look-up moves nothing. */
const badgeRoom = 26;

/** A compact box lists no more methods than this. */
const mostNames = 7;

const valueOf = ({ value }: Binding): string => ('ref' in value ? '…' : value.text);

function row(kind: string, member: Member, text: string, extraMarks: string[] = []): Row {
  const marks = label([...extraMarks, ...(member.marks ?? [])].join(' '), 24, note);
  return { key: `${kind} ${member.name}`, text: label(text, 32), marks, member };
}

const resized = (marks: Label, size: number): Label =>
  label(marks.whole ?? marks.text, 24, { ...note, size });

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

/** The rows that a box has at a level. */
function rowsAt(level: Level, [variables, methods]: [Row[], Row[]], visit?: Visit): Row[][] {
  if (level !== 'compact') return level === 'full' ? [variables, methods] : [];
  const names = methods.map(({ member }) =>
    row('method', { ...member, marks: sourceMarksOf(member) }, member.name),
  );
  if (names.length <= mostNames) return [names];
  const shown = names.slice(0, mostNames - 1);
  const answer = names.find(({ member }) => visit?.outcome && visit.methods.has(member.name));
  if (answer && !shown.includes(answer)) shown.splice(-1, 1, answer);
  const rest = row('more', { name: '' }, `${names.length - shown.length} more`);
  return [[...shown, { ...rest, text: { ...rest.text, fill: 'muted', italic: true } }]];
}

export function statementsOf(hierarchy: Hierarchy, node: Inheritor): string[] {
  const names = (nodes: Inheritor[]): string[] => nodes.map(nameOf);
  const texts = (rows: Row[]): string[] =>
    rows.map(({ text, marks }) => (text.whole ?? text.text) + (marks.text && ` [${marks.text}]`));
  const [variables, methods] = sectionsOf(hierarchy, node);
  const order = names(hierarchy.lookupOrderOf(node));
  const facts: [string, string[]][] = [
    ['marked', marksOf(node)],
    ['inherits from', names(hierarchy.parentsOf(node))],
    ['implements', names(hierarchy.interfacesOf(node).filter((each) => !isTrait(each)))],
    [isTrait(node) ? 'combines' : 'mixes in', names(hierarchy.interfacesOf(node).filter(isTrait))],
    ['variables:', texts(variables)],
    ['methods:', texts(methods)],
    ['look-up order:', order.length > 1 ? [order.join(', then ')] : []],
  ];
  return [
    `${kindOf(node).replace(/^./, (first) => first.toUpperCase())} ${nameOf(node)}`,
    ...facts.flatMap(([start, words]) => (words.length ? [`${start} ${listed(words)}`] : [])),
  ];
}

/** A number in a disc, which is filled if that is where the look-up ended. */
export function badge(text: string, at: Point, { noteSize }: Style, outcome?: Outcome): Shape[] {
  const answers = isAnswer(outcome);
  const colour = answers ? 'good' : outcome ? 'bad' : 'accent';
  const lettering = { size: noteSize, bold: true, anchor: 'middle' } as const;
  const number = label(text, 5, { ...lettering, fill: answers ? 'paper' : colour });
  const width = Math.max(2 * badgeRadius, number.width + 5);
  const rect = { x: at.x + badgeRadius - width, y: at.y - badgeRadius, width, height: 16 };
  return [
    rectangle(rect, { fill: answers ? colour : 'paper', stroke: colour }, badgeRadius),
    write(number, rect.x + width / 2, at.y),
  ];
}

/** Between the arrows that leave the top of a box. */
export const exitPitch = 24;

/** Numbers on the top edge of a box give the order of its parents, if it has several. */
export const numberRoom = (hierarchy: Hierarchy, node: Inheritor): number =>
  hierarchy.parentsOf(node).length > 1 ? 16 : 0;

export function parentNumber(number: number, x: number, { noteSize }: Style): Shape[] {
  const text = label(String(number), 2, { size: noteSize, bold: true, anchor: 'middle' });
  return [circle({ x, y: 8 }, 8, { fill: 'paper', stroke: 'ink' }), write(text, x, 8)];
}

/** At the origin. */
export function classBox(
  hierarchy: Hierarchy,
  id: string,
  style: Style,
  visit?: Visit,
  leastWidth = 0,
): Box {
  const node = hierarchy.nodes.get(id) as Inheritor;
  const { level, noteSize: size } = style;
  const isChip = level === 'map';
  const members = sectionsOf(hierarchy, node);
  const sections = rowsAt(level, members, visit)
    .filter((rows) => rows.length > 0)
    .map((rows) => rows.map((row) => ({ ...row, marks: resized(row.marks, size) })));
  const name = label(nameOf(node) || node.kind, 40, { bold: true });
  // On a map, the dashed outline alone marks an interface.
  const words = [...(node.kind === 'interface' && !isChip ? [kindOf(node)] : []), ...marksOf(node)];
  const aside = label(words.join(' '), 24, { ...note, size });
  const arrows = hierarchy.parentsOf(node).length + hierarchy.interfacesOf(node).length;
  const width = snapUp(
    largest([
      name.width + (aside.text ? aside.width + 8 : 0) + (isChip ? 0 : badgeRoom),
      leastWidth - 2 * padding,
      ...sections.flat().map(({ text, marks }) => text.width + (marks.text ? marks.width + 12 : 0)),
      exitPitch * arrows,
    ]) +
      2 * padding,
    16,
  );
  const top = numberRoom(hierarchy, node);
  const inside = sections.reduce((sum, rows) => sum + rows.length * rowHeight + 8, headHeight);
  const height = isChip ? chipHeight : snapUp(inside);
  const answers = isAnswer(visit?.outcome);
  const pen: Pen = {
    fill: node.kind === 'object' ? 'object' : 'class',
    stroke: answers ? 'good' : visit ? 'accent' : 'ink',
    dashed: node.kind === 'interface',
    ...(visit && { weight: answers ? 3 : 2 }),
  };
  const band = node.kind === 'object' ? 'objectHead' : 'classHead';
  const bandHeight = sections.length > 0 ? headHeight : height;
  const shapes = panel({ x: 0, y: top, width, height }, bandHeight, band, pen);
  const middle = top + bandHeight / 2;
  shapes.push(write(name, padding, middle), write(aside, padding + name.width + 8, middle));
  if (visit && !isChip) {
    const turns = visit.turns.slice(0, 2).join(',');
    shapes.push(...badge(turns, { x: width - 14, y: middle }, style, visit.outcome));
  }

  const cells: Box['cells'] = [];
  let y = top + headHeight;
  for (const rows of sections) {
    if (rows !== sections[0]) shapes.push(line(0, y, width, y, { stroke: 'rule', weight: 1 }));
    y += 4;
    for (const { key, text, marks, member } of rows) {
      const isPicked = key.startsWith('method') && visit?.methods.has(member.name);
      const picked = isPicked ? ({ bold: true, fill: answers ? 'good' : 'accent' } as const) : {};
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
  const { kind, source } = node;
  const openable = level !== 'full' && members.flat().length > 0;
  const rect = { x: 0, y: 0, width, height: top + height };
  return {
    ...rect,
    id,
    kind,
    name: nameOf(node),
    shapes,
    cells,
    description,
    source,
    ...(openable && { openable }),
  };
}
