// The Classes view.
import type { Snapshot } from '../../engine/snapshot.ts';
import { byName, notice, type Arrow, type Box, type Figure } from '../figure.ts';
import { bottomOf, boundsOf, centreOf, rightOf, trackAt } from '../geometry.ts';
import { route, type Request } from '../routing/router.ts';
import { classBox, exitPitch, numberRoom, parentNumber, statementsOf } from './boxes.ts';
import { Hierarchy } from './hierarchy.ts';
import * as lookup from './lookup.ts';
import { place, type Places } from './places.ts';

export type { Places };

interface Edge {
  from: Box;
  to: Box;
  isInterface: boolean;
  /** Its place among several parents. */
  number?: number;
  /** How far below the top of `from` its outline is. */
  inset: number;
}

function edgesOf(hierarchy: Hierarchy, boxes: Map<string, Box>): Edge[] {
  return [...hierarchy.nodes.values()].flatMap((node) => {
    const parents = hierarchy.parentsOf(node);
    return [...parents, ...hierarchy.interfacesOf(node)].map((parent, i) => ({
      from: boxes.get(node.id) as Box,
      to: boxes.get(parent.id) as Box,
      isInterface: parent.kind === 'interface',
      inset: numberRoom(hierarchy, node),
      ...(parents.length > 1 && i < parents.length && { number: i + 1 }),
    }));
  });
}

/** The arrows leave a box apart, and in the order of their targets so that they do not cross. */
function startOf(edge: Edge, edges: Edge[]): number {
  const { from } = edge;
  const siblings = edges
    .filter((other) => other.from === from)
    .sort((a, b) => centreOf(a.to).x - centreOf(b.to).x);
  let x = -Infinity;
  for (const [i, { to }] of siblings.slice(0, siblings.indexOf(edge) + 1).entries()) {
    const below = centreOf(to).x - from.x;
    const isAside = siblings.length === 1 && Math.abs(below - from.width / 2) > from.width / 4;
    const last = from.width - exitPitch * (siblings.length - i);
    x = Math.min(Math.max(isAside ? from.width / 2 : below, x + exitPitch, 16), last);
  }
  return trackAt(x);
}

function requestOf({ from, to, isInterface, number, inset }: Edge, x: number): Request {
  const middle = trackAt(to.width / 2);
  return {
    from,
    start: { x, y: number ? 0 : inset },
    exits: { top: 0 },
    to,
    landings: [{ side: 'bottom', from: middle, to: middle, price: 0 }],
    joins: 'gladly',
    bundle: `${isInterface} ${to.id}`,
  };
}

export function classesView(
  snapshot: Snapshot,
  selected?: string,
  earlier?: Places,
): { figure: Figure; places?: Places | undefined } {
  const hierarchy = new Hierarchy(snapshot);
  const nodes = [...hierarchy.nodes.values()];
  if (nodes.length === 0)
    return { figure: notice('Classes', 'There are no classes yet.'), places: earlier };
  const [chosen, send] = [hierarchy.nodes.get(selected ?? ''), snapshot.trace?.step?.send];
  const explanation = chosen
    ? lookup.explainClass(hierarchy, chosen)
    : send && lookup.explainSend(hierarchy, send);

  const boxes = nodes.map((node) => classBox(hierarchy, node, explanation?.visits.get(node.id)));
  const edges = edgesOf(hierarchy, new Map(boxes.map((box) => [box.id, box])));
  const places = place(byName(boxes), edges, earlier);
  const requests = edges.map((edge) => {
    const x = startOf(edge, edges);
    if (edge.number) edge.from.shapes.push(...parentNumber(edge.number, x));
    return requestOf(edge, x);
  });
  const routes = route(boxes, requests);
  const arrows = edges.map(({ from, to, isInterface }, i): Arrow => ({
    from: from.id,
    to: to.id,
    key: 'parent',
    points: routes[i] ?? [],
    head: 'hollow',
    pen: { stroke: 'ink', dashed: isInterface },
  }));

  const statements = nodes.map((node) => statementsOf(hierarchy, node));
  const figure: Figure = { title: 'Classes', boxes, arrows, backdrop: [], text: '' };
  if (explanation) {
    const all = boundsOf([...boxes, ...routes.flat()]);
    const box = lookup.explanationBox(explanation);
    const isBeside = all.width + box.width < 1.6 * (all.height + box.height);
    [box.x, box.y] = isBeside ? [rightOf(all) + 32, all.y] : [all.x, bottomOf(all) + 32];
    boxes.push(box);
    statements.unshift(lookup.statementsOf(explanation));
    figure.focus = box;
  }
  figure.text = statements.map((words) => words.join('\n  ')).join('\n');
  return { figure, places };
}
