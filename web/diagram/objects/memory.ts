// Recognises the boxes of one picture in the next.
import type { Cell } from '../figure.ts';
import type { Point } from '../geometry.ts';
import type { Forest, Tree } from './forest.ts';
import type { Layout, Pins } from './placement.ts';

interface Remembered {
  id: string;
  path: string;
  at: Point;
  /** The text that it held. */
  look: string;
  isLocal: boolean;
}

export interface Memory {
  boxes: Remembered[];
  tops: Map<string, number>;
  frameNumbers: Map<string, number>;
}

const lookOf = (cells: Cell[]): string => cells.map(({ key, text = '' }) => key + text).join('\n');

export const remember = (
  { trees }: Forest,
  { places, tops }: Layout,
  frameNumbers: Map<string, number>,
): Memory => ({
  boxes: [...trees.values()].map(({ id, path, sketch, isLocal }) => {
    return { id, path, at: places.get(id) as Point, look: lookOf(sketch.cells), isLocal };
  }),
  tops,
  frameNumbers,
});

/**
 * Ids last from step to step, but an edit of the program renumbers them, and then only the paths
 * from the variables last. Whichever finds more boxes unchanged is believed.
 */
export function recognise({ trees }: Forest, { boxes }: Memory): Map<Tree, Remembered> {
  const matchBy = (property: 'id' | 'path'): Map<Tree, Remembered> => {
    const index = new Map(boxes.map((box) => [box[property], box]));
    const matches = new Map<Tree, Remembered>();
    for (const tree of trees.values()) {
      const box = index.get(tree[property]);
      if (box) matches.set(tree, box);
    }
    return matches;
  };
  const scoreOf = (matches: Map<Tree, Remembered>): number =>
    [...matches].filter(([{ sketch }, { look }]) => look === lookOf(sketch.cells)).length;
  const [byId, byPath] = [matchBy('id'), matchBy('path')];
  const best = scoreOf(byId) >= scoreOf(byPath) ? byId : byPath;
  // Where next to nothing is the same, it is another program.
  return best.size > 3 && scoreOf(best) < best.size / 4 ? new Map() : best;
}

export function pinsOf(forest: Forest, memory: Memory, known: Map<Tree, Remembered>): Pins {
  const places = new Map<string, Point>();
  const vacated = new Map(memory.boxes.map((box) => [box.path, box]));
  for (const { path } of known.values()) vacated.delete(path);
  const moving = new Set<Tree>();
  for (const tree of forest.trees.values()) {
    const { owner } = tree;
    const box = known.get(tree);
    // A list moves up to make room for a pair in front of it, and a call's result joins its variable.
    const makesRoom = box && owner?.port.way === 'along' && !places.has(owner.tree.id);
    if (makesRoom || (box?.isLocal && !tree.isLocal) || (owner && moving.has(owner.tree))) {
      moving.add(tree);
      continue;
    }
    const inherits = !owner || places.has(owner.tree.id);
    const at = (box ?? (inherits ? vacated.get(tree.path) : undefined))?.at;
    if (at) places.set(tree.id, at);
  }
  return { places, tops: memory.tops };
}
