// Brief cards: a heading over rows of text. A frame may have a procedure on top of it.
import type { ProcedureNode } from '../../../engine/snapshot.ts';
import { kindOf } from '../../marks.ts';
import { circle, label, line, panel, rectangle, write } from '../../figure.ts';
import type { Cell, Label, Pen, Shape } from '../../figure.ts';
import { largest, snapUp, trackAt } from '../../geometry.ts';
import { globalId, isClass } from '../heap.ts';
import type { Entry, Row } from './entries.ts';
import { isLink, linksIn, type Link } from './phrases.ts';
import {
  bandHeight,
  dotOf,
  landingsOn,
  type Lean,
  type Port,
  type Setting,
  type Sketch,
} from './sketch.ts';
import {
  headingOf,
  letterings,
  lineHeight,
  space,
  spell,
  typeset,
  widthOfLines,
} from './typesetting.ts';
import type { Line } from './typesetting.ts';

const padding = 8;
/** Beside the text, for a dot. */
const dotRoom = 8;
/** Longer names do not push the values of the other rows to the right. */
const alignedColumns = 12;
const circlesWidth = 34;

/** How wide and how long the text of one value may be. */
const roomFor = {
  compact: { card: { columns: 30, lines: 10 }, note: { columns: 46, lines: 12 } },
  map: { card: { columns: 24, lines: 2 }, note: { columns: 44, lines: 3 } },
};
const openedLines = 24;

interface Paragraph {
  row: Row;
  lines: Line[];
  /** Where a dot that stands for the value goes. */
  valueStart: number;
  arrows: Link[];
}

function lineOf(labels: Label[], start = 0): Line {
  let x = start;
  return labels
    .filter(({ text }) => text !== '')
    .map((text) => ({ x: (x += text.width + space) - text.width - space, label: text }));
}

const indented = (line: Line, by: number): Line =>
  line.map((span) => ({ ...span, x: span.x + by }));

const nameLabels = ({ name, marks = [] }: Row): Label[] => [
  label(marks.join(' '), 20, letterings.aside),
  label(`${label(name, 26).text}:`, 27, letterings.plain),
];

/** For a row whose dot comes before its name. */
const withoutColon = (line: Line): Line =>
  line.map((span) => ({
    ...span,
    label: { ...span.label, text: span.label.text.replace(/:$/, '') },
  }));

function paragraphsOf(setting: Setting, entry: Entry): Paragraph[] {
  const { survey, naming } = setting;
  const rows = setting.rowsOf(entry);
  const isWide = entry.form !== 'card' || entry.id === globalId;
  const room = roomFor[survey.level][isWide ? 'note' : 'card'];
  const mostLines = survey.isOpened(entry.id) ? openedLines : room.lines;
  const nameWidths = rows.map((row) => (row.name ? widthOfLines([lineOf(nameLabels(row))]) : 0));
  const namesEnd = largest(nameWidths.filter((width) => width <= (alignedColumns + 1) * space));
  return rows.map((row, i) => {
    const { value, name } = row;
    const arrows = setting.hasPorts(entry)
      ? linksIn(value).filter((link) => setting.drawn.has(link))
      : [];
    const isDot = isLink(value) && setting.isDot(entry, value);
    const columns = Math.min(room.columns, setting.widestText - (name ? alignedColumns + 2 : 0));
    const text = isDot
      ? [[]]
      : typeset(value, columns, name || isWide ? mostLines : 2, naming.nameOf);
    if (!name) return { row, lines: text, valueStart: 0, arrows };
    const width = nameWidths[i] ?? 0;
    const start = lineOf(nameLabels(row), Math.max(namesEnd - width, 0));
    const valueStart = Math.max(namesEnd, width) + space;
    const isBeneath = width > namesEnd && widthOfLines(text) > alignedColumns * space;
    const lines = isBeneath
      ? [start, ...text.map((line) => indented(line, 2 * space))]
      : text.map((line, j) => [...(j === 0 ? start : []), ...indented(line, valueStart)]);
    return { row, lines, valueStart, arrows };
  });
}

