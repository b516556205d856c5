import type { Location } from '../engine/types.ts';
import {
  element,
  focusInput,
  outputLog,
  scrollToError,
  setText,
  statusLine,
  type Controller,
} from '../widgets/index.ts';
import { prompts } from '../widgets/prompts.ts';
import { clearButton } from '../widgets/run-controls.ts';
import * as history from './history.ts';

/** Says that the entries are not lost, while the program is in no state to take them. */
function heldNote(controller: Controller): HTMLElement {
  const note = element('p', { class: 'held', hidden: true });
  controller.subscribe(({ heldEntries, status }) => {
    if (status === 'running') return;
    note.hidden = heldEntries === 0;
    const subject = heldEntries === 1 ? '1 REPL entry waits' : `${heldEntries} REPL entries wait`;
    setText(note, `${subject} for the program to finish.`);
  });
  return note;
}

/** Half-typed code prints no pictures, but their room is kept, so that the editor does not jump. */
function keepRoomOfPictures(log: HTMLElement, controller: Controller): void {
  const hasPictures = (): boolean => log.querySelector('.from-picture') !== null;
  let height = 0;
  controller.subscribe(({ status }) => {
    if (hasPictures()) height ||= log.offsetHeight;
    else if (status !== 'failed' && status !== 'running') height = 0;
    const isKept = height > 0 && !hasPictures();
    log.classList.toggle('steady', isKept);
    log.style.flexBasis = isKept ? `${height}px` : '';
  });
  new ResizeObserver(() => hasPictures() && (height = log.offsetHeight)).observe(log);
}

/** The output, with the REPL under it. */
export function consolePane(
  controller: Controller,
  onLocation: (location: Location) => void,
  errorNote: HTMLElement,
): { pane: HTMLElement; offerInput(): void } {
  const lines = prompts(controller, { history });
  const log = outputLog(controller, onLocation, errorNote);
  keepRoomOfPictures(log, controller);
  const showError = (): void => {
    const { location } = controller.state.diagnostics.at(-1) ?? {};
    // On a phone the click also changes the panes' sizes, and scrolling must wait for that.
    requestAnimationFrame(() => {
      scrollToError(log);
      if (location) onLocation(location);
    });
  };
  const status = statusLine(controller, showError);
  const pane = element(
    'section',
    { class: 'pane console-pane', 'aria-label': 'Console' },
    element(
      'div',
      { class: 'bar' },
      element('h2', {}, 'Output'),
      clearButton(controller),
      element('span', { class: 'spacer' }),
      status,
    ),
    log,
    heldNote(controller),
    lines.element,
  );
  return { pane, offerInput: () => focusInput(lines.input) };
}
