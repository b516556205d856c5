// Takes the values out of a snapshot. A picture of the result cannot depend on them in any way.
import type { Binding, Datum, HeapNode, Send, Snapshot } from '../../engine/snapshot.ts';
import { blankText } from '../text.ts';

const datum = (value: Datum): Datum =>
  'ref' in value ? value : { type: 'symbol', text: blankText };

/** Such as a record's accessor, whose value only repeats its name. */
const isOwnName = ({ name, value }: Binding): boolean =>
  'type' in value && value.type === 'builtin' && value.text.replace(/^#<\w+[ :]|>$/g, '') === name;

const bindings = (all: Binding[]): Binding[] =>
  all.map((binding) =>
    isOwnName(binding) ? binding : { ...binding, value: datum(binding.value) },
  );

function heapNode(node: HeapNode): HeapNode {
  switch (node.kind) {
    case 'pair': {
      // The end of a list belongs to its shape.
      const isEnd = 'type' in node.cdr && node.cdr.type === 'empty';
      return { ...node, car: datum(node.car), cdr: isEnd ? node.cdr : datum(node.cdr) };
    }
    case 'vector':
      return { ...node, items: bindings(node.items) };
    case 'frame': {
      const returned = node.returned && datum(node.returned);
      return { ...node, bindings: bindings(node.bindings), returned };
    }
    case 'record':
      return { ...node, bindings: bindings(node.bindings) };
    case 'object': {
      const parts = node.parts.map((part) => ({ ...part, bindings: bindings(part.bindings) }));
      return { ...node, parts };
    }
    case 'procedure':
      return node;
  }
}

const send = (sent: Send): Send => ({
  ...sent,
  arguments: sent.arguments.map(() => blankText),
  result: sent.result && blankText,
});

export function withoutValues(snapshot: Snapshot): Snapshot {
  const { nodes, classes, omitted, inHand, trace } = snapshot;
  return {
    ...snapshot,
    nodes: nodes.map(heapNode),
    classes: classes.map((node) => ({ ...node, bindings: bindings(node.bindings) })),
    omitted: omitted.map((node) => ({ ...node, preview: undefined })),
    inHand: inHand && datum(inHand),
    trace: trace && {
      ...trace,
      sends: trace.sends.map(send),
      step: trace.step && { ...trace.step, send: trace.step.send && send(trace.step.send) },
    },
  };
}
