import { indexBefore, type Mode, type Syntax } from './syntax.ts';

export interface Offer {
  name: string;
  /** Empty for a variable. */
  signature: string;
}

/**
 * The names that start with `typed`, which ends at `position`: the program's own first, and the
 * shorter first. `known` holds the interpreter's names, which include those of the REPL and of other files.
 */
export function completionsAt(
  mode: Mode,
  syntax: Syntax,
  position: number,
  typed: string,
  known: string[],
): Offer[] {
  const token = syntax.tokens[indexBefore(syntax.tokens, position)];
  const isHere = token !== undefined && token.to >= position;
  if (isHere && /comment|string|number|definition/.test(token.type)) return [];

  const prefix = mode.fold(typed);
  const defined = syntax.definitions();
  const matching = (names: Iterable<string>): string[] =>
    [...names]
      .map(mode.fold)
      .filter((name) => name.startsWith(prefix))
      .sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const names = new Set([
    ...matching(defined.keys()),
    ...matching([...mode.builtIns.keys(), ...known]),
  ]);
  // A name that is typed in full stays first, so that Tab does not turn it into another.
  const offers = [...new Set(names.has(prefix) ? [prefix, ...names] : names)].map((name) => ({
    name,
    signature: defined.get(name) ?? mode.builtIns.get(name) ?? '',
  }));
  return offers.filter(({ name, signature }) => name !== prefix || signature || names.size > 1);
}
