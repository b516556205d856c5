// Compares the heap that some variables reach with the one that they reach in the solution.
//
// Both heaps are walked together, breadth first, pairing each box of one with a box of the other.
// They have the same shape if paired boxes hold the same things and no box needs two partners. That
// last rule is what tells shared structure from a copy, and a cycle from a long list.
import type { Binding, Datum } from '../engine/snapshot.ts';
import { escapeName } from '../engine/walk.ts';
import { cut } from '../diagram/text.ts';
import type { Spot } from '../viewer/ring.ts';
import { ExerciseError } from './forms.ts';
import type { Heap, Node } from './heap.ts';

export interface Difference {
  /** The same in both pictures, since they agree up to there. */
  spot: Spot;
  /** The way there, in words. */
  place: string;
  expected: string;
  actual: string;
}

interface Visit {
  spot: Spot;
  /** Where the pointer is, in words. */
  place: string;
  /** The way to the start of the list that it leads into, and how many cdrs follow that. */
  stem: { path: string; place: string };
  along: number;
  wanted: Datum | undefined;
  found: Datum | undefined;
}

/** What a box points to or holds. A procedure is its frame; its code may be written in any way. */
function cellsOf(node: Node): Binding[] {
  const link = (name: string, ref?: string): Binding[] => (ref ? [{ name, value: { ref } }] : []);
  switch (node.kind) {
    case 'pair':
      return (['car', 'cdr'] as const).map((name) => ({ name, value: node[name] }));
    case 'vector':
      return node.items.map(({ value }, i) => ({ name: String(i), value }));
    case 'procedure':
      return link('frame', node.frame);
    case 'frame':
      return node.parent ? [...node.bindings, ...link('parent', node.parent)] : [];
    case 'object':
      return [
        ...node.parts.flatMap(({ bindings }) => bindings),
        ...node.parents.flatMap((parent) => link('parent', parent)),
      ];
    default:
      return node.bindings;
  }
}

/** The second cell of a name, such as a hidden field, is `name#2`, as in a path. */
function cellsByName(node: Node): Map<string, Datum> {
  const cells = new Map<string, Datum>();
  for (const { name, value } of cellsOf(node)) {
    let key = name;
    for (let count = 2; cells.has(key); count += 1) key = `${name}#${count}`;
    cells.set(key, value);
  }
  return cells;
}

/** Two boxes are of one kind if this says the same of both. */
function kindOf(heap: Heap, node: Node): string {
  if (node.kind === 'frame') return node.parent ? 'a frame' : 'the global frame';
  if (node.kind === 'vector') return `a vector of ${node.items.length}`;
  if (node.kind === 'pair' || node.kind === 'procedure') return `a ${node.kind}`;
  if (node.kind === 'record') return `a ${node.label}`;
  if (node.kind !== 'object') return `the ${node.kind} ${node.label}`;
  // An object's own label may hold its number, or the name of a variable.
  const label = heap.snapshot.classes.find(({ id }) => id === node.class)?.label;
  return label ? `an object of the class ${label}` : 'an object';
}

function describe(heap: Heap, value: Datum | undefined): string {
  if (!value) return 'nothing of that name';
  if (!('ref' in value)) return cut(value.text, 60);
  const node = heap.nodeAt(value);
  return node ? kindOf(heap, node) : 'more data than can be compared';
}

/** A snapshot keeps 400 bytes of an atom, which are 100 characters at the least. */
const isCutShort = (value: Datum | undefined): boolean =>
  !!value && !('ref' in value) && value.text.length > 100 && value.text.endsWith('…');

const boxNameOf = ({ place, stem, along }: Visit): string =>
  along > 1 ? `pair ${along + 1} of ${stem.place}` : place;

/** The visit to a cell of the box that `visit` has led to. */
function onward(visit: Visit, box: Node, cell: string): Omit<Visit, 'wanted' | 'found'> {
  const { stem, along } = visit;
  const spot = { box: along > 0 ? `${stem.path}.${along}` : stem.path, cell };
  const part = /^\d+$/.test(cell) ? `item ${cell}` : `the ${cell.replace(/#\d+$/, '')}`;
  const place = `${part} of ${boxNameOf(visit)}`;
  if (box.kind === 'pair' && cell === 'cdr') return { spot, place, stem, along: along + 1 };
  return { spot, place, stem: { path: `${spot.box}.${escapeName(cell)}`, place }, along: 0 };
}

/**
 * Without names, the variables that hold data, apart from those `given` by set-up code. Procedures
 * and classes are the means, not the aim.
 */
export function targetVariables(solution: Heap, names: string[], given: string[]): string[] {
  const isData = ({ name, value }: Binding): boolean => {
    if (given.includes(name)) return false;
    const node = solution.nodeAt(value);
    if (node?.kind === 'procedure') return node.frame !== 'global';
    return node?.kind !== 'class' && node?.kind !== 'interface';
  };
  const found = names.map((name) => {
    const variable = solution.variable(name);
    if (!variable) throw new ExerciseError(`The solution has no variable called ${name}.`);
    return variable;
  });
  const variables = names.length > 0 ? found : solution.variables().filter(isData);
  if (variables.length === 0) throw new ExerciseError('The solution has no variable to draw.');
  return [...new Set(variables.map(({ name }) => name))];
}

/** For each variable in turn, its first difference. What it shares with earlier ones counts. */
export function differences(
  solution: Heap,
  answer: Heap,
  variables: string[],
): (Difference | undefined)[] {
  const met = { solution: new Map<Node, Visit>(), answer: new Map<Node, Visit>() };
  const compare = (name: string): Difference | undefined => {
    const [wanted, found] = [solution.variable(name)?.value, answer.variable(name)?.value];
    const spot = { box: '@global', cell: name };
    const stem = { path: escapeName(name), place: name };
    const queue: Visit[] = [{ spot, place: name, stem, along: 0, wanted, found }];
    for (const visit of queue) {
      const { place } = visit;
      const [a, b] = [solution.nodeAt(visit.wanted), answer.nodeAt(visit.found)];
      const [seenA, seenB] = [a && met.solution.get(a), b && met.answer.get(b)];
      if (seenA && seenA === seenB) continue;
      let [expected, actual] = [describe(solution, visit.wanted), describe(answer, visit.found)];
      if (visit.wanted && 'ref' in visit.wanted && !a)
        throw new ExerciseError('The solution holds more data than can be compared.');
      if (isCutShort(visit.wanted))
        throw new ExerciseError(`In the solution, ${place} is too long to be compared.`);
      const isAlike = a
        ? b && expected === actual
        : JSON.stringify(visit.wanted) === JSON.stringify(visit.found);
      if (!isAlike || seenA || seenB) {
        const sharing = (kind: string, node?: Node, seen?: Visit): string => {
          if (!node || kind.startsWith('the ')) return kind;
          if (seen) return `the same ${node.kind} as ${boxNameOf(seen)}`;
          return seenA || seenB ? `${kind} of its own` : kind;
        };
        [expected, actual] = [sharing(expected, a, seenA), sharing(actual, b, seenB)];
        return { spot: visit.spot, place, expected, actual };
      }
      if (!a || !b) continue;
      met.solution.set(a, visit);
      met.answer.set(b, visit);
      const [cellsA, cellsB] = [cellsByName(a), cellsByName(b)];
      for (const cell of new Set([...cellsA.keys(), ...cellsB.keys()]))
        queue.push({
          ...onward(visit, a, cell),
          wanted: cellsA.get(cell),
          found: cellsB.get(cell),
        });
    }
    return undefined;
  };
  return variables.map(compare);
}
