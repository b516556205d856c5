// A brief picture in words. It tells every field, also those that a chip has no room for.
import { kindOf } from '../../marks.ts';
import { cut, listed } from '../../text.ts';
import { globalId } from '../heap.ts';
import type { Entry } from './entries.ts';
import { isLink, type Link } from './phrases.ts';
import type { Setting } from './sketch.ts';
import { groupBy } from './trees.ts';
import { spell } from './typesetting.ts';

const longestValue = 400;

/** For each box, its name and then what there is to say of it. */
export function statementsOf({ naming, survey }: Setting, entries: Entry[]): Map<string, string[]> {
  const numbers = new Map<Entry, number>();
  for (const group of groupBy(entries, ({ node }) => node.kind).values())
    group.forEach((entry, i) => numbers.set(entry, i + 1));
  const titleOf = (entry: Entry): string => {
    const { id, node, names, label, form } = entry;
    if (id === globalId) return 'the global frame';
    if (node.kind === 'more') return `a fold (${node.preview ?? `${node.count} more`})`;
    const kind = node.kind === 'procedure' && form === 'card' ? 'object' : kindOf(node);
    const name = names.length > 0 ? listed(names) : numbers.get(entry);
    return `${kind} ${name}${label && label !== name ? ` (${label})` : ''}`;
  };
  const nameOf = (link: Link): string => {
    const target = naming.entryOf(link.to);
    return target.names.length > 0 ? naming.nameOf(link) : titleOf(target);
  };
  const holders = groupBy(
    entries.flatMap(({ links }) => links.filter(({ role }) => role === 'value')),
    ({ to }) => to,
  );
  return new Map(
    entries.map((entry) => {
      const { id, node, rows, scope, crest, marks } = entry;
      const facts = rows.map(({ name, key, value }) => {
        const text = cut(spell(value, nameOf), longestValue);
        return name ? `${name} ${isLink(value) ? 'points to' : 'is'} ${text}` : `${key}: ${text}`;
      });
      if (scope) facts.unshift(`enclosing frame is ${nameOf(scope)}`);
      if (crest) {
        const names = [
          ...naming.crestNamesOf(entry),
          `${crest.label || 'λ'} (${crest.parameters})`,
        ];
        facts.unshift(`environment of the procedure ${names.join(', ')}`);
      }
      if (node.kind === 'frame' && node.active) facts.unshift('its call is in progress');
      if (node.kind === 'frame' && node.finished) facts.unshift('its call is over');
      const sharers = [
        ...survey.variablesOf(crest?.id ?? id),
        ...(holders.get(id) ?? []).map(
          ({ field, from }) => `${field || 'the contents'} of ${titleOf(naming.entryOf(from))}`,
        ),
      ];
      if (sharers.length > 1) facts.push(`shared by ${listed(sharers)}`);
      const title = titleOf(entry).replace(/^./, (first) => first.toUpperCase());
      return [id, [title, ...facts, ...marks.map((mark) => (mark === '…' ? 'collapsed' : mark))]];
    }),
  );
}
