import { element } from './dom.ts';

export interface Tab<Key> {
  key: Key;
  label: string;
  class?: string;
  title?: string;
}

/** A `tablist` with one stop for the Tab key; the arrows, Home and End choose within it. */
export class TabList<Key extends string> {
  readonly element: HTMLElement;
  private buttons = new Map<Key, HTMLElement>();

  constructor(
    label: string,
    private readonly onChoose: (key: Key) => void,
  ) {
    this.element = element('div', { class: 'tabs', role: 'tablist', 'aria-label': label });
  }

  show(tabs: Tab<Key>[], chosen: Key): void {
    if (JSON.stringify(tabs.map(({ key }) => key)) !== JSON.stringify([...this.buttons.keys()])) {
      this.buttons = new Map(tabs.map(({ key }) => [key, this.make(key)]));
      this.element.replaceChildren(...this.buttons.values());
    }
    for (const { key, label, class: style = '', title = '' } of tabs) {
      const tab = this.buttons.get(key);
      if (!tab) continue;
      if (tab.textContent !== label) tab.textContent = label;
      Object.assign(tab, { className: `tab ${style}`, title, tabIndex: key === chosen ? 0 : -1 });
      tab.setAttribute('aria-selected', String(key === chosen));
    }
  }

  private make(key: Key): HTMLElement {
    const tab = element('button', { type: 'button', role: 'tab' });
    tab.addEventListener('click', () => this.onChoose(key));
    tab.addEventListener('keydown', (event) => {
      const keys = [...this.buttons.keys()];
      const index = keys.indexOf(key);
      const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      const next = target === undefined ? undefined : keys.at(target % keys.length);
      if (next === undefined || event.altKey) return;
      event.preventDefault();
      this.onChoose(next);
      this.buttons.get(next)?.focus();
    });
    return tab;
  }
}
