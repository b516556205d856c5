// How a path that a program gives finds one of its files.
import type { SourceFile } from './types.ts';

export function normalize(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** Files are often opened without their folders, so one may match just the end of the path. */
export function fileAt(files: SourceFile[], path: string): SourceFile | undefined {
  const parts = normalize(path).split('/');
  let file = files.find(({ name }) => normalize(name) === parts.join('/'));
  while (!file && parts.shift() && parts.length > 0)
    file = files.find(({ name }) => name === parts.join('/'));
  return file;
}
