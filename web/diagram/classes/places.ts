// Keeps the classes of an earlier picture where they were, and finds room for new ones.
import { bottomOf, boundsOf, centreOf, distance, grown, largest, overlap } from '../geometry.ts';
import { rectAt, rightOf, snapDown, unit, type Point } from '../geometry.ts';
import { isWorthKeeping } from '../tidiness.ts';
import { gap, layerGap, layOut, type Edge, type Placed } from './layers.ts';

/** By the class's name. It includes classes that are gone, since stepping forward brings them back. */
export type Places = Map<string, Point>;

const leastLayerGap = 40;
const widestRow = 900;

class Placer {
  private readonly placed = new Set<Placed>();

  constructor(private readonly edges: Edge[]) {}

  keep(box: Placed, earlier: Point): void {
    const highest = largest(this.parentsOf(box).map(bottomOf), -Infinity) + leastLayerGap;
    this.put(box, { x: earlier.x, y: Math.max(earlier.y, highest) });
  }

  add(box: Placed): void {
    const [parents, children] = [this.parentsOf(box), this.childrenOf(box)];
    const relatives = boundsOf(parents.length > 0 ? parents : children);
    const x = snapDown(centreOf(relatives).x - box.width / 2);
    if (parents.length > 0) {
      const siblings = parents.flatMap((parent) => this.childrenOf(parent));
      const level = siblings.find(({ y }) => y >= bottomOf(relatives) + leastLayerGap);
      this.put(box, { x, y: level?.y ?? bottomOf(relatives) + layerGap });
    } else if (children.length > 0) {
      this.put(box, { x, y: relatives.y - layerGap - box.height });
    } else {
      const all = boundsOf(this.placed);
      const isBeside = all.width + box.width < largest([widestRow, 2 * all.height]);
      const beside = { x: rightOf(all) + gap, y: all.y };
      this.put(box, isBeside ? beside : { x: all.x, y: bottomOf(all) + gap });
    }
  }

  private parentsOf(box: Placed): Placed[] {
    return this.edges.flatMap(({ from, to }) => (from === box && this.placed.has(to) ? to : []));
  }

  private childrenOf(box: Placed): Placed[] {
    return this.edges.flatMap(({ from, to }) => (to === box && this.placed.has(from) ? from : []));
  }

  /** At the nearest free place in the row, to the right by preference. */
  private put(box: Placed, { x, y }: Point): void {
    const others = [...this.placed];
    const isFree = (left: number): boolean =>
      !others.some((other) => overlap(grown(other, gap - unit), rectAt({ x: left, y }, box)));
    const detour = (left: number): number => (left < x ? 2 * (x - left) : left - x);
    const choices = [x, ...others.flatMap((o) => [rightOf(o) + gap, o.x - gap - box.width])];
    [box.x, box.y] = [choices.sort((a, b) => detour(a) - detour(b)).find(isFree) ?? x, y];
    this.placed.add(box);
  }
}

/** The length of the arrows and the size of the whole; endless if a parent is not above its child. */
function sprawlOf(boxes: Placed[], edges: Edge[]): number {
  const { width, height } = boundsOf(boxes);
  const lengthOf = ({ from, to }: Edge): number =>
    bottomOf(to) + leastLayerGap > from.y ? Infinity : distance(centreOf(from), centreOf(to));
  return edges.reduce((sum, edge) => sum + lengthOf(edge), width + height);
}

/** Moves the boxes, which are given by name, and returns the places for the next picture. */
export function place(named: Map<string, Placed>, edges: Edge[], earlier?: Places): Places {
  const boxes = [...named.values()];
  const present = (): [string, Point][] => [...named].map(([name, { x, y }]) => [name, { x, y }]);
  layOut(boxes, edges);
  const [fresh, freshSprawl] = [new Map(present()), sprawlOf(boxes, edges)];
  const fromTheTop = (places: Places): [Placed, Point][] =>
    [...named]
      .filter(([name]) => places.has(name))
      .map(([name, box]): [Placed, Point] => [box, places.get(name) as Point])
      .sort(([, a], [, b]) => a.y - b.y || a.x - b.x);
  const known = new Map(earlier && fromTheTop(earlier));
  if (!earlier || known.size === 0) return fresh;

  const placer = new Placer(edges);
  for (const [box, at] of known) placer.keep(box, at);
  for (const [box] of fromTheTop(fresh)) if (!known.has(box)) placer.add(box);
  const isUnchanged = boxes.every(
    (box) => box.x === known.get(box)?.x && box.y === known.get(box)?.y,
  );
  const sprawl = sprawlOf(boxes, edges);
  if (isUnchanged ? sprawl < Infinity : isWorthKeeping(sprawl, freshSprawl))
    return new Map([...earlier, ...present()]);
  for (const [box, at] of fromTheTop(fresh)) Object.assign(box, at);
  return fresh;
}
