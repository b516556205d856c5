import type { Figure } from './figure.ts';
import type { Changes } from './svg.ts';

/** `formerIds` gives the id that each box had before; a box that it lacks is new. */
export function changesBetween(
  before: Figure,
  after: Figure,
  formerIds: Map<string, string>,
): Changes {
  const earlier = new Map(before.boxes.map((box) => [box.id, box]));
  const changes: Changes = new Map();
  for (const box of after.boxes) {
    const old = earlier.get(formerIds.get(box.id) ?? '');
    if (!old) {
      changes.set(box.id, true);
      continue;
    }
    const cells = new Map(old.cells.map((cell) => [cell.key, cell]));
    const changed = box.cells.filter(({ key, text, to }) => {
      const was = cells.get(key);
      return !was || was.text !== text || was.to !== (to && (formerIds.get(to) ?? ''));
    });
    if (changed.length > 0) changes.set(box.id, new Set(changed.map(({ key }) => key)));
  }
  return changes;
}
