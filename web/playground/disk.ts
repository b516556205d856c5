// Files on the reader's own computer.
import { decodeText } from '../engine/decode.ts';
import { attempt, messageOf } from '../engine/failures.ts';
import { contentOf, imageFile, isImageName } from '../engine/image-files.ts';
import type { SourceFile } from '../engine/types.ts';
import {
  isProjectFile,
  projectExtension,
  readProjects,
  writeProjects,
  type SavedProject,
} from '../share/project-file.ts';
import { download } from '../widgets/download.ts';
import { element } from '../widgets/index.ts';

/** In MiB. The first is the engine's limit on a source file; a project may hold many of those. */
const largest = { source: 4, image: 16, project: 64 };

export interface ReadFiles {
  sources: SourceFile[];
  projects: SavedProject[];
  problems: string[];
}

/** Whether the text is UTF-8, or has the zeros of UTF-16. Any other encoding is a guess. */
const isUnicode = (bytes: ArrayBuffer): boolean =>
  new Uint8Array(bytes).includes(0) ||
  attempt(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes)) !== undefined;

/** Throws an Error that tells the reader why it cannot be used. */
async function readOne(file: File): Promise<Partial<ReadFiles>> {
  const { name } = file;
  const tooLarge = (limit: number): Error =>
    new Error(`${name} was not opened: it is larger than ${limit} MiB.`);
  if (isImageName(name) && file.size > largest.image * 2 ** 20) throw tooLarge(largest.image);
  if (file.size > largest.project * 2 ** 20)
    throw tooLarge(isProjectFile({ name, text: '' }) ? largest.project : largest.source);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes)
    throw new Error(`${name} could not be read. If it is a folder, open the files inside it.`);
  if (isImageName(name)) {
    const image = imageFile(name, new Uint8Array(bytes));
    if (!image) throw new Error(`${name} was not opened: it is not a PNG, JPEG or GIF image.`);
    return { sources: [image] };
  }
  const source = { name, text: decodeText(new Uint8Array(bytes)) };
  if (isProjectFile(source)) {
    const doubt = `${name} is no longer in UTF-8, as it was saved. Check its accents and symbols.`;
    return { projects: readProjects(source), problems: isUnicode(bytes) ? [] : [doubt] };
  }
  if (file.size > largest.source * 2 ** 20) throw tooLarge(largest.source);
  if (source.text.includes('\0'))
    throw new Error(`${name} was not opened: it is not a text file, nor a PNG, JPEG or GIF image.`);
  return { sources: [source] };
}

export async function readFiles(files: File[]): Promise<ReadFiles> {
  const refuse = (problem: unknown): Partial<ReadFiles> => ({ problems: [messageOf(problem)] });
  const results = await Promise.all(files.map((file) => readOne(file).catch(refuse)));
  return {
    sources: results.flatMap(({ sources = [] }) => sources),
    projects: results.flatMap(({ projects = [] }) => projects),
    problems: results.flatMap(({ problems = [] }) => problems),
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
export function acceptDrops(
  onFiles: (files: File[]) => void,
  onProblem: (problem: unknown) => void,
): void {
  const take = (dropped: DataTransfer): void => {
    // They can be asked for only while the event lasts.
    const entries = [...dropped.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
    if (!entries.some((entry) => entry.isDirectory)) return onFiles([...dropped.files]);
    import('./folders.ts').then(({ filesIn }) => filesIn(entries)).then(onFiles, onProblem);
  };
  const listen = (type: 'dragover' | 'dragleave' | 'drop'): void => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') take(event.dataTransfer);
    };
    addEventListener(type, handle, { capture: true });
  };
  (['dragover', 'dragleave', 'drop'] as const).forEach(listen);
}

/** With no type that a browser knows, so that it adds no ending to the name. */
export function downloadText(name: string, text: string): void {
  download(name, new Blob([contentOf({ name, text })], { type: 'application/octet-stream' }));
}

export function downloadProjects(stem: string, projects: SavedProject[]): void {
  downloadText(stem + projectExtension, writeProjects(projects));
}
