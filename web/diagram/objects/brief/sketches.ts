// How each form of brief box looks, apart from cards.
import { faded, label, line, panel, rectangle, write, type Shape } from '../../figure.ts';
import { largest, snapUp, trackAt } from '../../geometry.ts';
import { counted, cut } from '../../text.ts';
import { callsId } from '../heap.ts';
import { card, contentsOf, penOf, titleOf } from './cards.ts';
import type { Entry, Row } from './entries.ts';
import { isLink, linksIn } from './phrases.ts';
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
  pictureLabel,
  space,
  spell,
  typeset,
  widthOfLines,
} from './typesetting.ts';

const ink = { stroke: 'ink' } as const;

const blank = (width: number, height: number, baseline: number): Sketch => {
  const landings = landingsOn({ width, height });
  return { width, height, baseline, shapes: [], cells: [], ports: [], landings };
};

/** An object's name over its telling field and its parents, or else over its class. */
function chip(setting: Setting, entry: Entry, rows: Row[]): Sketch {
  const { nameOf } = setting.naming;
  const name = headingOf(entry.names.length > 0 ? entry.names : [entry.label]);
  const parents = rows.flatMap(({ value }) => linksIn(value)).map(nameOf);
  const field = rows.find(({ value }) => !isLink(value));
  const isNamedByClass = name.text.startsWith(`${entry.label} `) || name.text === entry.label;
  const kind = parents.length > 0 ? parents : field || isNamedByClass ? [] : [entry.label];
  const everything = entry.rows
    .filter((row) => row.name)
    .map((row) => `${row.name}: ${spell(row.value, nameOf)}`)
    .join('\n');
  const fieldText = field ? `${cut(field.name, 10)}: ${spell(field.value, nameOf)}` : '';
  const picture = field && 'picture' in field.value && field.value.picture;
  const lines = [
    { ...name, whole: [entry.label, everything].join('\n').trim() },
    label([...kind, ...entry.marks].join(' '), parents.length > 0 ? 40 : 14, letterings.aside),
    picture ? pictureLabel(picture) : label(fieldText, 20, letterings.plain),
  ].filter(({ text }) => text);
  const width = snapUp(largest(lines.map((text) => text.width)) + 10, 16);
  const height = lines.length * lineHeight + 8;
  const sketch = blank(width, height, trackAt(height / 2));
  const rect = { x: 0, y: 0, width, height };
  sketch.shapes.push(rectangle(rect, { ...penOf(setting, entry), fill: setting.tintOf(entry) }, 8));
  lines.forEach((text, i) =>
    sketch.shapes.push(write({ ...text, anchor: 'middle' }, width / 2, 12 + i * lineHeight)),
  );
  // The whole chip is marked when any of its fields changes.
  sketch.cells.push({ ...rect, key: 'fields', text: everything });
  return sketch;
}

