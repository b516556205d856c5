// Files on the reader's own computer.
import { decodeText } from '../engine/decode.ts';
import type { SourceFile } from '../engine/types.ts';
import { element } from '../widgets/index.ts';

/** The engine's limit on a source file. */
const largestMegabytes = 4;

async function readOne(file: File): Promise<SourceFile | string> {
  const { name } = file;
  if (file.size > largestMegabytes * 2 ** 20)
    return `${name} was not opened: it is larger than ${largestMegabytes} MB.`;
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return `${name} could not be read. If it is a folder, open the files inside it.`;
  const text = decodeText(new Uint8Array(bytes));
  return text.includes('\0') ? `${name} was not opened: it is not a text file.` : { name, text };
}

export async function readFiles(
  files: File[],
): Promise<{ sources: SourceFile[]; problems: string[] }> {
  const results = await Promise.all(files.map(readOne));
  return {
    sources: results.filter((result) => typeof result !== 'string'),
    problems: results.filter((result) => typeof result === 'string'),
  };
}

/** A hidden input; clicking it asks for files. */
export function filePicker(onFiles: (files: File[]) => void): HTMLInputElement {
  const picker = element('input', { type: 'file', multiple: true, hidden: true });
  picker.addEventListener('change', () => {
    onFiles([...(picker.files ?? [])]);
    picker.value = '';
  });
  return picker;
}

/** Takes files dropped anywhere, before the editor can paste them into the program. */
export function acceptDrops(onFiles: (files: File[]) => void): void {
  const listen = (type: 'dragover' | 'dragleave' | 'drop'): void => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') onFiles([...event.dataTransfer.files]);
    };
    addEventListener(type, handle, { capture: true });
  };
  (['dragover', 'dragleave', 'drop'] as const).forEach(listen);
}

const downloadMs = 60_000;

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), downloadMs);
}
