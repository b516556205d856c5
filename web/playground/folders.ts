// Folders that are dropped on the page. Each file is named by its path, so that a program finds
// "images/hero.png" as it would on the disk.

const mostFiles = 500;
/** Hidden files, editors' backups and Racket's compiled code. */
const clutter = /^[.#]|~$|\.bak$|^(compiled|Thumbs\.db)$/;

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const [reader, children]: [FileSystemDirectoryReader, FileSystemEntry[]] = [
    folder.createReader(),
    [],
  ];
  // A reader gives only a batch at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) break;
    children.push(...batch.filter(({ name }) => !clutter.test(name)));
  }
  return children.sort(
    (a, b) => Number(a.isDirectory) - Number(b.isDirectory) || a.name.localeCompare(b.name),
  );
}

/** A lone folder is taken for the program's own if it has a Scheme file, and is left out of the names. */
export async function filesIn(entries: FileSystemEntry[]): Promise<File[]> {
  const files: File[] = [];
  async function add(entry: FileSystemEntry, folder: string): Promise<void> {
    if (entry.isDirectory) {
      const children = await childrenOf(entry as FileSystemDirectoryEntry);
      const isOwn =
        entries.length === 1 &&
        entry === entries[0] &&
        children.some(({ name }) => /\.(rkt|scm|ss)$/i.test(name));
      for (const child of children) await add(child, isOwn ? '' : `${folder}${entry.name}/`);
    } else {
      if (files.length === mostFiles)
        throw new Error(`Nothing was opened: those folders hold more than ${mostFiles} files.`);
      const file = await new Promise<File>((resolve, reject) =>
        (entry as FileSystemFileEntry).file(resolve, reject),
      );
      files.push(new File([file], folder + entry.name));
    }
  }
  for (const entry of entries) await add(entry, '');
  if (files.length === 0) throw new Error('Nothing was opened: there are no files in that folder.');
  return files;
}
