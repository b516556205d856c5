// Checks on design. They are answered from the classes in a snapshot, and from the sends that the
// real dispatch reported in a traced replay, so no way of writing the program can feign them.
import type { Send } from '../engine/snapshot.ts';
import { listed } from '../diagram/text.ts';
import type { Failure } from './harness.ts';
import { Heap, wholeHeap, type Node } from './heap.ts';
import type { Trial } from './trial.ts';

/** All that the tracer keeps. */
const maxSends = 2000;

type Inheritor = Extract<Node, { parents: string[] }>;

/** By the variable that holds it, or else by its own name. */
function classNamed(heap: Heap, name: string): Inheritor | undefined {
  const held = heap.nodeAt(heap.variable(name)?.value);
  if (held && 'parents' in held) return held;
  return heap.snapshot.classes.findLast(({ label }) => heap.isSameName(label, name));
}

function ancestorsOf(heap: Heap, child: Inheritor): Set<Inheritor> {
  const found = new Set([child]);
  for (const each of found) {
    for (const ref of [...each.parents, ...('interfaces' in each ? each.interfaces : [])]) {
      const parent = heap.nodeAt({ ref });
      if (parent && 'parents' in parent) found.add(parent);
    }
  }
  found.delete(child);
  return found;
}

export function judgeInheritance(heap: Heap, name: string, ancestor: string): Failure | undefined {
  const [child, wanted] = [classNamed(heap, name), classNamed(heap, ancestor)];
  if (!child || !wanted) return { message: `There is no class called ${child ? ancestor : name}.` };
  const ancestors = ancestorsOf(heap, child);
  if (ancestors.has(wanted)) return undefined;
  const labels = [...ancestors].map(({ label }) => label || 'a class without a name');
  return {
    expected: `${name} inherits from ${ancestor}`,
    actual: `${name} inherits from ${labels.length > 0 ? listed(labels) : 'nothing'}`,
  };
}

/** The class whose method answered. A hand-written object stands for its own class. */
export function answererOf(heap: Heap, send: Send): { label: string; class?: string } | undefined {
  if (send.lookup.length > 0) return send.lookup.find(({ outcome }) => outcome !== 'missing');
  const receiver = heap.snapshot.trace?.participants.find(({ id }) => id === send.to);
  return receiver && { label: receiver.label };
}

export function judgeAnswer(heap: Heap, send: Send, name: string): Failure | undefined {
  const answerer = answererOf(heap, send);
  const wanted = classNamed(heap, name);
  const isRight =
    wanted && answerer?.class
      ? wanted.id === answerer.class
      : heap.isSameName(answerer?.label ?? '', name);
  if (isRight) return undefined;
  return {
    expected: `${name} answers ${send.message}`,
    actual: `${answerer?.label ?? 'nothing'} answers ${send.message}`,
  };
}

/** The kinds of send that go on to another class's method. */
const onwardKinds = ['usual', 'super', 'shadowed', 'inner'];

/** `word` is a kind of send, such as `super`, or a message. Only the method's own sends count. */
export function judgeSends(heap: Heap, send: Send, word: string): Failure | undefined {
  const own = heap.snapshot.trace?.sends.filter(({ within }) => within === send.step) ?? [];
  const isWanted = ({ kind, message }: Send): boolean =>
    heap.isSameName(kind, word) || heap.isSameName(message, word);
  if (own.some(isWanted)) return undefined;
  const sent = own.map(({ kind, message }) =>
    onwardKinds.includes(kind) ? `${kind} ${message}` : message,
  );
  const method = `${answererOf(heap, send)?.label ?? 'the object'}'s ${send.message}`;
  return {
    expected: `${method} sends ${word}`,
    actual: `${method} sends ${sent.length > 0 ? listed([...new Set(sent)]) : 'nothing'}`,
  };
}

/** The last send after the step `since` that is inside no other, with the heap at the end. */
export async function lastSend(
  trial: Trial,
  since: number | undefined,
): Promise<{ heap: Heap; send: Send } | Failure> {
  const tooLong = { message: 'It takes too many steps for its sends to be followed.' };
  if (since === undefined) return tooLong;
  const options = { timeLimitMs: trial.tracingLimitMs, snapshot: { ...wholeHeap, maxSends } };
  const { snapshot, ending } = await trial.session.step({ to: 'end' }, options);
  const sends = snapshot.trace?.sends.filter(({ step }) => step > since) ?? [];
  const send = sends.findLast(({ within }) => within === undefined);
  if (ending && send) return { heap: new Heap(snapshot), send };
  return ending && sends.length === 0 ? { message: 'It sends no message to an object.' } : tooLong;
}
