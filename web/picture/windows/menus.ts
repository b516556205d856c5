// A menu bar or a pop-up menu. A submenu opens in place, below its title, which suits a finger too.
import { element } from '../../widgets/dom.ts';
import type { Send } from '../input.ts';
import type { Item, Menu } from './model.ts';

const steps: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

export class MenuView {
  readonly element: HTMLElement;
  private items: Item[] = [];
  /** The ids of the open menus, from the outermost. */
  private open: number[] = [];
  private shown = '';
  private isRendering = false;

  /** `leave` is called when the reader has chosen an item, or has given up. */
  constructor(
    role: 'menubar' | 'menu',
    private readonly send: Send,
    private readonly hasChanged: () => void,
    private readonly leave: (hasChosen: boolean, keepsFocus: boolean) => void,
  ) {
    this.element = element('div', { role, tabindex: -1 });
    this.element.addEventListener('keydown', (event) => this.key(event));
    // Safari gives a button no focus when it is clicked, which would look like giving up.
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    this.element.addEventListener('focusout', ({ relatedTarget }) => {
      if (!this.isRendering && !this.element.contains(relatedTarget as Node | null))
        this.close(false, false);
    });
  }

  update(items: Item[]): void {
    this.items = items;
    const shown = JSON.stringify([items, this.open]);
    if (shown === this.shown) return;
    this.shown = shown;
    const focused = this.element.querySelector<HTMLElement>(':focus')?.dataset.id;
    this.isRendering = true;
    this.element.replaceChildren(...items.map((item) => this.render(item, [])));
    if (focused) this.focusOn(focused);
    this.isRendering = false;
    this.hasChanged();
  }

  focusOn(id?: string | number): void {
    const selector = id === undefined ? 'button' : `[data-id="${id}"]`;
    this.element.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
  }

  private render(item: Item, around: number[]): HTMLElement {
    if (item[0] === 'separator') return element('div', { role: 'separator' });
    const [, id, label, isEnabled] = item;
    const attributes = {
      type: 'button',
      role: 'menuitem',
      'data-id': id,
      'aria-disabled': !isEnabled && 'true',
    };
    const button = element('button', attributes, label);
    if (item[0] === 'menu') return this.renderMenu(item, button, around);
    const [, , , , checked, shortcut, help] = item;
    if (checked !== 'plain') [button.role, button.ariaChecked] = ['menuitemcheckbox', `${checked}`];
    if (shortcut) button.append(element('kbd', { 'aria-hidden': 'true' }, shortcut));
    if (help) button.title = help;
    button.addEventListener('click', () => {
      if (!isEnabled) return;
      this.send(['choose', id]);
      this.close(true, true);
    });
    return button;
  }

  private renderMenu(
    [, id, label, isEnabled, items]: Menu,
    button: HTMLElement,
    around: number[],
  ): HTMLElement {
    const isOpen = this.open.includes(id);
    [button.ariaHasPopup, button.ariaExpanded] = ['menu', `${isOpen}`];
    button.addEventListener('click', () => {
      if (!isEnabled) return;
      if (this.open.length === 0 && this.element.role === 'menubar') this.send(['demand', id]);
      this.open = isOpen ? around : [...around, id];
      this.update(this.items);
      this.focusOn(id);
    });
    const inner = isOpen && items.map((each) => this.render(each, [...around, id]));
    const list = inner && element('div', { role: 'menu', 'aria-label': label }, ...inner);
    return element('div', { role: 'none' }, button, list);
  }

  private close(hasChosen: boolean, keepsFocus: boolean): void {
    this.open = [];
    this.update(this.items);
    this.isRendering = true;
    this.leave(hasChosen, keepsFocus);
    this.isRendering = false;
  }

  private key(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === 'Escape') return this.close(false, true);
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const buttons = [...this.element.querySelectorAll('button')];
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    if (
      event.key === 'ArrowDown' &&
      buttons[at]?.ariaExpanded === 'false' &&
      this.element.role === 'menubar' &&
      this.open.length === 0
    )
      return buttons[at].click();
    buttons.at((at + step) % buttons.length)?.focus();
  }
}
