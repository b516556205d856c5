import type { Cell, Label } from '../../figure.ts';
import { label } from '../../figure.ts';
import type { Rect } from '../../geometry.ts';
import { blankText } from '../../text.ts';
import { smallSize } from '../../text.ts';
import { thumbnailLabel } from '../../thumbnail.ts';
import type { Slot } from '../heap.ts';
import type { Scene } from './scene.ts';
import { rowHeight } from './sketch.ts';

/** What a cell holds: an atom, a pointer, or a pointer with the name of its target. */
export interface Contents {
  slot: Slot;
  label?: Label;
  to?: string;
}

export function contentsOf(scene: Scene, slot: Slot, columns: number): Contents {
  const { value } = slot;
  if (!('ref' in value)) {
    if (value.picture)
      return {
        slot,
        label: thumbnailLabel(value.picture, rowHeight - 4, { fill: 'muted', size: smallSize }),
      };
    const isData = value.type !== 'builtin' && value.type !== 'other';
    return { slot, label: label(value.text, columns, isData ? {} : { fill: 'muted' }) };
  }
  if (!scene.heap.nodes.has(value.ref)) return { slot, label: label('…', 1, { fill: 'muted' }) };
  const name = scene.names.get(value.ref);
  if (name === undefined) return { slot, to: value.ref };
  const text = scene.choices.hidesTargets ? blankText : name;
  const lettering = { fill: 'accent', italic: true } as const;
  return { slot, to: value.ref, label: label(text, 20, lettering) };
}

/** What the pointers to a box call it, if they go by names. */
export function nameTag({ names }: Scene, id: string, size?: number): Label[] {
  const name = names.get(id);
  return name === undefined ? [] : [label(name, 20, { bold: true, fill: 'accent', size })];
}

export function cellOf({ slot: { key, value } }: Contents, { x, y, width, height }: Rect): Cell {
  return 'ref' in value
    ? { x, y, width, height, key, to: value.ref }
    : { x, y, width, height, key, text: value.text };
}
