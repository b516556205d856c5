import { indexBefore, type Mode, type Range, type Syntax } from './syntax.ts';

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
  libraries = new Map<string, string>(),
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
    ...matching([...mode.builtIns().keys(), ...known]),
  ]);
  // A name that is typed in full stays first, so that Tab does not turn it into another.
  const offers = [...new Set(names.has(prefix) ? [prefix, ...names] : names)].map((name) => ({
    name,
    signature: defined.get(name) ?? libraries.get(name) ?? mode.builtIns().get(name) ?? '',
  }));
  return offers.filter(({ name, signature }) => name !== prefix || signature || names.size > 1);
}

/** The signature of the name that has a character at `position`. */
export function signatureAt(
  mode: Mode,
  syntax: Syntax,
  position: number,
  libraries = new Map<string, string>(),
): (Range & { signature: string }) | undefined {
  const token = syntax.tokens[indexBefore(syntax.tokens, position + 1)];
  if (!token || token.to <= position || token.type === 'definition') return undefined;
  const name = mode.fold(token.text);
  // A quoted name may be one of the program's messages, but it does not mean a built-in.
  const builtIn =
    token.type === 'constant' ? undefined : (libraries.get(name) ?? mode.builtIns().get(name));
  const signature = syntax.definitions().get(name) ?? builtIn;
  return signature ? { from: token.from, to: token.to, signature } : undefined;
}
