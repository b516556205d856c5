// Reads values out of a snapshot.
import type { Session } from '../engine/session.ts';
import type { Binding, ClassNode, Datum, HeapNode, Snapshot } from '../engine/snapshot.ts';
import type { SnapshotOptions } from '../engine/types.ts';
import { modeFor } from '../editor/modes/index.ts';
import { isLisp } from './forms.ts';

export type Node = HeapNode | ClassNode;

/** Far more than any picture that a person would build. */
export const wholeHeap = { maxNodes: 20_000, maxRun: 20_000, maxSends: 0 } as const;

const longestText = 400;

export class Heap {
  private readonly nodes: Map<string, Node>;

  constructor(readonly snapshot: Snapshot) {
    this.nodes = new Map([...snapshot.classes, ...snapshot.nodes].map((node) => [node.id, node]));
  }

  static async of(session: Session, options: SnapshotOptions = {}): Promise<Heap> {
    return new Heap(await session.snapshot({ ...wholeHeap, ...options }));
  }

  /** Undefined for an atom, and for what the snapshot has left out. */
  nodeAt(value: Datum | undefined): Node | undefined {
    return value && 'ref' in value ? this.nodes.get(value.ref) : undefined;
  }

  isSameName(a: string, b: string): boolean {
    const { fold } = modeFor(this.snapshot.language);
    return fold(a) === fold(b);
  }

  /** The top-level variables. In EOPL they are those of the outermost `let`s, innermost first. */
  variables(): Binding[] {
    const { nodes, language } = this.snapshot;
    const outermost = isLisp(language) ? undefined : nodes.slice(1).find(isOuterFrame, this);
    const bindings: Binding[] = [];
    for (let frame: Node | undefined = outermost ?? nodes[0]; frame?.kind === 'frame';) {
      bindings.push(...frame.bindings);
      frame = this.nodes.get(frame.parent ?? '');
    }
    return bindings;
  }

  variable(name: string): Binding | undefined {
    return this.variables().find((binding) => this.isSameName(binding.name, name));
  }

  itemsOf(list: Datum | undefined): Datum[] {
    const items: Datum[] = [];
    const seen = new Set<Node>();
    for (let node = this.nodeAt(list); node?.kind === 'pair' && !seen.has(node);) {
      items.push(node.car);
      seen.add(node);
      node = this.nodeAt(node.cdr);
    }
    return items;
  }

  /** Data as it is written, and an object by its name. Long or circular data ends in an ellipsis. */
  written(value: Datum): string {
    let text = '';
    const write = (datum: Datum): void => {
      const node = this.nodeAt(datum);
      if (text.length > longestText) return;
      if (!('ref' in datum)) text += datum.text;
      else if (node && 'name' in node && node.name) text += node.name;
      else if (node?.kind === 'pair') writeList(datum);
      else if (node?.kind === 'vector') writeItems('#(', node.items);
      else if (node?.kind === 'record') writeItems(`(${node.label} `, node.bindings);
      else text += node ? node.label || node.kind : '…';
    };
    const writeItems = (opening: string, items: Binding[]): void => {
      text += opening;
      items.forEach((item, i) => {
        text += i > 0 ? ' ' : '';
        write(item.value);
      });
      text += ')';
    };
    const writeList = (list: Datum): void => {
      let [rest, before] = [list, '('];
      for (let node = this.nodeAt(rest); node?.kind === 'pair'; node = this.nodeAt(rest)) {
        if (text.length > longestText) return;
        text += before;
        write(node.car);
        [rest, before] = [node.cdr, ' '];
      }
      if ('ref' in rest || rest.type !== 'empty') {
        text += ' . ';
        write(rest);
      }
      text += ')';
    };
    write(value);
    return text.length > longestText ? `${text.slice(0, longestText)}…` : text;
  }
}

/** Nodes come in order of discovery, so the first such frame is the innermost. */
function isOuterFrame(this: Heap, node: Node | undefined): boolean {
  if (node?.kind !== 'frame') return false;
  if (node.parent === undefined) return true;
  return /^let/.test(node.label) && isOuterFrame.call(this, this.nodeAt({ ref: node.parent }));
}
