// What the ways of drawing a brief box have in common.
import { circle, rectangle, write, type Cell, type Shape } from '../../figure.ts';
import type { Point, Size } from '../../geometry.ts';
import type { Exits, Landing } from '../../routing/router.ts';
import type { Paint } from '../../theme.ts';
import { hasUndrawnLink, isChip, tellingRows } from './chips.ts';
import type { Structure } from './clusters.ts';
import type { Entry, Row } from './entries.ts';
import { Naming } from './naming.ts';
import type { Link } from './phrases.ts';
import type { Survey } from './survey.ts';
import { lineHeight, pillPadding, type Line } from './typesetting.ts';

export const bandHeight = 24;

/** A dot where arrows start. An arrow that has none starts from its box's edge. */
export interface Port {
  links: Link[];
  at: Point;
  exits: Exits;
}

/** -1 if a link's target lies to the left of its box, 1 if to the right, and 0 if straight beneath. */
export type Lean = (link: Link) => number;

/** A box that has its size and contents, but no place yet. */
export interface Sketch extends Size {
  /** How far down the line is that it shares with its neighbours in a row. */
  baseline: number;
  shapes: Shape[];
  cells: Cell[];
  ports: Port[];
  landings: Landing[];
}

const tints = [
  'objectHead',
  'tint1',
  'tint2',
  'tint3',
  'tint4',
  'tint5',
  'tint6',
  'tint7',
] as const;

/** The engine numbers objects in the order in which they are made. */
const serialOf = ({ id }: Entry): number => parseInt(id.slice(1)) || 0;

/** All that a box needs to know of the rest of the picture. */
export class Setting {
  readonly naming: Naming;
  readonly drawn: Set<Link>;
  readonly upward: Set<Link>;
  private readonly telling: Map<Entry, Row>;
  private readonly classes: string[];

  constructor(
    readonly survey: Survey,
    entries: Entry[],
    { drawn, upward }: Structure,
    /** The most columns of text that a box can hold and still fit the pane. */
    readonly widestText: number,
  ) {
    [this.drawn, this.upward] = [drawn, upward];
    const byId = new Map(entries.map((entry) => [entry.id, entry]));
    this.naming = new Naming(survey, entries, (link) =>
      this.isChip(byId.get(link.from) as Entry)
        ? !drawn.has(link)
        : !this.isDot(byId.get(link.from) as Entry, link),
    );
    this.telling = tellingRows(entries.filter((entry) => this.isChip(entry)));
    const objects = entries.filter(({ node, form }) => form === 'card' && isObject(node.kind));
    // Classes take colours in the order of their first objects, so later ones recolour nothing.
    objects.sort((a, b) => serialOf(a) - serialOf(b));
    this.classes = [...new Set(objects.map(({ family }) => family))];
  }

  isChip(entry: Entry): boolean {
    return isChip(this.survey, entry);
  }

  /** On a map, arrows join whole boxes, and captions say which fields they are. */
  hasPorts({ id, form }: Entry): boolean {
    const { level, calls } = this.survey;
    return level === 'compact' || form === 'cells' || form === 'fold' || calls.includes(id);
  }

  /** Its arrow says all that there is to say, so its target's name is not written. */
  isDot(entry: Entry, link: Link): boolean {
    return link.isDirect && link.role !== 'scope' && this.drawn.has(link) && this.hasPorts(entry);
  }

  rowsOf(entry: Entry): Row[] {
    if (!this.isChip(entry)) return entry.rows;
    const telling = this.telling.get(entry);
    return entry.rows.filter((row) => row === telling || hasUndrawnLink(row, this.drawn));
  }

  /** The colour of its heading and of the pills that name it. Each class of object has its own. */
  tintOf({ node: { kind }, form, family }: Entry): Paint {
    if (form === 'card' && isObject(kind))
      return tints[this.classes.indexOf(family) % tints.length] ?? 'objectHead';
    if (kind === 'class' || kind === 'interface') return 'classHead';
    return kind === 'frame' || kind === 'procedure' ? 'frameHead' : 'recordHead';
  }

  /** `at` is the middle of the line's left end. */
  shapesOf(line: Line, at: Point): Shape[] {
    return line.flatMap(({ x, label, link }) => {
      const text = write(label, at.x + x, at.y);
      if (!link) return text;
      const height = lineHeight - 2;
      const width = label.width + 2 * pillPadding;
      const pill = { x: at.x + x - pillPadding, y: at.y - height / 2, width, height };
      const { hidesTargets } = this.survey.choices;
      const fill = hidesTargets ? 'paper' : this.tintOf(this.naming.entryOf(link.to));
      return [rectangle(pill, { fill, stroke: 'rule', weight: 0.8 }, 5), text];
    });
  }
}

/** A procedure is a card only if it is a hand-written object. */
const isObject = (kind: string): boolean => kind === 'object' || kind === 'procedure';

export const dotOf = ({ at, links }: Port): Shape =>
  circle(at, 3, { fill: links.every(({ role }) => role === 'scope') ? 'scope' : 'ink' });

/** Anywhere on its sides down to `reach`, and best in the middle of its top or bottom. */
export function landingsOn({ width, height }: Size, reach = height): Landing[] {
  const middle = width / 2 - ((width / 2) % 8) + 4;
  const ends = reach < height ? (['top'] as const) : (['top', 'bottom'] as const);
  return [
    ...ends.flatMap((side) => [
      { side, from: middle, to: middle, price: 0 },
      { side, from: 12, to: width - 12, price: 25 },
    ]),
    { side: 'left', from: 12, to: reach - 12, price: 70 },
    { side: 'right', from: 12, to: reach - 12, price: 70 },
  ];
}
