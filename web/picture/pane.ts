// The pane in which a program's picture is shown and played. It loads when one first has any.
import { messageOf } from '../engine/failures.ts';
import { bitmapsIn } from '../engine/image-files.ts';
import { button, element } from '../widgets/dom.ts';
import { download } from '../widgets/download.ts';
import type { Controller, State } from '../widgets/index.ts';
import { adoptStyles } from '../widgets/styles.ts';
import { eventBar } from './event-bar.ts';
import { readScene, type Bitmaps, type Picture, worldAmong, type Surface } from './model.ts';
import css from './picture.css?inline';
import { Player } from './player.ts';
import { Region } from './region.ts';
import { stillOf } from './still.ts';
import { pictureSvg } from './svg.ts';
import { notice, PictureView } from './view.ts';

const bitmapsOf =
  (controller: Controller): Bitmaps =>
  (name) =>
    bitmapsIn(controller.state.files)(name);

const screenOf = ({ position, play }: State): string | undefined =>
  position ? position.moment?.screen : play?.screen;

function surfacesIn(screen: string | undefined): Surface[] {
  try {
    return screen ? readScene<Surface[]>(screen) : [];
  } catch (problem) {
    return [['surface', 0, ['canvas', '', notice(messageOf(problem)), false], false, true]];
  }
}

const padKeys = { ArrowLeft: '←', ArrowUp: '↑', ArrowDown: '↓', ArrowRight: '→', ' ': 'Space' };

/** For a screen without a keyboard. */
function keypad({ surfaces }: Region): HTMLElement {
  const keys = Object.entries(padKeys).map(([key, label]) => {
    const control = button(label, () => undefined);
    control.setAttribute('aria-label', `${key.slice('Arrow'.length) || label} key`);
    control.addEventListener('pointerdown', () => surfaces.keyTaker?.keys()?.press(true, key));
    for (const type of ['pointerup', 'pointercancel', 'pointerleave'])
      control.addEventListener(type, () => surfaces.keyTaker?.keys()?.press(false, key));
    return control;
  });
  return element('div', { class: 'keypad button-group' }, ...keys);
}

export function fillPane(pane: HTMLElement, controller: Controller): void {
  adoptStyles(pane, css);
  const bitmaps = bitmapsOf(controller);
  const player = new Player(controller, pane);
  const region = new Region(bitmaps, (event) => player.send(event));
  let surfaces: Surface[] = [];
  let focusedRuns = 0;

  function save(): void {
    let svg: string;
    try {
      svg = pictureSvg(stillOf(surfaces), bitmaps);
    } catch (problem) {
      svg = pictureSvg(notice(messageOf(problem)), bitmaps);
    }
    download('picture.svg', new Blob([svg], { type: 'image/svg+xml' }));
  }

  function flipSize(): void {
    const isLarge = pane.classList.toggle('large');
    enlarge.setAttribute('aria-pressed', String(isLarge));
    region.enlarge(isLarge);
  }

  /** A window has a button of its own. */
  const world = (): Surface | undefined => worldAmong(surfaces);

  const iconOnly = true;
  const enlarge = button('Enlarge the picture', flipSize, { icon: 'enlarge', iconOnly });
  const closing = (): void => player.send([world()?.[1] ?? 0, 'close', 0]);
  const close = button('Close the world', closing, { icon: 'close', iconOnly });
  enlarge.setAttribute('aria-pressed', 'false');
  pane.append(
    region.stage,
    keypad(region),
    element(
      'div',
      { class: 'picture-bar' },
      eventBar(controller, () => region.focus()),
      element(
        'div',
        { class: 'picture-tools' },
        button('Save the picture as SVG', save, { icon: 'download', iconOnly }),
        enlarge,
        close,
      ),
    ),
  );

  controller.subscribe((state, before) => {
    const { play, status, askedRuns } = state;
    if (screenOf(state) !== screenOf(before)) region.show((surfaces = surfacesIn(screenOf(state))));
    pane.classList.toggle('stale', play?.isStale === true);
    pane.classList.toggle('playing', status === 'playing');
    close.setAttribute('aria-disabled', String(status !== 'playing'));
    close.hidden = !world();
    focusedRuns = Math.min(focusedRuns, askedRuns);
    if (status === 'running') return;
    // Only a reader who asked for the run has asked for the keyboard to move.
    if (status === 'playing' && askedRuns > focusedRuns) region.focus();
    focusedRuns = askedRuns;
  });
}

/** Puts a picture in the place of the text that stands for it among the output. */
export function fillOutput(place: HTMLElement, scene: string, controller: Controller): void {
  if (!place.isConnected) return;
  adoptStyles(place, css);
  // An outline lies on the picture's edge, and half of it would be cut off without a margin.
  const view = new PictureView(bitmapsOf(controller), 1);
  place.replaceChildren(view.element);
  try {
    view.update(readScene<Picture>(scene));
  } catch (problem) {
    view.update(notice(messageOf(problem)));
  }
  // It shrinks to be seen whole, and a click shows it at its own size.
  place.style.setProperty('--ratio', String(view.width / view.height));
  place.addEventListener('click', () => place.classList.toggle('unshrunk'));
  const observer = new ResizeObserver(() => {
    if (!place.isConnected) return observer.disconnect();
    place.classList.toggle('shrunk', view.element.offsetWidth < Math.floor(view.width));
    view.paint();
  });
  observer.observe(view.element);
}
