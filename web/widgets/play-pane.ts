// The places for what a program draws. The code that fills them loads when it first draws anything.
import { messageOf } from '../engine/failures.ts';
import type { Output } from '../engine/types.ts';
import type { Controller } from './controller.ts';
import { button, element } from './dom.ts';

const load = (): Promise<typeof import('../picture/pane.ts')> => import('../picture/pane.ts');

const isPrinted = (item: Output): boolean => item.channel === 'picture' && item.text !== '';

/** It is hidden while the program has nothing on show. */
export function playPane(controller: Controller): HTMLElement {
  const pane = element('div', { class: 'play-pane', hidden: true });
  let isWanted = false;

  async function fill(): Promise<void> {
    try {
      const { fillPane } = await load();
      pane.replaceChildren();
      if (!controller.signal.aborted) fillPane(pane, controller);
    } catch (problem) {
      const retry = button('Try again', fill, { class: 'small' });
      const message = `The picture cannot be shown. ${messageOf(problem)} `;
      pane.replaceChildren(element('p', { class: 'problem error', role: 'alert' }, message, retry));
    }
  }

  controller.subscribe(({ play }) => {
    pane.hidden = !play;
    if (play && !isWanted) void fill();
    isWanted ||= play !== undefined;
  });
  return pane;
}

/** While a program has no world or window, the last picture that it printed is its Picture. */
export function markLatestPicture(log: HTMLElement, controller: Controller): void {
  let marked: Element | undefined;
  controller.subscribe(({ output, play, status }) => {
    const index = play || status === 'running' ? -1 : output.map(isPrinted).lastIndexOf(true);
    const latest = log.children[index];
    if (latest === marked) return;
    for (const [name, value] of Object.entries({ role: 'region', 'aria-label': 'Picture' })) {
      marked?.removeAttribute(name);
      latest?.setAttribute(name, value);
    }
    marked = latest;
  });
}

/** It keeps its text if the picture cannot be drawn. */
export function outputPicture(text: string, scene: string, controller: Controller): HTMLElement {
  const place = element('span', { class: 'from-picture' }, text);
  load().then(
    ({ fillOutput }) => fillOutput(place, scene, controller),
    (problem: unknown) => place.append(` (${messageOf(problem)})`),
  );
  return place;
}
