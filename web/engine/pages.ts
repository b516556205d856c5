// A copy of an engine's memory that takes room only for what has changed since another copy.

/** Its content is the base, with the patch's words written over it. Copies share both. */
interface Page {
  base: Int32Array;
  /** Pairs of an index and a word. */
  patch: Int32Array;
}

export type Pages = Page[];

/** The size of the collector's blocks. */
const pageWords = 1024;
const blank: Page = { base: new Int32Array(pageWords), patch: new Int32Array() };
const scratch = new Int32Array(pageWords / 2);

/** The patch from `base` to the page at `start`, in `scratch`. Undefined if it would be too long. */
function difference(memory: Int32Array, start: number, base: Int32Array): Int32Array | undefined {
  let length = 0;
  for (let i = 0; i < pageWords; i++) {
    const word = memory[start + i] as number;
    if (word === base[i]) continue;
    if (length === scratch.length) return undefined;
    scratch[length++] = i;
    scratch[length++] = word;
  }
  return scratch.subarray(0, length);
}

const areEqual = (a: Int32Array, b: Int32Array): boolean =>
  a.length === b.length && a.every((word, i) => word === b[i]);

function copyPage(memory: Int32Array, start: number, earlier: Page): Page {
  for (const model of [earlier, blank]) {
    const patch = difference(memory, start, model.base);
    if (patch) return areEqual(patch, model.patch) ? model : { ...model, patch: patch.slice() };
  }
  return { base: memory.slice(start, start + pageWords), patch: blank.patch };
}

export const copyPages = (memory: Int32Array, earlier: Pages = []): Pages =>
  Array.from({ length: memory.length / pageWords }, (_, i) =>
    copyPage(memory, i * pageWords, earlier[i] ?? blank),
  );

export function restorePages(memory: Int32Array, pages: Pages): void {
  pages.forEach(({ base, patch }, page) => {
    const start = page * pageWords;
    // A page that has never been written takes no real memory, so it is left alone.
    if (base !== blank.base || difference(memory, start, base)?.length !== 0)
      memory.set(base, start);
    for (let i = 0; i < patch.length; i += 2)
      memory[start + (patch[i] as number)] = patch[i + 1] as number;
  });
  memory.fill(0, pages.length * pageWords);
}

/** What an array costs beyond its words. */
const overheadBytes = 200;

/** Of all that it does not share with the earlier copy. */
export function bytesAdded(pages: Pages, earlier: Pages = []): number {
  const added = (array: Int32Array, ...shared: Int32Array[]): number =>
    shared.includes(array) ? 0 : array.byteLength + overheadBytes;
  return pages.reduce((sum, page, i) => {
    const old = earlier[i] ?? blank;
    if (page === old || page === blank) return sum + 8;
    return sum + added(page.base, old.base, blank.base) + added(page.patch, old.patch, blank.patch);
  }, 0);
}
