import { draw } from '../../web/diagram/index.ts';
import { GrowingHeap } from '../diagram/random.ts';

/** The median milliseconds from a snapshot of 200 boxes to its SVG. The target is under 30. */
export function layoutMilliseconds(): number {
  const snapshots = Array.from({ length: 31 }, (_, seed) => new GrowingHeap(seed).growTo(200));
  const time = (): number[] =>
    snapshots.map((snapshot) => {
      const start = performance.now();
      draw(snapshot, { view: 'objects' });
      return performance.now() - start;
    });
  // The first rounds let the compiler warm up, as it has in a page that is being used.
  for (let round = 0; round < 3; round++) time();
  return time().sort((a, b) => a - b)[snapshots.length >> 1]!;
}
