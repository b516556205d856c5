// Stands in for `import()` in the site's scripts. build-wasm/parts.js says why, and writes the files.

type Exports = Record<string, unknown>;
type LoadPart = (part: string) => Promise<Exports>;

/** Modules that are always needed together. */
interface Chunk {
  run(link: (chunk: string) => Exports, loadPart: LoadPart): Exports;
  /** Kept here, so that a chunk runs once even on a page with two loaders. */
  exports?: Exports;
}

/** For each part, the chunk that has its exports, and then every file that it needs. */
type Manifest = Record<string, [chunk: string, ...files: string[]]>;

/** The paths of the files are relative to `script`. */
export function partLoader(manifest: Manifest, script: string): LoadPart {
  const chunks: Record<string, Chunk> = {};
  /** A file whose last download failed has an entry with no promise. */
  const downloads = new Map<string, Promise<void> | undefined>();
  let failures = 0;

  async function download(address: string): Promise<void> {
    const { default: found } = (await import(address)) as { default: Record<string, Chunk> };
    Object.assign(chunks, found);
  }

  function need(file: string): Promise<void> {
    const address = new URL(file, script).href;
    // A browser may remember that an address failed, so each new try has an address of its own.
    const downloading =
      downloads.get(file) ??
      download(downloads.has(file) ? `${address}?try=${failures}` : address).catch(() => {
        failures++;
        downloads.set(file, undefined);
        throw new Error(`${address} could not be loaded. Check the network.`);
      });
    downloads.set(file, downloading);
    return downloading;
  }

  function link(name: string): Exports {
    const chunk = chunks[name];
    if (!chunk) throw new Error(`The chunk ${name} is in none of the files that were listed.`);
    return (chunk.exports ??= chunk.run(link, loadPart));
  }

  async function loadPart(part: string): Promise<Exports> {
    const [chunk, ...files] = manifest[part] ?? [part];
    await Promise.all(files.map(need));
    return link(chunk);
  }
  return loadPart;
}