/** A pair or a vector cell by cell, or a tree's node as a list with dots in it. */
function cells(setting: Setting, entry: Entry): Sketch {
  const { node, rows } = entry;
  const isPair = rows[1]?.key === 'cdr';
  const isList = node.kind === 'pair' && !isPair;
  const title = titleOf(setting, entry);
  const top = title.length > 0 ? bandHeight : 0;
  const contents = rows.map((row) => {
    const { value } = row;
    const isDot = isLink(value) && setting.isDot(entry, value);
    const isSlash = isPair && 'type' in value && value.type === 'empty';
    const [text = []] = isDot || isSlash ? [] : typeset(value, 24, 1, setting.naming.nameOf);
    const textWidth = widthOfLines([text]);
    const width = Math.max(isList ? 16 : 24, snapUp(textWidth + (isList ? 2 : 8)));
    return { row, text, textWidth, width, isDot, isSlash };
  });
  const margin = isList ? 16 : 0;
  const needed = contents.reduce((sum, { width }) => sum + width, 2 * margin);
  const [width, height] = [Math.max(needed, snapUp(widthOfLines([title]) + 16)), top + bandHeight];
  const middle = top + bandHeight / 2;
  const sketch = blank(width, height, middle);
  const [rect, pen] = [{ x: 0, y: 0, width, height }, { ...ink, fill: 'cell' } as const];
  const shapes: Shape[] = top ? panel(rect, top, 'recordHead', pen) : [rectangle(rect, pen, 3)];
  shapes.push(...setting.shapesOf(title, { x: 8, y: bandHeight / 2 }));
  if (isList) {
    const bracket = (text: string, x: number): Shape =>
      write(label(text, 1, letterings.plain), x, middle);
    shapes.push(bracket('(', margin - space - 1), bracket(')', needed - margin + 1));
  }
  let x = margin;
  contents.forEach(({ row, text, textWidth, width: own, isDot, isSlash }, i) => {
    const isLast = i === contents.length - 1 && !isList;
    const cell = { x, y: top, width: isLast ? width - x : own, height: bandHeight };
    sketch.cells.push({ ...cell, ...contentsOf(setting, row) });
    if (i > 0 && !isList) shapes.push(line(x, top, x, height, ink));
    if (isSlash) shapes.push(line(x + 1, height - 1, x + cell.width - 1, top + 1, ink));
    shapes.push(...setting.shapesOf(text, { x: x + (cell.width - textWidth) / 2, y: middle }));
    if (isDot) {
      const exits = isLast ? { right: 0, bottom: 60 } : { bottom: 0, ...(!top && { top: 60 }) };
      const at = { x: trackAt(x + cell.width / 2 - 1), y: middle };
      const port: Port = { links: linksIn(row.value), at, exits };
      sketch.ports.push(port);
      shapes.push(dotOf(port));
    }
    x += own;
  });
  // An arrow means the whole pair, which is clearest when it ends at the car.
  if (isPair) {
    for (const landing of sketch.landings) landing.price += 60;
    sketch.landings.push(
      { side: 'left', from: middle, to: middle, price: 0 },
      { side: 'top', from: 12, to: 12, price: 0 },
    );
  }
  return { ...sketch, shapes };
}

/** A dashed box that stands for more than it shows. */
function fold({ node, links, names }: Entry): Sketch {
  const { count = 1, preview = undefined } = node.kind === 'more' ? node : {};
  const isCounted = preview === undefined || (count > 1 && node.id !== callsId);
  const summary = isCounted ? counted(count, 'more', 'more') : preview;
  const text = {
    ...label([...names, '+', summary].join(' '), 32, { ...letterings.plain, fill: 'accent' }),
    whole: preview,
  };
  const width = snapUp(text.width + 20 + (links.length > 0 ? 12 : 0));
  const sketch = blank(width, bandHeight, bandHeight / 2);
  const rect = { x: 0, y: 0, width, height: bandHeight };
  const pen = { fill: 'paper', stroke: 'muted', dashed: true } as const;
  sketch.shapes.push(rectangle(rect, pen, 6), write(text, 10, bandHeight / 2));
  sketch.cells.push({ ...rect, key: 'summary', text: text.text });
  const port: Port = { links, at: { x: width - 12, y: bandHeight / 2 }, exits: { right: 0 } };
  return links.length > 0
    ? { ...sketch, ports: [port], shapes: [...sketch.shapes, dotOf(port)] }
    : sketch;
}

/** Its size is the same whichever way its arrows leave. */
export function sketchOf(setting: Setting, entry: Entry, leanOf: Lean = () => 0): Sketch {
  const { node, form } = entry;
  if (form === 'fold') return fold(entry);
  if (form === 'cells') return cells(setting, entry);
  const rows = setting.rowsOf(entry);
  const isBare =
    !entry.scope &&
    rows.every(({ value }) => linksIn(value).every(({ role }) => role === 'parent'));
  if (setting.isChip(entry) && node.kind !== 'frame' && isBare) return chip(setting, entry, rows);
  const sketch = card(setting, entry, leanOf);
  return node.kind === 'frame' && node.finished
    ? { ...sketch, shapes: faded(sketch.shapes) }
    : sketch;
}
