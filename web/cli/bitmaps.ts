// Image files on the disk.
import { readFileSync } from 'node:fs';
import { basename, isAbsolute, relative, sep } from 'node:path';
import { attempt } from '../engine/failures.ts';
import { imageFile } from '../engine/image-files.ts';
import type { SourceFile } from '../engine/types.ts';
import { UsageError, whyUnreadable } from './command.ts';

/** The address of an image that the program has read, for a drawing to hold. */
export const bitmapOnDisk = (path: string): string | undefined =>
  attempt(() => imageFile(path, readFileSync(path))?.text);

/** Inside the program's `folder` it is named by its path from there, since sprites share names. */
export function readImage(path: string, folder: string): SourceFile {
  const inside = relative(folder, path);
  const isInside = !inside.startsWith(`..${sep}`) && !isAbsolute(inside);
  let image: SourceFile | undefined;
  try {
    image = imageFile(isInside ? inside.replaceAll(sep, '/') : basename(path), readFileSync(path));
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${whyUnreadable(error)}`);
  }
  if (!image) throw new UsageError(`${path} is not a PNG, JPEG or GIF image`);
  return image;
}
