import { describe, expect, test } from 'vitest';
import { draw, layOut, type Picture } from '../../web/diagram/index.ts';
import { svgOf } from '../../web/diagram/svg.ts';
import { confusableArrows, faultsIn, mean, read, shareMoved } from './geometry.ts';
import { GrowingHeap, heapSizeFor, randomHierarchy, seeds } from './random.ts';

test('500 random heaps are drawn whole, with no overlap and no arrow through a box or a text', () => {
  let [arrows, confusable] = [0, 0];
  for (const seed of seeds(500)) {
    const snapshot = new GrowingHeap(seed).growTo(heapSizeFor(seed));
    const { svg } = draw(snapshot, { view: 'objects' });
    expect(faultsIn(svg), `seed ${seed}`).toEqual([]);

    const drawing = read(svg);
    const pointers = JSON.stringify(snapshot.nodes).match(/"(ref|parent|frame)":/g)!;
    if (!drawing.boxes.has('more:definitions') && !drawing.boxes.has('more:arrows')) {
      expect(drawing.boxes.size, `seed ${seed}`).toBe(snapshot.nodes.length);
      expect(drawing.arrows.length, `seed ${seed}`).toBe(pointers.length);
    }
    arrows += drawing.arrows.length;
    confusable += confusableArrows(drawing);
  }
  expect(confusable / arrows).toBeLessThan(0.005);
});

test('200 random hierarchies have parents above children, and no overlap or crossed box', () => {
  for (const seed of seeds(200)) {
    const snapshot = randomHierarchy(seed);
    const selected = seed % 2 ? snapshot.classes.at(-1)!.id : undefined;
    const { svg } = draw(snapshot, { view: 'classes', selected });
    expect(faultsIn(svg), `seed ${seed}`).toEqual([]);
    const { boxes, arrows } = read(svg);
    expect(arrows.map(({ from, to }) => [from, to])).toEqual(
      snapshot.classes.flatMap(({ id, parents, interfaces }) =>
        [...parents, ...interfaces].map((parent) => [id, parent]),
      ),
    );
    for (const { from, to } of arrows)
      expect(boxes.get(to)!.bottom).toBeLessThan(boxes.get(from)!.top);
  }
});

test('40 hierarchies, grown a class at a time, move under 5% of their boxes and stay clean', () => {
  const shares = seeds(40).flatMap((seed) => {
    const whole = randomHierarchy(seed);
    let previous: Picture | undefined;
    const moves = whole.classes.flatMap((_, i) => {
      const snapshot = { ...whole, classes: whole.classes.slice(0, i + 1) };
      const before = previous;
      previous = layOut(snapshot, { view: 'classes', previous });
      return before ? shareMoved(before.figure.boxes, previous.figure.boxes) : [];
    });
    const svg = svgOf(previous!.figure, 'light');
    expect(faultsIn(svg), `seed ${seed}`).toEqual([]);
    const { boxes, arrows } = read(svg);
    for (const { from, to } of arrows)
      expect(boxes.get(to)!.bottom).toBeLessThan(boxes.get(from)!.top);
    return moves;
  });
  expect(mean(shares)).toBeLessThan(0.05);
});

test('stepping from the start brings each class back to where it was at the end', () => {
  const whole = randomHierarchy(7);
  const last = layOut(whole, { view: 'classes' });
  let previous = last;
  for (let count = 0; count <= whole.classes.length; count++) {
    const snapshot = { ...whole, classes: whole.classes.slice(0, count) };
    previous = layOut(snapshot, { view: 'classes', previous });
    if (count > 0) expect(shareMoved(previous.figure.boxes, last.figure.boxes)).toBe(0);
  }
});

test('the same heap gives the same picture, and drawing it again moves nothing', () => {
  for (const seed of seeds(20)) {
    const make = () => new GrowingHeap(seed).growTo(2 + 4 * seed);
    const first = draw(make(), { view: 'objects' });
    expect(draw(make(), { view: 'objects' }).svg).toBe(first.svg);
    expect(draw(make(), { view: 'objects', previous: first }).svg).toBe(first.svg);
  }
});

describe('the checks themselves', () => {
  const box = (id: string, x: number, text = '') =>
    `<g data-node="${id}" data-kind="pair"><rect x="${x}" y="0" width="40" height="20"/>${text}</g>`;
  const arrow = (d: string) => `<g class="arrow"><path data-from="a" data-to="c" d="${d}"/></g>`;
  const faults = (...lines: string[]) =>
    faultsIn(['<svg viewBox="0 0 400 99">', ...lines].join('\n'));

  test.each([
    [[box('a', 0), box('b', 30)], 'b overlaps a'],
    [[box('a', 0, '<text x="2" y="14">too long</text>')], 'too long does not fit'],
    [[box('a', 0), box('b', 60), box('c', 120), arrow('M20,10 L120,10')], 'crosses b'],
    [[box('a', 0), box('c', 120), arrow('M20,10 L110,10')], 'does not end on its box'],
  ])('find %#', (lines, fault) =>
    expect(faults(...lines)).toEqual([expect.stringContaining(fault)]),
  );
});
