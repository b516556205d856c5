// Figures as files. A page loads this only when it exports one.
import type { Snapshot } from '../engine/snapshot.ts';
import { svgOf } from './svg.ts';
import { tikzOf } from './tikz/index.ts';
import { layOut, type Blank, type DrawOptions } from './index.ts';
import { worksheetOf, type Worksheet } from './worksheet/index.ts';

/** TikZ has only a blank for each image. */
export const writers: Record<'svg' | 'tikz', typeof svgOf> = { svg: svgOf, tikz: tikzOf };
export type Format = keyof typeof writers;
export const formats = Object.keys(writers) as Format[];

export const figureOf = (snapshot: Snapshot, options: DrawOptions, blank?: Blank): Worksheet =>
  blank ? worksheetOf(snapshot, options, blank) : { figure: layOut(snapshot, options).figure };
