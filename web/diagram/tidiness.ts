/** Keeping places is worth some untidiness, but not a tangle. Each view measures its own sprawl. */
export const isWorthKeeping = (keptSprawl: number, freshSprawl: number): boolean =>
  keptSprawl <= 1.6 * freshSprawl + 400;
