// Breaks a phrase into lines, as a teacher would write it: whole sublists stay together, and a
// table gets a line for each entry while there is room.
import type { AtomPicture } from '../../../engine/snapshot.ts';
import { label, type Label, type Lettering } from '../../figure.ts';
import { largest } from '../../geometry.ts';
import { cut, widthOf } from '../../text.ts';
import { thumbnailLabel } from '../../thumbnail.ts';
import { isGroup, isLink, type Group, type Link, type Phrase, type Word } from './phrases.ts';

/** All text in a brief picture has this size, since the smallest decides how far it may shrink. */
export const textSize = 12;
export const lineHeight = 16;
export const space = widthOf(' ', textSize);
/** Between a link's name and the ends of the pill around it. */
export const pillPadding = 4;

const longestWord = 40;
const longestName = 24;
const mostNames = 6;

export interface Span {
  x: number;
  label: Label;
  link?: Link;
}

export type Line = Span[];

export const letterings = {
  plain: { size: textSize },
  bold: { size: textSize, bold: true },
  aside: { size: textSize, fill: 'muted', italic: true },
  reference: { size: textSize, fill: 'accent', italic: true },
} as const satisfies Record<string, Lettering>;

/** Each name is cut by itself, so that a long one cannot hide that there is another. */
export function headingOf(names: string[]): Label {
  const shown = names.slice(0, mostNames).map((name) => cut(name, longestName));
  const text = shown.join(', ') + (names.length > mostNames ? ` +${names.length - mostNames}` : '');
  const whole = names.join(', ');
  return { ...label(text, Infinity, letterings.bold), whole: whole === text ? undefined : whole };
}

export const pictureLabel = (picture: AtomPicture): Label =>
  thumbnailLabel(picture, lineHeight, { size: textSize, fill: 'muted' });

const endOfSpan = ({ x, label, link }: Span): number => x + label.width + (link ? pillPadding : 0);

export const widthOfLines = (lines: Line[]): number => largest(lines.flat().map(endOfSpan));

class Typesetter {
  readonly lines: Line[] = [[]];
  private x = 0;
  /** The span that plain text may be added to, which keeps the SVG small. */
  private open: Span | undefined;
  private readonly widths = new Map<Phrase, number>();

  constructor(
    private readonly width: number,
    private readonly nameOf: (link: Link) => string,
    private readonly longestTable: number,
  ) {}

  private labelOf(phrase: Word | Link): Label {
    if (isLink(phrase)) return label(this.nameOf(phrase), longestName, letterings.plain);
    if (phrase.picture) return pictureLabel(phrase.picture);
    const columns = Math.min(longestWord, Math.max(Math.floor(this.width / space), 8));
    const text = label(phrase.text, columns, letterings[phrase.style ?? 'plain']);
    return { ...text, whole: phrase.whole ?? text.whole };
  }

  /** On one line. */
  private widthOf(phrase: Phrase): number {
    let width = this.widths.get(phrase);
    if (width !== undefined) return width;
    if (isGroup(phrase)) {
      const brackets = widthOf(phrase.open + phrase.close, textSize);
      const spaces = space * Math.max(phrase.items.length - 1, 0);
      width = phrase.items.reduce((sum, item) => sum + this.widthOf(item), brackets + spaces);
    } else width = this.labelOf(phrase).width + (isLink(phrase) ? 2 * pillPadding : 0);
    this.widths.set(phrase, width);
    return width;
  }

  private put(text: Label, link?: Link): void {
    const isPlain = !link && !text.fill && !text.whole;
    if (isPlain && this.open) {
      const { x, label: before } = this.open;
      const gap = this.x - x - before.width > space / 2 ? ' ' : '';
      this.open.label = label(before.text + gap + text.text, Infinity, letterings.plain);
      this.x = endOfSpan(this.open);
      return;
    }
    const span = { x: this.x + (link ? pillPadding : 0), label: text, ...(link && { link }) };
    this.lines.at(-1)?.push(span);
    this.open = isPlain ? span : undefined;
    this.x = endOfSpan(span);
  }

  private newLine(indent: number): void {
    this.lines.push([]);
    [this.x, this.open] = [indent, undefined];
  }

  /** A few brackets may overhang the line, but not all those of a deeply nested list. */
  private bracket(text: string): void {
    if (this.x > this.width + 4 * space) this.newLine(0);
    this.put(label(text, longestWord, letterings.plain));
  }

  write(phrase: Phrase): void {
    if (!isGroup(phrase))
      return this.put(this.labelOf(phrase), isLink(phrase) ? phrase : undefined);
    const fits = this.x + this.widthOf(phrase) <= this.width;
    const start = this.x;
    if (phrase.open) this.bracket(phrase.open);
    const indent = Math.min(this.x - start > 3 * space ? start + space : this.x, this.width / 2);
    const isTable = !fits && this.isTable(phrase);
    phrase.items.forEach((item, i) => {
      if (i > 0 && !fits && (isTable || this.x + space + this.widthOf(item) > this.width)) {
        this.newLine(indent);
      } else if (i > 0) this.x += space;
      this.write(item);
    });
    if (phrase.close) this.bracket(phrase.close);
  }

  private isTable({ items }: Group): boolean {
    return items.length <= this.longestTable && items.every(isGroup);
  }
}

/** Past `mostLines`, only lines with links are kept, so that sharing is never hidden. */
export function typeset(
  phrase: Phrase,
  columns: number,
  mostLines: number,
  nameOf: (link: Link) => string,
): Line[] {
  const typesetter = new Typesetter(columns * space, nameOf, mostLines);
  typesetter.write(phrase);
  const { lines } = typesetter;
  if (lines.length <= mostLines) return lines;
  const isKept = (line: Line | undefined, i: number): boolean =>
    i < mostLines || (line?.some(({ link }) => link) ?? false);
  const ellipsis = { ...label('…', 1, letterings.aside), whole: spell(phrase, nameOf) };
  return lines.flatMap((line, i) => {
    if (!isKept(line, i)) return [];
    const isBeforeGap = i + 1 < lines.length && !isKept(lines[i + 1], i + 1);
    return [isBeforeGap ? [...line, { x: widthOfLines([line]) + space, label: ellipsis }] : line];
  });
}

/** On one line, however long. */
export function spell(phrase: Phrase, nameOf: (link: Link) => string): string {
  if (isLink(phrase)) return nameOf(phrase);
  if (!isGroup(phrase)) return phrase.text;
  return phrase.open + phrase.items.map((item) => spell(item, nameOf)).join(' ') + phrase.close;
}
