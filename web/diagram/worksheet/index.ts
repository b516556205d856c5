// A figure with its values or its arrows left for a student to fill in.
//
// What is to be guessed is taken out before the layout, so that no width or colour can tell it.
// Afterwards the figure loses all that a file would hold unseen: hover texts, the words for screen
// readers, which are made anew from what is visible, and ids, which tell the order of allocation.
import type { Snapshot } from '../../engine/snapshot.ts';
import type { Box, Figure, Shape } from '../figure.ts';
import { layOut, type Blank, type DrawOptions } from '../index.ts';
import { blankText } from '../text.ts';
import { unsentMessages } from './messages.ts';
import { withoutValues } from './values.ts';

/** Classes that no arrow joins are set close together. This leaves room to draw between them. */
const spread = { x: 1.3, y: 1.7 };

function withoutArrows(snapshot: Snapshot, options: DrawOptions): Figure {
  const { view, opened = new Set() } = options;
  const { figure, level } = layOut(snapshot, { ...options, hidesTargets: true });
  if (view === 'messages' && snapshot.trace && level)
    return unsentMessages(snapshot.trace, level, opened);
  const by = view === 'classes' ? spread : { x: 1, y: 1 };
  const boxes = figure.boxes.map((box) => ({ ...box, x: box.x * by.x, y: box.y * by.y }));
  return { ...figure, boxes, arrows: [] };
}

const wordsIn = (shapes: Shape[]): string =>
  shapes
    .flatMap((shape) => (shape.type === 'text' && shape.label.text) || [])
    .join(' ')
    .replaceAll(blankText, 'blank');

const withoutHovers = (shapes: Shape[]): Shape[] =>
  shapes.map((shape) =>
    shape.type === 'text' ? { ...shape, label: { ...shape.label, whole: undefined } } : shape,
  );

function onlyVisible({ title, boxes, arrows, backdrop }: Figure): Figure {
  const ids = new Map(boxes.map(({ id }, i) => [id, `box${i + 1}`]));
  const idOf = (id: string): string => ids.get(id) ?? '';
  const nameOf = ({ id, kind }: Box): string => `${kind} ${idOf(id)}`;
  const visible = boxes.map((box): Box => {
    const { x, y, width, height, kind, shapes } = box;
    const description = [nameOf(box), wordsIn(shapes)].filter(Boolean).join(': ');
    const rect = { x, y, width, height };
    return {
      ...rect,
      id: idOf(box.id),
      kind,
      shapes: withoutHovers(shapes),
      cells: [],
      description,
    };
  });
  const drawn = arrows.map(({ from, to, caption = [], ...arrow }) => ({
    ...arrow,
    from: idOf(from),
    to: idOf(to),
    caption: withoutHovers(caption),
    event: undefined,
  }));
  const statements = [
    ...visible.map(({ description }) => description),
    ...drawn.map(({ from, to, caption }) => `arrow from ${from} to ${to} ${wordsIn(caption)}`),
    wordsIn(backdrop),
  ];
  return {
    title: `${title} (worksheet)`,
    boxes: visible,
    arrows: drawn,
    backdrop: withoutHovers(backdrop),
    text: statements.flatMap((statement) => statement.trim() || []).join('\n'),
  };
}

export interface Worksheet {
  figure: Figure;
  /** Why it asks nothing of a student, if it does not. */
  warning?: string | undefined;
}

export function worksheetOf(whole: Snapshot, options: DrawOptions, blank: Blank): Worksheet {
  const snapshot = blank === 'arrows' ? whole : withoutValues(whole);
  const { figure: key, level } = layOut(snapshot, options);
  const figure =
    blank === 'values' ? key : withoutArrows(snapshot, { ...options, detail: level ?? 'full' });
  const { boxes, arrows, backdrop } = figure;
  const shapes = [
    backdrop,
    ...boxes.map((it) => it.shapes),
    ...arrows.map((it) => it.caption ?? []),
  ];
  const asks =
    arrows.length < key.arrows.length ||
    shapes.flat().some((shape) => shape.type === 'text' && shape.label.text.includes(blankText));
  const what = blank === 'both' ? 'values or arrows' : blank;
  const warning = asks ? undefined : `this figure shows no ${what}, so nothing is left blank`;
  return { figure: onlyVisible(figure), warning };
}
