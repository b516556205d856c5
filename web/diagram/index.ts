import type { Snapshot } from '../engine/snapshot.ts';

export type View = 'objects' | 'classes' | 'messages';
export type Theme = 'light' | 'dark' | 'print';

export interface DrawOptions {
  view: View;
  theme?: Theme;
  previous?: Diagram;
}

export interface Diagram {
  svg: string;
  width: number;
  height: number;
  text: string;
}

export function draw(snapshot: Snapshot, { view }: DrawOptions): Diagram {
  const nodes = view === 'objects' ? snapshot.nodes : view === 'classes' ? snapshot.classes : [];
  const boxes = nodes.map(
    ({ id, kind }, i) =>
      `<g data-node="${id}" data-kind="${kind}"><text x="8" y="${20 * i + 20}" fill="gray">${kind}</text></g>`,
  );
  const [width, height] = [200, 20 * nodes.length + 10];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${boxes.join('')}</svg>`;
  return { svg, width, height, text: nodes.map(({ kind }) => kind).join('\n') };
}
