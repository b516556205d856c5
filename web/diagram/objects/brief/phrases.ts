// Values as phrases: the text of plain data, with a link wherever it reaches another box.
import type {
  AtomPicture,
  Datum,
  PairNode,
  ProcedureNode,
  RecordNode,
} from '../../../engine/snapshot.ts';
import { sideOfField } from '../bearings.ts';
import { globalId, isClass, type Node, type Slot } from '../heap.ts';
import type { Grouping } from './grouping.ts';
import type { Survey } from './survey.ts';

/** A pointer from inside one box to another. It is drawn as an arrow, written as a name, or both. */
export interface Link {
  from: string;
  to: string;
  role: Slot['role'];
  /** The key and the name of the row that it is in. */
  key: string;
  field: string;
  /** What an arrow for it says: its key in a table, or else its field. */
  caption: string;
  /** It is the row's whole value, and not something inside a list. */
  isDirect: boolean;
}

export interface Word {
  text: string;
  /** An aside is ours, not the program's; a reference is the name of a definition. */
  style?: 'aside' | 'reference';
  /** What hovering shows. */
  whole?: string | undefined;
  /** It is drawn as this image. */
  picture?: AtomPicture;
}

export interface Group {
  open: string;
  items: Phrase[];
  close: string;
}

export type Phrase = Word | Group | Link;

export const isLink = (phrase: Phrase): phrase is Link => 'to' in phrase;
export const isGroup = (phrase: Phrase): phrase is Group => 'items' in phrase;

export const sideOf = (link: Link): number => (link.isDirect ? sideOfField(link.field) : 0);

export function linksIn(phrase: Phrase, found: Link[] = []): Link[] {
  if (isLink(phrase)) found.push(phrase);
  else if (isGroup(phrase)) for (const item of phrase.items) linksIn(item, found);
  return found;
}

export const aside = (text: string, whole?: string): Word => ({ text, style: 'aside', whole });
export const sequence = (...items: Phrase[]): Group => ({ open: '', items, close: '' });

type Origin = Omit<Link, 'to'>;

export class Phraser {
  constructor(
    private readonly survey: Survey,
    private readonly grouping: Grouping,
  ) {}

  /** The value in a slot of `owner`, which is the box `from` or is written in it. */
  ofSlot(from: string, owner: string, { key, name, role, value }: Slot): Phrase {
    const node = this.survey.heap.nodeAt(value);
    if (node?.kind === 'procedure' && node.frame === owner && this.isWrittenAt(node, key))
      return this.lambda(node, name);
    const origin = { from, role, key, field: name, caption: name, isDirect: true };
    return role === 'scope' && node
      ? { ...origin, to: this.grouping.homeOf(node.id) }
      : this.of(value, origin);
  }

  /** The variable of its own frame that a procedure was defined as, or else the first to hold it. */
  private bindingOf({ id, frame, label }: ProcedureNode): Slot | undefined {
    const slots = this.survey
      .holdersOf(id)
      .flatMap(({ from, slot }) => (from === frame ? slot : []));
    return slots.find(({ name }) => name === label) ?? slots[0];
  }

  private isWrittenAt(node: ProcedureNode, key: string): boolean {
    const { boxed, crests } = this.grouping;
    return (
      !boxed.has(node.id) && crests.get(node.frame) !== node && this.bindingOf(node)?.key === key
    );
  }

  /** What a box of data holds. */
  ofContents(node: Node): Phrase {
    const origin = { from: node.id, key: 'contents', field: '', caption: '', isDirect: false };
    return this.spelled(node, { ...origin, role: 'value' });
  }

  private of(value: Datum, origin: Origin): Phrase {
    if (!('ref' in value)) {
      const isAside = value.type === 'builtin' || (value.type === 'other' && !value.picture);
      return isAside ? aside(value.text) : value;
    }
    const node = this.survey.heap.nodeAt(value);
    if (!node) return aside('…');
    if (this.grouping.boxed.has(node.id)) return { ...origin, to: node.id };
    if (this.grouping.definitions.has(node.id)) {
      const [name = 'label' in node ? node.label : ''] = this.survey.variablesOf(node.id);
      const whole = node.kind === 'procedure' ? node.text : undefined;
      return { text: isClass(node) ? `class ${name}` : name, style: 'reference', whole };
    }
    if (node.kind === 'procedure' && this.grouping.crests.get(node.frame) === node)
      return { ...origin, to: node.frame };
    return this.spelled(node, { ...origin, isDirect: false });
  }

