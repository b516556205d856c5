// Turns settings into what the layout takes, for callers that must hear of any that cannot be obeyed.
import type { Snapshot } from '../engine/snapshot.ts';
import { Walker } from '../engine/walk.ts';
import { levels } from './detail.ts';
import type { Size } from './geometry.ts';
import { layOut, type DrawOptions, type View } from './index.ts';
import { Paths, type Stray } from './paths.ts';
import type { Settings } from './settings.ts';

export interface Order extends Settings {
  view: View;
  size?: Size | undefined;
}

/** The items of the settings that match nothing, each with the reason. */
export function problemsIn(snapshot: Snapshot, order: Order): (Stray & { reason: string })[] {
  const { view, size } = order;
  const paths = new Paths(snapshot);
  const hasFold = (id: string): boolean => {
    const choices = paths.choicesOf(order);
    choices.opened.delete(id);
    // A fold that this level has no need of may be there at another.
    return levels.some((detail) => {
      const { figure } = layOut(snapshot, { view, detail, size, ...choices });
      return figure.boxes.some((box) => box.id === id && (box.opener ?? box.openable));
    });
  };
  return paths.straysIn(order, hasFold).map((it) => ({ ...it, reason: paths.explain(it) }));
}

/** What the engine would have given for these `roots`. */
function reachedFrom(snapshot: Snapshot, variables: string[]): Snapshot {
  const [global, ...others] = snapshot.nodes;
  if (global?.kind !== 'frame') return snapshot;
  const bindings = global.bindings.filter(({ name }) => variables.includes(name));
  const nodes = [{ ...global, bindings, more: undefined }, ...others];
  const reached = new Walker({ ...snapshot, nodes }).reach(global.id);
  const isReached = ({ id }: { id: string }): boolean => reached.has(id);
  return {
    ...snapshot,
    nodes: nodes.filter(isReached),
    classes: snapshot.classes.filter(isReached),
    omitted: snapshot.omitted.filter(isReached),
    stack: [],
    omittedCalls: 0,
    inHand: undefined,
  };
}

/** Throws a RangeError that starts with the name of the setting at fault. */
export function asSet(whole: Snapshot, order: Order): [Snapshot, DrawOptions] {
  const { view, detail, size, variables = [], keepFrames } = order;
  let snapshot = variables.length > 0 ? reachedFrom(whole, variables) : whole;
  if (keepFrames === false) {
    const nodes = snapshot.nodes.filter((node) => node.kind !== 'frame' || !node.finished);
    snapshot = { ...snapshot, nodes };
  }
  const [problem] = problemsIn(snapshot, order);
  if (problem) throw new RangeError(`${problem.setting}: ${problem.reason}`);
  return [snapshot, { view, detail, size, ...new Paths(snapshot).choicesOf(order) }];
}
