import type { Lettering } from './figure.ts';
import { smallSize } from './text.ts';

/** It changes how a class is drawn, and is not written. */
export const prototypeMark = 'prototype';

/** A node with this mark is drawn as an interface is, but is called by the mark. */
const traitMark = 'trait';

export const marksOf = ({ marks = [] }: { marks?: string[] }): string[] =>
  marks.filter((mark) => mark !== prototypeMark && mark !== traitMark);

export const isTrait = ({ marks = [] }: { marks?: string[] }): boolean => marks.includes(traitMark);

export const kindOf = (node: { kind: string; marks?: string[] }): string =>
  isTrait(node) ? traitMark : node.kind;

/** Those that say where a member comes from, without which a box would seem to define it. */
export const sourceMarksOf = ({ marks = [] }: { marks?: string[] }): string[] =>
  marks.filter((mark) => mark === 'required' || mark.startsWith('from '));

/** How marks and other asides are written. */
export const note = { size: smallSize, fill: 'muted', italic: true } as const satisfies Lettering;
