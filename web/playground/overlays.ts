// Menus and dialogs. The browser sees to their stacking, to Escape, and to the focus.
import { button, element } from '../widgets/index.ts';
import type { ButtonOptions } from '../widgets/dom.ts';

/** A button with a panel of controls under it. Pressing a button in the panel closes it. */
export function menu(label: string, options: ButtonOptions, ...items: HTMLElement[]): HTMLElement {
  const panel = element('div', { class: 'menu', popover: true }, ...items);
  const opener = button(label, () => undefined, options);
  opener.popoverTargetElement = panel;
  panel.addEventListener('beforetoggle', () => {
    const { left, right, bottom } = opener.getBoundingClientRect();
    const isOnLeft = left < innerWidth / 2;
    panel.style.top = `${bottom + 4}px`;
    panel.style.left = isOnLeft ? `${left}px` : 'auto';
    panel.style.right = isOnLeft ? 'auto' : `${document.documentElement.clientWidth - right}px`;
  });
  const close = ({ target }: Event): void => {
    if (target instanceof Element && target.closest('button')) panel.hidePopover();
  };
  // It closes before the action, so that a dialog can give the focus back to the opener.
  panel.addEventListener('click', close, { capture: true });
  const whole = element('div', { class: 'menu-holder' }, opener, panel);
  whole.addEventListener('keydown', (event) => {
    const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!direction || !(event.target instanceof HTMLButtonElement)) return;
    event.preventDefault();
    if (!panel.matches(':popover-open')) opener.click();
    const buttons = [...panel.querySelectorAll('button')];
    buttons.at((buttons.indexOf(event.target) + direction) % buttons.length)?.focus();
  });
  return whole;
}

/** Shows a modal dialog, which leaves the page when it closes. */
export function showDialog(
  title: string,
  style: string,
  content: (close: () => void) => (HTMLElement | false)[],
): HTMLDialogElement {
  const dialog = element('dialog', { class: style, 'aria-label': title });
  const close = (): void => dialog.close();
  dialog.append(
    element(
      'div',
      { class: 'dialog-head' },
      element('h2', {}, title),
      button('Close', close, { icon: 'close', iconOnly: true }),
    ),
    element('div', { class: 'dialog-body' }, ...content(close)),
  );
  dialog.addEventListener('close', () => dialog.remove());
  dialog.addEventListener('mousedown', ({ target }) => target === dialog && close());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** A choice in a dialog: a title over a few lines that describe it. */
export function card(title: string, detail: string, choose: () => void): HTMLElement {
  const made = element(
    'button',
    { type: 'button', class: 'card' },
    element('strong', {}, title),
    element('span', {}, detail),
  );
  made.addEventListener('click', choose);
  return made;
}

/** Asks for a file's name. `objection` says what is wrong with one, if anything. */
export function askForName(
  title: string,
  suggestion: string,
  objection: (name: string) => string | undefined,
  accept: (name: string) => void,
): void {
  const field = element('input', { value: suggestion, autofocus: true, spellcheck: 'false' });
  const problem = element('p', { class: 'objection', role: 'alert' });
  showDialog(title, 'narrow', (close) => {
    const submit = (): void => {
      const name = field.value.trim();
      problem.textContent = name === '' ? 'A file needs a name.' : (objection(name) ?? '');
      if (problem.textContent) return;
      close();
      accept(name);
    };
    field.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.isComposing) return;
      event.preventDefault();
      submit();
    });
    const label = element('label', { class: 'field' }, 'File name', field);
    const confirm = button('OK', submit, { class: 'primary' });
    return [element('div', { class: 'field-row' }, label, confirm), problem];
  });
  field.select();
}
