import { element } from './dom.ts';

const downloadMs = 60_000;

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), downloadMs);
}
