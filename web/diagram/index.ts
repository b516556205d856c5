// Snapshot to SVG, as pure functions: the same arguments always give the same picture.
import type { Snapshot } from '../engine/snapshot.ts';
import { classesView, type ClassMemory } from './classes/index.ts';
import type { Fit, Level } from './detail.ts';
import { byName, frameOf, type Figure } from './figure.ts';
import { messagesView } from './messages/index.ts';
import { objectsView, type Choices, type Memory } from './objects/index.ts';
import { svgOf } from './svg.ts';
import { palettes, type Theme } from './theme.ts';

export type { Theme };
export const themes = Object.keys(palettes) as Theme[];
export const views = ['objects', 'classes', 'messages'] as const;
export type View = (typeof views)[number];

/** What a worksheet leaves out. */
export const blanks = ['values', 'arrows', 'both'] as const;
export type Blank = (typeof blanks)[number];

export interface DrawOptions extends Choices, Fit {
  view: View;
  theme?: Theme;
  /** An earlier diagram of the same view, whose boxes should keep their places. */
  previous?: Picture | undefined;
  /** The id of a class whose look-up to explain, or of an object in a crowd whose arrows to draw. */
  selected?: string | undefined;
}

/** A picture that is laid out but not yet written. */
export interface Picture {
  figure: Figure;
  /** In the views that have levels of detail. */
  level?: Level;
  /** The ids that the boxes had in `previous`. */
  formerIds: Map<string, string>;
  /** What the Objects view and the Classes view each keep for their next picture. */
  memory?: Memory;
  places?: ClassMemory | undefined;
}

export interface Diagram extends Picture {
  /** A standalone document. */
  svg: string;
  width: number;
  height: number;
  /** The text form: one statement a line, with its details indented beneath it. */
  text: string;
}

export function layOut(snapshot: Snapshot, options: DrawOptions): Picture {
  const { view, previous } = options;
  if (view === 'objects') return objectsView(snapshot, options, previous?.memory);
  const picture =
    view === 'classes'
      ? classesView(snapshot, options, previous?.places)
      : messagesView(snapshot, options);
  // An edit of the program renumbers classes, but their names last.
  const earlier = byName(previous?.figure.boxes ?? []);
  const formerIds = new Map<string, string>();
  for (const [name, { id }] of byName(picture.figure.boxes)) {
    const former = earlier.get(name);
    if (former) formerIds.set(id, former.id);
  }
  return { ...picture, formerIds };
}

export function draw(snapshot: Snapshot, options: DrawOptions): Diagram {
  const picture = layOut(snapshot, options);
  const { figure } = picture;
  const { width, height } = frameOf(figure);
  const svg = svgOf(figure, options.theme ?? 'light');
  return { ...picture, svg, width, height, text: figure.text };
}