  private spelled(node: Node, origin: Origin): Phrase {
    const slots = this.survey.slotsOf(node.id);
    if (this.survey.isCollapsed(node.id)) return aside('…');
    if (node.kind === 'pair') return this.list(node, origin);
    if (node.kind === 'procedure') return this.procedure(node, origin);
    if (node.kind === 'more') return aside(node.preview ? `${node.preview} …` : '…');
    if (node.kind === 'record' && node.promise) return this.promise(node, origin);
    const label = node.kind === 'vector' ? node.label || '#' : node.label;
    const items = slots.map(({ name, value, role }): Phrase => {
      const isNamed = name !== '' && role === 'value';
      const item = this.of(value, { ...origin, caption: isNamed ? name : origin.caption });
      return isNamed ? sequence(aside(`${name}:`), item) : item;
    });
    return { open: `${label}(`, items, close: ')' };
  }

  private unboxed(value: Datum): Node | undefined {
    const node = this.survey.heap.nodeAt(value);
    return node && !this.grouping.boxed.has(node.id) ? node : undefined;
  }

  /** A list, or a stream as far as it has been forced. */
  private list(first: PairNode, origin: Origin): Phrase {
    const items: Phrase[] = [];
    let [isStream, rest]: [boolean, Datum] = [false, first.cdr];
    for (let pair: Node | undefined = first; pair?.kind === 'pair'; pair = this.unboxed(rest)) {
      items.push(this.of(pair.car, { ...origin, caption: this.keyOf(pair.car) ?? origin.caption }));
      rest = pair.cdr;
      const next = this.unboxed(rest);
      if (next?.kind !== 'record' || !next.promise) continue;
      isStream = true;
      rest = next.bindings[0]?.value ?? rest;
    }
    const tail = this.survey.heap.nodeAt(rest);
    const open = isStream ? 'stream (' : '(';
    const promise = isStream ? this.unboxed(rest) : undefined;
    if (promise?.kind === 'record' && promise.promise && !promise.promise.forced) {
      const list = { open, items: [...items, aside('…')], close: ')' };
      return sequence(list, sequence(aside('next'), ...this.pending(promise, origin)));
    }
    if ('ref' in rest || rest.type !== 'empty') {
      if (tail?.kind !== 'more') items.push({ text: '.' });
      items.push(this.of(rest, origin));
    }
    return { open, items, close: ')' };
  }

  /** In an entry of a table, such as (east . hall) or (east hall), the key says what a link means. */
  private keyOf(item: Datum): string | undefined {
    const entry = this.unboxed(item);
    if (entry?.kind !== 'pair' || 'ref' in entry.car || entry.car.type === 'empty')
      return undefined;
    const second = this.survey.heap.nodeAt(entry.cdr);
    const isEntry =
      second?.kind !== 'pair' || !('ref' in second.cdr || this.grouping.boxed.has(second.id));
    return isEntry ? entry.car.text : undefined;
  }

  private promise(node: RecordNode, origin: Origin): Phrase {
    const [forced] = node.bindings;
    const items = forced ? [this.of(forced.value, origin)] : this.pending(node, origin);
    return sequence(aside(forced ? 'forced' : 'promise'), ...items);
  }

  /** What a promise will compute, and where. A map has only the head of a long expression. */
  private pending({ promise }: RecordNode, origin: Origin): Phrase[] {
    const whole = promise?.text;
    const text = this.survey.level === 'map' ? whole?.replace(/^(\(\S+) .{12,}/s, '$1 …)') : whole;
    return [text ? { text, whole } : aside('not forced'), ...this.within(promise?.frame, origin)];
  }

  private within(frame: string | undefined, origin: Origin): Phrase[] {
    if (frame === undefined || frame === globalId || !this.survey.heap.nodes.has(frame)) return [];
    const link: Link = { ...origin, role: 'scope', to: this.grouping.homeOf(frame) };
    return [sequence(aside('in'), link)];
  }

  private lambda({ label, parameters, text }: ProcedureNode, variable = ''): Word {
    const name = label && label !== variable ? `${label} ` : '';
    return { text: `λ ${name}(${parameters})`, whole: text || undefined };
  }

  /** One that is written in full elsewhere goes by its name there. */
  private procedure(node: ProcedureNode, origin: Origin): Phrase {
    const binding = this.bindingOf(node);
    const word: Word = binding
      ? { text: binding.name, style: 'reference', whole: node.text || undefined }
      : this.lambda(node, origin.field);
    const isHome =
      this.survey.heap.nodes.has(node.frame) && this.grouping.homeOf(node.frame) === origin.from;
    return isHome ? word : sequence(word, ...this.within(node.frame, origin));
  }
}