export function titleOf(setting: Setting, entry: Entry): Line {
  const { id, node, names, scope } = entry;
  const isNameless = names.length === 0 && entry.form === 'card';
  const heading = isNameless ? label(entry.label, 40, letterings.bold) : headingOf(names);
  const name = heading.whole ?? heading.text;
  const isRunning = setting.survey.snapshot.stack.at(-1) === id;
  const isPlain =
    entry.form === 'note' || name.startsWith(`${entry.label} `) || name === entry.label;
  const title = lineOf([
    label(isClass(node) ? kindOf(node) : '', 9, letterings.aside),
    heading,
    label(
      isPlain ? '' : entry.label,
      24,
      node.kind === 'frame' ? letterings.plain : letterings.aside,
    ),
    label([...(isRunning ? ['running'] : []), ...entry.marks].join(' '), 28, letterings.aside),
  ]);
  if (!scope) return title;
  const parent = label(`in ${setting.naming.nameOf(scope)}`, 20, letterings.reference);
  return [...title, ...lineOf([parent], title.length > 0 ? widthOfLines([title]) + space : 0)];
}

/** SICP's two circles, in small, and what the procedure is called and takes. */
function signatureOf(procedure: ProcedureNode, names: string[]): Line {
  const own = names.includes(procedure.label) ? '' : procedure.label;
  const signature = label(`${own} (${procedure.parameters})`.trim(), 30, letterings.plain);
  const whole = procedure.text || signature.whole;
  return lineOf([headingOf(names), { ...signature, whole }], circlesWidth);
}

function circlesOf(reachesDown: boolean): Shape[] {
  const [left, right] = [15, 29].map((x) => ({ x, y: bandHeight / 2 })) as [Port['at'], Port['at']];
  const disc = { stroke: 'ink', fill: 'cell' } as const;
  const tip = [-3, 0, 3].map((dx) => ({ x: right.x + dx, y: bandHeight + (dx ? -1 : 4) }));
  return [
    ...[left, right].map((at) => circle(at, 7, disc)),
    circle(left, 2, { fill: 'ink' }),
    circle(right, 2, { fill: 'scope' }),
    ...(reachesDown
      ? [
          line(right.x, right.y + 7, right.x, bandHeight, { stroke: 'scope' }),
          { type: 'polygon', points: tip, pen: { fill: 'scope' } } as const,
        ]
      : []),
  ];
}

export function penOf({ survey: { snapshot } }: Setting, { id, node, form }: Entry): Pen {
  const { kind } = node;
  if (kind === 'frame' && node.active)
    return { fill: 'frame', stroke: 'accent', weight: snapshot.stack.at(-1) === id ? 3 : 1.8 };
  const fill =
    kind === 'frame' || kind === 'object'
      ? kind
      : kind === 'class' || kind === 'interface'
        ? 'class'
        : form === 'card' && kind !== 'procedure'
          ? 'record'
          : 'cell';
  const isReceiver = snapshot.trace?.step?.send?.to === id;
  return isReceiver ? { fill, stroke: 'accent', weight: 2.4 } : { fill, stroke: 'ink' };
}

/** What tells whether a row has changed. */
export function contentsOf(
  { naming }: Setting,
  { key, value }: Row,
): Pick<Cell, 'key' | 'text' | 'to'> {
  return isLink(value) ? { key, to: value.to } : { key, text: spell(value, naming.nameOf) };
}

