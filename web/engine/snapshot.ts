// The snapshot format, version 1. Later versions only add to it; see docs/snapshots.md.
import type { Location } from './types.ts';

export interface Snapshot {
  version: 1;
  language: string;
  belowTheLine: boolean;
  /** The language's below-the-line views, if it has more than one. */
  representations: string[];
  /** The heap in order of discovery. The first is the global frame, whose id is `global`. */
  nodes: HeapNode[];
  /**
   * Always as they look above the line. Below it, a node in `nodes` may have the id of a class
   * here, and references then mean that node.
   */
  classes: ClassNode[];
  /** What was left out. References may point at these. */
  omitted: MoreNode[];
  /** Ids of the frames of the calls in progress, outermost first. */
  stack: string[];
  /** Calls in progress below those in `stack`. */
  omittedCalls: number;
  /** With `keepFrames` in a traced run: how many numbered frames are not listed. */
  omittedFrames?: number;
  /** At a step that has just made or returned a value which nothing holds yet. */
  inHand?: Datum;
  /** What the atoms that are images look like, if there are any. */
  pictures?: { root: unknown; nodes: unknown[][]; isCutShort?: boolean }[];
  /** Only in a traced run. */
  trace?: Trace;
}

export type HeapNode = FrameNode | PairNode | VectorNode | RecordNode | ProcedureNode | ObjectNode;

export interface Atom {
  type: 'empty' | 'number' | 'boolean' | 'character' | 'symbol' | 'string' | 'builtin' | 'other';
  /** As the language writes it, cut at 400 bytes. */
  text: string;
  /** Only for an image. */
  picture?: AtomPicture;
}

export interface AtomPicture {
  /** In `Snapshot.pictures`. */
  index: number;
  width: number;
  height: number;
}

export type Datum = Atom | { ref: string };

export interface Binding {
  name: string;
  value: Datum;
  /** Words such as `private`, `hidden` and `shadowed`. */
  marks?: string[];
}

/** A field as a class declares it. */
export interface Member {
  name: string;
  /** Words such as `private`, `final`, `abstract` and `override`. */
  marks?: string[];
  source?: Location;
}

export interface Method extends Member {
  /** Without brackets: `amount . more`. */
  parameters: string;
}

interface Box {
  /** The same at every step of a run, and in every replay of it. */
  id: string;
  label: string;
  marks?: string[];
  source?: Location;
  /** The `more` node for the bindings or items that are left out. */
  more?: string;
}

export interface FrameNode extends Box {
  kind: 'frame';
  bindings: Binding[];
  /** Absent only for the global frame. Above the line it may be an object or a class. */
  parent?: string;
  /** In a traced run, its place in the order in which the frames of this view were made, from 1. */
  number?: number;
  /** It belongs to a call in progress. */
  active?: true;
  /** Its call is over and nothing holds it; it is listed because of `keepFrames`. */
  finished?: true;
  /** At the step where its call returns, and once it is finished. */
  returned?: Datum;
}

/** Below the line, the node that is an object keeps the object's name. */
interface Named {
  name?: string;
}

export interface PairNode extends Named {
  id: string;
  kind: 'pair';
  car: Datum;
  cdr: Datum;
}

export interface VectorNode extends Box, Named {
  kind: 'vector';
  /** Their names are empty, except in the slots of an object below the line. */
  items: Binding[];
}

/** A record, structure, hash table or promise. */
export interface RecordNode extends Box, Named {
  kind: 'record';
  bindings: Binding[];
  /** A forced promise has one binding, its value. Another may tell what it will compute, and where. */
  promise?: { forced: boolean; text?: string; frame?: string };
}

/** Its label is its name, or empty. */
export interface ProcedureNode extends Box {
  kind: 'procedure';
  parameters: string;
  /** Its source text, cut at 400 bytes. */
  text: string;
  /** Where it was made. Above the line it may be an object or a class. */
  frame: string;
  /** In a hand-written object, which has a frame of its own: the symbols that it dispatches on. */
  messages?: string[];
  /** What it is called if it is a hand-written object, or is an object below the line. */
  name?: string;
}

interface Inheritor extends Box {
  /** Its own, not the inherited ones. */
  methods: Method[];
  parents: string[];
  /** What a send tries, from the first. An id may appear twice. */
  lookupOrder: string[];
}

/** Its methods, parents and look-up order are empty unless objects inherit from objects. */
export interface ObjectNode extends Inheritor {
  kind: 'object';
  /** The first global variable that holds it, or else its label and a number, such as `node 3`. */
  name?: string;
  class?: string;
  /** Its fields by the class that declares them, its own class first. */
  parts: { label: string; class?: string; bindings: Binding[] }[];
}

export interface ClassNode extends Inheritor {
  kind: 'class' | 'interface';
  /** Class variables. */
  bindings: Binding[];
  /** What each instance has. */
  fields: Member[];
  interfaces: string[];
}

export interface MoreNode {
  id: string;
  kind: 'more';
  /** How many pairs of a list, or bindings or items, it stands for; otherwise 1. */
  count: number;
  preview?: string;
  /** The pair where the hidden stretch of a list comes back into view. */
  next?: string;
}

export interface Trace {
  /** How many steps have been taken; the first is step 1. */
  steps: number;
  /** The step that the run is paused at; absent before the first and after the last. */
  step?: Step;
  /** The latest sends, oldest first. */
  sends: Send[];
  omittedSends: number;
  /** In order of first appearance. */
  participants: Participant[];
}

export interface Step {
  kind: 'call' | 'return' | 'result' | 'mutation' | 'bind' | 'define' | 'assign' | 'send' | 'reply';
  sentence: string;
  /** Grows with the depth of the stack, in no particular unit. */
  depth: number;
  location?: Location;
  /** What a return, a result or a reply gives, unless that is unspecified. */
  value?: Datum;
  /** The send that this step is, or is inside. */
  send?: Send;
}

export interface Send {
  /** Its step, which also identifies it. */
  step: number;
  /** The language's word: `ask`, `send`, `new`, `usual`, `super`, `inner`, `shadowed` and so on. */
  kind: string;
  /** Participants' ids. Without `from`, the program itself sent it. */
  from?: string;
  to: string;
  /** The receiver, in words. */
  self: string;
  /** The step of the send that this one is inside. */
  within?: number;
  message: string;
  arguments: string[];
  /** Each class that the dispatch tried, in order. */
  lookup: { class?: string; label: string; outcome: 'missing' | 'found' | 'default' }[];
  location?: Location;
  /** Absent until it returns. */
  replyStep?: number;
  /** Absent also if the value is unspecified. */
  result?: string;
}

export interface Participant {
  /** The id of its node. */
  id: string;
  /** Its class. */
  label: string;
  /** As on its node; for a class, a global variable that holds it. */
  name?: string;
}
