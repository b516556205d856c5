// Snapshots as short text, for tests to compare.
import type { Binding, Datum, HeapNode, Snapshot } from '../../web/engine/snapshot.ts';

export const nodeOf = <Kind extends HeapNode['kind']>(
  { nodes }: Snapshot,
  kind: Kind,
  id?: string,
) => {
  const node = nodes.find((each) => each.id === id);
  if (node?.kind !== kind) throw new Error(`${id} is ${node?.kind}, not ${kind}`);
  return node as Extract<HeapNode, { kind: Kind }>;
};

/** The id of what a variable holds. */
export function idIn(bindings: Binding[], name: string) {
  const value = bindings.find((binding) => binding.name === name)?.value;
  if (!value || !('ref' in value)) throw new Error(`${name} points at nothing`);
  return value.ref;
}

export const globalId = (snapshot: Snapshot, name: string) =>
  idIn(nodeOf(snapshot, 'frame', 'global').bindings, name);

/** A class's or a node's label, or else its kind. */
export function labelOf({ nodes, classes }: Snapshot, id?: string) {
  const node = [...nodes, ...classes].find((each) => each.id === id);
  return (node && 'label' in node && node.label) || node?.kind;
}

export function rows(snapshot: Snapshot, bindings: Binding[]) {
  const spell = (datum: Datum) =>
    'text' in datum ? datum.text : `<${labelOf(snapshot, datum.ref)}>`;
  return bindings.map(({ name, value, marks = [] }) =>
    [`${name}=${spell(value)}`, ...marks].join(' '),
  );
}
