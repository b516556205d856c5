import type { View } from '../diagram/index.ts';
import { Paths } from '../diagram/paths.ts';
import type { Settings } from '../diagram/settings.ts';
import { bitmapsIn } from '../engine/image-files.ts';
import { Viewer, type ViewerOptions } from '../viewer/index.ts';
import type { Controller } from './controller.ts';
import { element, setText } from './dom.ts';
import type { Picture, State } from './state.ts';
import { TabList } from './tabs.ts';

const viewNames = { objects: 'Objects', classes: 'Classes', messages: 'Messages' };

export function viewTabs(controller: Controller): HTMLElement {
  const tabs = new TabList<View>('Diagram', (view) => void controller.show({ view }));
  const all = Object.entries(viewNames).map(([key, label]) => ({ key: key as View, label }));
  controller.subscribe(({ display }) => tabs.show(all, display.view));
  return tabs.element;
}

/** The below-the-line switch, and the choice of representation where a language has several. */
export function lineControls(controller: Controller): HTMLElement {
  const below = element('input', { type: 'checkbox' });
  const choice = element('select', { 'aria-label': 'Representation' });
  below.addEventListener('change', () => void controller.show({ belowTheLine: below.checked }));
  choice.addEventListener('change', () => void controller.show({ representation: choice.value }));
  controller.subscribe(({ display, picture }) => {
    const names = picture?.snapshot.representations ?? [];
    below.checked = display.belowTheLine;
    choice.hidden = !display.belowTheLine || names.length < 2;
    if (names.join() !== [...choice.options].map(({ value }) => value).join())
      choice.replaceChildren(...names.map((name) => new Option(name)));
    choice.selectedIndex = Math.max(0, names.indexOf(display.representation ?? ''));
  });
  const title = 'Show objects as the language really builds them';
  return element(
    'div',
    { class: 'line-controls' },
    element('label', { class: 'switch', title }, below, 'Below the line'),
    choice,
  );
}

/** What a link needs to show the picture as it is set now. */
export const settingsToShare = ({ settings, picture }: State): Settings =>
  picture ? new Paths(picture.snapshot).pruned(settings) : settings;

function caveat(picture?: Picture): string {
  if (picture?.stale) return 'Stale: this is the last good diagram';
  return picture?.partial ? 'The run is unfinished: these are the sends so far' : '';
}

/** The panel that the view tabs control: a viewer that follows the controller. */
export function diagramPanel(
  controller: Controller,
  options: Pick<
    ViewerOptions,
    'embedded' | 'surround' | 'needsMethods' | 'onSource' | 'onSelect'
  > = {},
): { panel: HTMLElement; viewer: Viewer } {
  const note = element('p', { class: 'caveat', role: 'status' });
  const panel = element('div', { class: 'diagram-panel', role: 'tabpanel' });
  const viewer = new Viewer(panel, {
    ...options,
    note,
    bitmaps: (file) => bitmapsIn(controller.state.files)(file),
    onStep: (step) => void controller.step({ to: step }),
    onSettings: (settings) => controller.noteSettings(settings),
    onRequest: (request) => void controller.show(request),
  });
  controller.subscribe(({ picture, display, settings }, before) => {
    panel.setAttribute('aria-label', `${viewNames[display.view]} diagram`);
    if (!picture || picture === before.picture) return;
    if (!before.picture) viewer.reset(settings);
    setText(note, caveat(picture));
    viewer.show(picture.snapshot, picture);
  });
  return { panel, viewer };
}
