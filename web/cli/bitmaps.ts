import { readFileSync } from 'node:fs';
import { attempt } from '../engine/failures.ts';
import { imageFile } from '../engine/image-files.ts';

/** The address of an image that the program has read from the disk, for a drawing to hold. */
export const bitmapOnDisk = (path: string): string | undefined =>
  attempt(() => imageFile(path, readFileSync(path))?.text);
