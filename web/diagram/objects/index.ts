// The Objects view: snapshot, scene, sketches, forest, places, arrows.
import type { Snapshot } from '../../engine/snapshot.ts';
import type { Arrow, Box, Figure } from '../figure.ts';
import { type Point } from '../geometry.ts';
import { route } from '../routing/router.ts';
import { card } from './cards.ts';
import { forestOf } from './forest.ts';
import { globalId, type Node } from './heap.ts';
import { pinsOf, recognise, remember, type Memory } from './memory.ts';
import { place } from './placement.ts';
import { isOwnFold, isShut, Scene, type Choices } from './scene.ts';
import type { Sketch } from './sketch.ts';
import { sketchOf } from './sketches.ts';
import { statementsOf } from './words.ts';

export type { Choices, Memory };

interface ObjectsPicture {
  figure: Figure;
  memory: Memory;
  /** The ids that the boxes had in the earlier picture. */
  formerIds: Map<string, string>;
}

function boxOf(scene: Scene, node: Node, sketch: Sketch, at: Point, words: string[]): Box {
  const { id, kind } = node;
  const named = sketch.ports.filter((port) => port.named).map(({ to }) => to);
  const isPlain = id === globalId || kind === 'more' || scene.definitions.has(id);
  return {
    x: at.x,
    y: at.y,
    width: sketch.width,
    height: sketch.height,
    id,
    kind,
    shapes: sketch.shapes,
    cells: sketch.cells,
    description: words.length > 1 ? `${words[0]}: ${words.slice(1).join('; ')}` : words.join(),
    source: 'source' in node ? node.source : undefined,
    related: [...named, ...scene.heap.classesOf(node).map((owner) => owner.id)],
    collapsible: !isPlain,
    opener: kind !== 'more' || isShut(id) ? undefined : isOwnFold(id) ? 'diagram' : 'engine',
  };
}

function arrowsOf(boxes: Box[], sketches: Map<string, Sketch>, selected?: string): Arrow[] {
  const byId = new Map(boxes.map((box) => [box.id, box]));
  const links = boxes.flatMap((from) =>
    (sketches.get(from.id)?.ports ?? []).flatMap((port) => {
      const to = byId.get(port.to);
      const isDrawn = !port.named || selected === from.id || selected === port.to;
      return to && isDrawn ? [{ from, port, to }] : [];
    }),
  );
  const routes = route(
    boxes,
    links.map(({ from, port, to }) => ({
      from,
      start: port.at,
      exits: port.exits,
      to,
      landings: sketches.get(to.id)?.landings ?? [],
      joins: port.role === 'value' && to.kind !== 'procedure' ? 'reluctantly' : 'freely',
      bundle: `${port.role} ${to.id}`,
    })),
  );
  return links.map(({ from, port: { key, role, named }, to }, i) => ({
    from: from.id,
    to: to.id,
    key,
    points: routes[i] ?? [],
    head: role === 'parent' ? 'hollow' : role === 'scope' ? 'open' : 'solid',
    pen: { stroke: role === 'scope' ? 'scope' : named ? 'accent' : 'ink', dashed: role === 'more' },
  }));
}

/** All of the picture but its arrows, which take most of the time. */
export function placeBoxes(
  snapshot: Snapshot,
  choices: Choices,
  earlier?: Memory,
): ObjectsPicture & { sketches: Map<string, Sketch> } {
  const scene = new Scene(snapshot, choices, snapshot.trace?.step && earlier?.frameNumbers);
  const sketches = new Map(scene.nodes.map((node) => [node.id, sketchOf(scene, node)]));
  const forest = forestOf(scene, sketches);
  const known = earlier && recognise(forest, earlier);
  const pins = earlier && known?.size ? pinsOf(forest, earlier, known) : undefined;
  const layout = place(forest, scene.heap.slotsOf(globalId), pins);

  const global = card(scene, scene.heap.global, layout);
  sketches.set(globalId, global);
  const statements = statementsOf(scene);
  const boxes = scene.nodes.map((node) => {
    const at = layout.places.get(node.id) ?? { x: -global.width, y: 0 };
    return boxOf(scene, node, sketches.get(node.id) as Sketch, at, statements.get(node.id) ?? []);
  });
  const lines = [...statements.values()].map((words) => words.join('\n  '));
  return {
    figure: {
      title: snapshot.belowTheLine ? 'Objects, below the line' : 'Objects',
      boxes,
      arrows: [],
      backdrop: [],
      text: lines.join('\n'),
      focus: boxes.find(({ id }) => id === snapshot.stack.at(-1)),
    },
    sketches,
    memory: remember(forest, layout, scene.frameNumbers),
    formerIds: new Map([
      [globalId, globalId],
      ...[...(known ?? [])].map(([tree, box]): [string, string] => [tree.id, box.id]),
    ]),
  };
}

export function objectsView(
  snapshot: Snapshot,
  options: Choices & { selected?: string | undefined },
  earlier?: Memory,
): ObjectsPicture {
  const { sketches, ...picture } = placeBoxes(snapshot, options, earlier);
  picture.figure.arrows = arrowsOf(picture.figure.boxes, sketches, options.selected);
  return picture;
}
