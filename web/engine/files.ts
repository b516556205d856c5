// How a program's paths lead to the files of its project.
import type { SourceFile } from './types.ts';

export function normalize(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Tabs have no folders, so a path that matches no file exactly matches by its last part. */
export function fileAt(files: SourceFile[], path: string): SourceFile | undefined {
  const name = normalize(path);
  const exact = files.find((file) => normalize(file.name) === name);
  return exact ?? files.find((file) => file.name === baseName(name));
}
