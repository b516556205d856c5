// An image among a program's files has a `data:` address for its text, so links, drafts and saved
// projects hold it as they hold any other file.
import { attempt } from './failures.ts';
import { fileAt } from './file-paths.ts';
import type { SourceFile } from './types.ts';

/** How a file of each type starts. */
const signatures = { png: '\x89PNG\r\n\x1a\n', jpeg: '\xff\xd8\xff', gif: 'GIF8' };

export const isImageName = (name: string): boolean => /\.(png|jpe?g|gif)$/i.test(name);

export const isImage = ({ name, text }: SourceFile): boolean =>
  isImageName(name) && /^data:image\/(png|jpeg|gif);base64,/.test(text);

/** Its type is that of its bytes, whatever its name says. Undefined if they are no such image. */
export function imageFile(name: string, bytes: Uint8Array): SourceFile | undefined {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 4096)
    binary += String.fromCharCode(...bytes.subarray(at, at + 4096));
  const [type] = Object.entries(signatures).find(([, start]) => binary.startsWith(start)) ?? [];
  return type === undefined ? type : { name, text: `data:image/${type};base64,${btoa(binary)}` };
}

/** What a binary read of the file gives. A damaged image has no bytes. */
export function contentOf(file: SourceFile): string | Uint8Array<ArrayBuffer> {
  if (!isImage(file)) return file.text;
  const binary = attempt(() => atob(file.text.slice(file.text.indexOf(',') + 1))) ?? '';
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i += 1) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Finds the address of the image at a path, for those who draw it. */
export const bitmapsIn =
  (files: SourceFile[]) =>
  (path: string): string | undefined => {
    const file = fileAt(files, path);
    return file && isImage(file) ? file.text : undefined;
  };
