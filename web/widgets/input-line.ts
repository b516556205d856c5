import type { Controller } from './controller.ts';
import { button, element } from './dom.ts';
import { wantsInput } from './state.ts';

/** Where the reader answers `read`. It is hidden until the program waits. */
export function inputLine(controller: Controller): HTMLElement {
  const field = element('input', {
    'aria-label': 'Program input',
    placeholder: 'Type your answer, then press Enter',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'send',
  });
  const answer = (text: string | null): void => {
    if (!wantsInput(controller.state)) return;
    field.value = '';
    void controller.input(text);
  };
  field.addEventListener('keydown', (event) => {
    const ends = event.ctrlKey && event.key === 'd';
    if (event.isComposing || (event.key !== 'Enter' && !ends)) return;
    event.preventDefault();
    answer(ends ? null : field.value);
  });
  const line = element(
    'div',
    { class: 'input-line', hidden: true },
    element('span', { class: 'prompt', 'aria-hidden': 'true' }, '?'),
    field,
    button('End input', () => answer(null), { title: 'Send the end of input (Ctrl+D)' }),
  );
  controller.subscribe((state) => {
    // It stays through a short run, so that it keeps the focus from one question to the next.
    if (state.status !== 'running' || state.busySeconds) line.hidden = !wantsInput(state);
  });
  return line;
}

/** Gives the focus to an input line, if it is waiting. */
export function focusInput(line: HTMLElement): void {
  if (!line.hidden) line.querySelector('input')?.focus();
}