/** Arrows leave by the side that faces their targets. */
export function card(setting: Setting, entry: Entry, leanOf: Lean): Sketch {
  const { node, crest, form } = entry;
  const paragraphs = paragraphsOf(setting, entry);
  const procedure = form === 'procedure' && node.kind === 'procedure' ? node : undefined;
  const crown = crest && signatureOf(crest, setting.naming.crestNamesOf(entry));
  const heading = titleOf(setting, procedure ? { ...entry, names: [], label: '' } : entry);
  const signature = procedure && signatureOf(procedure, entry.names);
  const title = signature
    ? [...signature, ...indented(heading, widthOfLines([signature]) + space)]
    : heading;

  const hasPorts = paragraphs.some(({ arrows }) => arrows.length > 0);
  const left = padding + (hasPorts && form === 'card' ? dotRoom - 2 : 0);
  const width = snapUp(
    padding +
      largest([
        padding + widthOfLines([title, crown ?? []]),
        ...paragraphs.map(
          ({ lines, arrows }) => left + widthOfLines(lines) + (arrows[0] ? dotRoom + 4 : 0),
        ),
        ...paragraphs.map(
          ({ row }) => padding + label(row.heading ?? '', 30, letterings.aside).width,
        ),
      ]),
  );
  const top = crown ? bandHeight : 0;
  const band = title.length > 0 ? bandHeight : 0;
  const lineCount = paragraphs.reduce(
    (sum, { row, lines }) => sum + lines.length + (row.heading && !setting.isChip(entry) ? 1 : 0),
    0,
  );
  const height = top + band + (lineCount > 0 ? lineCount * lineHeight + padding : 0);

  const pen = penOf(setting, entry);
  const body = { x: 0, y: top, width, height: height - top };
  const shapes: Shape[] = [
    ...(crown
      ? [rectangle({ x: 0, y: 0, width, height }, { fill: 'paper', stroke: 'muted' }, 5)]
      : []),
    ...(band
      ? panel(body, band, procedure ? 'paper' : setting.tintOf(entry), pen)
      : [rectangle(body, pen, 5)]),
    ...(crown || procedure ? circlesOf(crown !== undefined) : []),
    ...setting.shapesOf(crown ?? [], { x: padding, y: bandHeight / 2 }),
    ...setting.shapesOf(title, { x: padding, y: top + bandHeight / 2 }),
  ];
  const sketch: Sketch = {
    width,
    height,
    baseline: form === 'note' ? band + bandHeight / 2 : bandHeight / 2,
    shapes,
    cells: [],
    ports: [],
    landings: landingsOn({ width, height }, crown ? bandHeight : height),
  };

  let y = top + band + padding / 2;
  for (const { row, lines, valueStart, arrows } of paragraphs) {
    if (row.heading && !setting.isChip(entry)) {
      if (y > top + band + padding)
        shapes.push(line(0, y, width, y, { stroke: 'rule', weight: 1 }));
      shapes.push(write(label(row.heading, 30, letterings.aside), padding, y + lineHeight / 2));
      y += lineHeight;
    }
    const rect = { x: 0, y: y - 2, width, height: lines.length * lineHeight + 4 };
    sketch.cells.push({ ...rect, ...contentsOf(setting, row) });
    const firstLine = y + lineHeight / 2;
    const leans = new Set(arrows.map(leanOf));
    const isDot = isLink(row.value) && setting.isDot(entry, row.value);
    const isLeftward = form === 'card' && leans.size === 1 && leans.has(-1);
    for (const text of isLeftward && isDot ? lines.map(withoutColon) : lines) {
      shapes.push(...setting.shapesOf(text, { x: left, y: y + lineHeight / 2 }));
      y += lineHeight;
    }
    if (arrows.length === 0) continue;
    const end = { x: isDot ? trackAt(left + valueStart + 3) : width - 12, y: y - lineHeight / 2 };
    const canDrop = y + padding >= height && (leans.has(0) || leans.size > 1 || form !== 'card');
    const port: Port = isLeftward
      ? { links: arrows, at: { x: 7, y: firstLine }, exits: { left: 0 } }
      : { links: arrows, at: end, exits: canDrop ? { right: 0, bottom: 0 } : { right: 0 } };
    sketch.ports.push(port);
    shapes.push(dotOf(port));
  }
  return sketch;
}
