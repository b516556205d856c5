import type { Lettering } from './figure.ts';
import { smallSize } from './text.ts';

/** It changes how a class is drawn, and is not written. */
export const prototypeMark = 'prototype';

export const marksOf = ({ marks = [] }: { marks?: string[] }): string[] =>
  marks.filter((mark) => mark !== prototypeMark);

/** How marks and other asides are written. */
export const note = { size: smallSize, fill: 'muted', italic: true } as const satisfies Lettering;
