// On a map, a box keeps only its most telling field, and those whose links have no arrows.
import { blankText } from '../../text.ts';
import { globalId } from '../heap.ts';
import type { Entry, Row } from './entries.ts';
import { isGroup, isLink, linksIn, type Link } from './phrases.ts';
import type { Survey } from './survey.ts';
import { groupBy } from './trees.ts';

export const isChip = (survey: Survey, { id, form }: Entry): boolean =>
  survey.level === 'map' &&
  form === 'card' &&
  id !== globalId &&
  !survey.isOpened(id) &&
  !survey.calls.includes(id);

const textOf = ({ value, name }: Row): string | undefined =>
  name === '' || isLink(value) || isGroup(value) || value.style || value.text.startsWith('λ')
    ? undefined
    : value.text;

/** A field tells most if it differs most among boxes of one class, and is not just the box's name. */
export function tellingRows(chips: Entry[]): Map<Entry, Row> {
  const telling = new Map<Entry, Row>();
  for (const family of groupBy(chips, (chip) => chip.family).values()) {
    const fields = groupBy(
      family.flatMap(({ rows }) => rows),
      ({ key }) => key,
    );
    const varieties = new Map(
      [...fields].map(([key, rows]) => [
        key,
        new Set(rows.flatMap((row) => textOf(row) ?? [])).size,
      ]),
    );
    for (const entry of family) {
      const known = [...entry.names, entry.label].map((name) => name.toLowerCase());
      const meritOf = (row: Row): number => {
        const text = textOf(row)
          ?.toLowerCase()
          .replace(/^"(.*)"$/, '$1');
        if (!text || known.includes(text) || /^(\(\)|#f|nil)$/.test(text)) return 0;
        if (text === blankText) return 1;
        const variety = varieties.get(row.key) ?? 0;
        return variety > 1 || family.length < 3 ? variety : 0;
      };
      const best = entry.rows.reduce<Row | undefined>(
        (best, row) => (meritOf(row) > (best ? meritOf(best) : 0) ? row : best),
        undefined,
      );
      if (best) telling.set(entry, best);
    }
  }
  return telling;
}

export const hasUndrawnLink = ({ value }: Row, drawn: Set<Link>): boolean =>
  linksIn(value).some((link) => !drawn.has(link));
