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
function fileNamed(
  files: SourceFile[],
  path: string,
  fold = (name: string): string => name,
): SourceFile | undefined {
  const parts = fold(normalize(path)).split('/');
  let file = files.find(({ name }) => fold(normalize(name)) === parts.join('/'));
  while (!file && parts.shift() && parts.length > 0)
    file = files.find(({ name }) => fold(name) === parts.join('/'));
  return file;
}

/** Programs written on Windows or macOS may name their modules and images in the wrong case. */
const mayDifferInCase = /\.(?:rkt|png|jpe?g|gif)$/i;

export function fileAt(files: SourceFile[], path: string): SourceFile | undefined {
  const file = fileNamed(files, path);
  if (file || !mayDifferInCase.test(path)) return file;
  return fileNamed(files, path, (name) => name.toLowerCase());
}
