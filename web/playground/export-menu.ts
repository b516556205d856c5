import type { Blank, Theme } from '../diagram/index.ts';
import { messageOf } from '../engine/failures.ts';
import { pngOf } from '../viewer/export.ts';
import type { Viewer } from '../viewer/index.ts';
import { download } from '../widgets/download.ts';
import { button, element } from '../widgets/index.ts';
import type { Notices } from './notices.ts';
import { menu } from './overlays.ts';

const textOf = (type: string) => (text: string) => new Blob([text], { type });

const kinds = [
  { name: 'SVG', ending: 'svg', format: 'svg', fileOf: textOf('image/svg+xml') },
  { name: 'PNG', ending: 'png', format: 'svg', fileOf: pngOf },
  { name: 'TikZ', ending: 'tex', format: 'tikz', fileOf: textOf('application/x-tex') },
] as const;

const choice = (options: Record<string, string>): HTMLSelectElement =>
  element('select', {}, ...Object.entries(options).map(([text, value]) => new Option(text, value)));

export function exportMenu(viewer: Viewer, notices: Notices, fileName: () => string): HTMLElement {
  const colours = choice({ Light: 'light', Dark: 'dark', Print: 'print' });
  const blanks = choice({ Nothing: '', Values: 'values', Arrows: 'arrows', Both: 'both' });
  const saves = kinds.map(({ name, ending, format, fileOf }) =>
    button(`Save as ${name}`, async () => {
      const blank = (blanks.value || undefined) as Blank | undefined;
      const path = `${fileName()}${blank ? '-worksheet' : ''}.${ending}`;
      try {
        const { text, warning } = await viewer.export(format, colours.value as Theme, blank);
        download(path, await fileOf(text));
        if (warning) notices.tip(`Saved, but ${warning}.`);
      } catch (problem) {
        notices.alert(`The diagram could not be saved. ${messageOf(problem)}`);
      }
    }),
  );
  return menu(
    'Export',
    { icon: 'download', class: 'collapsing' },
    element('label', {}, 'Colours', colours),
    element('label', {}, 'Leave blank', blanks),
    element('hr'),
    ...saves,
  );
}
