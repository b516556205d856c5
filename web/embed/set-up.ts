// Keeps what hidden set-up code defined out of an example's picture.
//
// A variable of the set-up code stays if the reader's data reaches its value, if the reader has
// defined it anew, or if it holds data that the reader's code names. Every box that something in
// view points at stays too, so nothing shared is ever hidden.
import { placeOf } from '../engine/moves.ts';
import type { Session } from '../engine/session.ts';
import type { Binding, ClassNode, HeapNode, MoreNode, Snapshot } from '../engine/snapshot.ts';
import type { SnapshotOptions, SourceFile } from '../engine/types.ts';

export interface Sources {
  /** The names of the hidden set-up files. */
  files: string[];
  /** The code that the reader can see, with their REPL entries. */
  visible: SourceFile[];
}

interface SetUp extends Sources {
  /** The global variables that the hidden files define. */
  names: string[];
}

type Part = HeapNode | ClassNode | MoreNode;

/** Every text in a value, which includes the ids that it refers to, whatever their fields are. */
function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(textsIn) : [];
}

const isClass = ({ kind }: Part): boolean => kind === 'class' || kind === 'interface';

function withoutSetUp(snapshot: Snapshot, setUp: SetUp): Snapshot {
  const [global, ...nodes] = snapshot.nodes;
  if (global?.kind !== 'frame') return snapshot;
  const all = [...nodes, ...snapshot.classes, ...snapshot.omitted];
  // Below the line, a class and a box may have the same id.
  const parts = new Map<string, Part[]>();
  for (const part of all) parts.set(part.id, [...(parts.get(part.id) ?? []), part]);
  const reach = (roots: unknown): Set<string> => {
    const found = new Set(textsIn(roots).filter((id) => parts.has(id)));
    for (const id of found)
      for (const next of textsIn(parts.get(id))) if (parts.has(next)) found.add(next);
    return found;
  };

  const code = setUp.visible.map(({ text }) => text.toLowerCase()).join('\n');
  const words = new Set(code.split(/[\s()[\]{}'`,";]+/));
  const fileOf = (part?: Part): string | undefined =>
    part && 'source' in part ? part.source?.file : undefined;
  const isHelper = ({ name, value }: Binding): boolean => {
    if (!setUp.names.includes(name)) return false;
    const part = 'ref' in value ? parts.get(value.ref)?.at(-1) : undefined;
    // A procedure with a frame of its own is a hand-written object, and so is data.
    const isCode =
      part && (isClass(part) || (part.kind === 'procedure' && part.frame === global.id));
    const file = isCode ? fileOf(part) : undefined;
    if (file === undefined) return !words.has(name.toLowerCase());
    // Its file need not be a set-up file, since those may load others.
    return !setUp.visible.some((it) => it.name === file);
  };
  const helpers = new Set(global.bindings.filter(isHelper));
  const classes = snapshot.classes.filter((it) => setUp.files.includes(fileOf(it) ?? ''));
  const fromSetUp = reach([[...helpers].map(({ value }) => value), classes]);
  const kept = reach([
    global.bindings.filter((it) => !helpers.has(it)).map(({ value }) => value),
    all.filter(({ id }) => !fromSetUp.has(id)),
    [snapshot.stack, snapshot.inHand, snapshot.trace?.step?.send],
  ]);
  const isKept = ({ id }: Part): boolean => kept.has(id);
  const bindings = global.bindings.filter(
    (it) => !helpers.has(it) || ('ref' in it.value && kept.has(it.value.ref)),
  );
  return {
    ...snapshot,
    nodes: [{ ...global, bindings }, ...nodes.filter(isKept)],
    classes: snapshot.classes.filter(isKept),
    omitted: snapshot.omitted.filter(isKept),
  };
}

/** As a snapshot has them by default. */
const usual = { nodes: 300, rows: 100 };
const mostRetakes = 5;

const globalOf = ({ nodes: [global] }: Snapshot): { rows: number; more?: string | undefined } =>
  global?.kind === 'frame' ? { rows: global.bindings.length, more: global.more } : { rows: 0 };

/** Stands between an example's controller and its session, and filters each snapshot. */
export class SetUpFilter {
  readonly session: Session;
  sources = (): Sources => ({ files: [], visible: [] });
  isOn = true;
  /** Whether the latest picture had anything to leave out. */
  applies = false;
  /** What is left out must not use up the room that a snapshot has for the reader's data. */
  private readonly room = { nodes: 0, pages: new Set<string>() };
  private moves = 0;

  constructor(private readonly inner: Session) {
    this.session = {
      ...inner,
      snapshot: (options) => this.filtered(options, inner.snapshot),
      step: async (move, options = {}) => {
        const turn = ++this.moves;
        let reached: Awaited<ReturnType<Session['step']>> | undefined;
        const snapshot = await this.filtered(options.snapshot, async (wider) => {
          // Coming back to this step would undo a later move.
          if (reached && turn !== this.moves) return reached.snapshot;
          reached = await inner.step(reached ? placeOf(reached) : move, {
            ...options,
            snapshot: wider,
          });
          return reached.snapshot;
        });
        return { ...(reached as NonNullable<typeof reached>), snapshot };
      },
    };
  }

  private async filtered(
    options: SnapshotOptions = {},
    take: Session['snapshot'],
  ): Promise<Snapshot> {
    const { room } = this;
    if (this.sources().files.length === 0 || options.maxNodes === 0) return take(options);
    for (let retakes = 0; ; retakes += 1) {
      const wider = {
        ...options,
        maxNodes: (options.maxNodes ?? usual.nodes) + room.nodes,
        expand: [...(options.expand ?? []), ...room.pages],
      };
      const [whole, defined] = await Promise.all([
        take(this.isOn ? wider : options),
        this.inner.definedInSetUp(),
      ]);
      const sources = this.sources();
      // A variable that has been chosen by name is wanted.
      const names = sources.files
        .flatMap((file) => defined.get(file) ?? [])
        .filter((name) => !options.roots?.includes(name));
      const shown = withoutSetUp(whole, { ...sources, names });
      const { rows, more } = globalOf(shown);
      this.applies = rows < globalOf(whole).rows || shown.classes.length < whole.classes.length;
      if (!this.isOn) return whole;
      const hiddenNodes = whole.nodes.length - shown.nodes.length;
      const lacksNodes = shown.omitted.length > 0 && hiddenNodes > room.nodes;
      const lacksRows = more !== undefined && rows < usual.rows;
      if (retakes === mostRetakes || !(lacksNodes || lacksRows)) return shown;
      room.nodes = Math.max(room.nodes, hiddenNodes);
      if (lacksRows) room.pages.add(more);
    }
  }
}
