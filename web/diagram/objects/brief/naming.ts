// What links call the boxes that they lead to.
import { blankText } from '../../text.ts';
import type { Entry } from './entries.ts';
import type { Link } from './phrases.ts';
import type { Survey } from './survey.ts';

export class Naming {
  private readonly entries: Map<string, Entry>;

  /** A box that some link must name, and that has no name, is given a number such as `#2`. */
  constructor(
    private readonly survey: Survey,
    entries: Entry[],
    isWritten: (link: Link) => boolean,
  ) {
    this.entries = new Map(entries.map((entry) => [entry.id, entry]));
    const named = new Set(
      entries.flatMap(({ links }) => links.filter(isWritten).map(({ to }) => to)),
    );
    const nameless = entries.filter(({ id, names }) => named.has(id) && names.length === 0);
    for (const [i, { names }] of nameless.entries()) names.push(`#${i + 1}`);
  }

  entryOf(id: string): Entry {
    return this.entries.get(id) as Entry;
  }

  /** The variables that hold the procedure on top of a frame, or else its name as an object. */
  crestNamesOf({ crest }: Entry): string[] {
    const variables = this.survey.variablesOf(crest?.id ?? '');
    return variables.length === 0 && crest?.name ? [crest.name] : variables;
  }

  readonly nameOf = ({ to, role }: Link): string => {
    if (this.survey.choices.hidesTargets) return blankText;
    const entry = this.entryOf(to);
    const [name = '…'] = entry.names;
    if (!entry.crest || role === 'scope') return name;
    return this.crestNamesOf(entry)[0] ?? `${entry.crest.label || 'λ'} in ${name}`;
  };
}
