// A copy of an engine's memory that takes room only for what has changed since another copy.

/** A page of zeros is undefined. Copies share the pages in which they agree. */
export type Pages = (Int32Array | undefined)[];

/** The size of the collector's blocks. */
const pageWords = 1024;
const zeros = new Int32Array(pageWords);

function holds(memory: Int32Array, start: number, page: Int32Array): boolean {
  for (let i = 0; i < pageWords; i++) if (memory[start + i] !== page[i]) return false;
  return true;
}

export function copyPages(memory: Int32Array, earlier: Pages = []): Pages {
  return Array.from({ length: memory.length / pageWords }, (_, i) => {
    const [start, old] = [i * pageWords, earlier[i]];
    if (old && holds(memory, start, old)) return old;
    return holds(memory, start, zeros) ? undefined : memory.slice(start, start + pageWords);
  });
}

export function restorePages(memory: Int32Array, pages: Pages): void {
  memory.fill(0);
  pages.forEach((page, i) => page && memory.set(page, i * pageWords));
}

/** Of the pages that it does not share with the earlier copy. */
export const bytesAdded = (pages: Pages, earlier: Pages = []): number =>
  pages.filter((page, i) => page && page !== earlier[i]).length * zeros.byteLength;
