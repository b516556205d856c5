import type { Viewer } from '../viewer/index.ts';
import { element } from '../widgets/index.ts';

/** The live diagram is framed for the screen, so paper gets a copy that scales to fit. */
export function printedFigure(viewer: Viewer, signal: AbortSignal): HTMLElement {
  const figure = element('div', { class: 'printed' });
  const fill = (): void => {
    const svg = viewer.exportSvg('light');
    if (svg)
      figure.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
  };
  addEventListener('beforeprint', fill, { signal });
  addEventListener('afterprint', () => figure.replaceChildren(), { signal });
  return figure;
}
