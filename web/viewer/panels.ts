// The viewer's controls, its chooser of variables, and the text form.

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function button(text: string, hint: string, onClick: () => void): HTMLButtonElement {
  const element = create('button', '', text);
  element.type = 'button';
  element.title = hint;
  // A sign needs a name.
  if (text.length === 1) element.setAttribute('aria-label', hint);
  element.addEventListener('click', onClick);
  return element;
}

export function bar(start: HTMLElement[], end: HTMLElement[]): HTMLElement {
  const element = create('div', 'viewer-bar', ...start, create('span', 'viewer-gap'), ...end);
  element.setAttribute('role', 'group');
  element.setAttribute('aria-label', 'Diagram controls');
  return element;
}

/** Something that a button in the bar opens and closes. */
class Drawer {
  readonly element = create('div', 'viewer-drawer');
  readonly button: HTMLButtonElement;

  constructor(text: string, name: string) {
    this.button = button(text, name, () => this.setOpen(!this.isOpen));
    this.element.setAttribute('role', 'group');
    this.element.setAttribute('aria-label', name);
    this.element.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      this.setOpen(false);
      this.button.focus();
    });
    this.element.hidden = true;
    this.button.setAttribute('aria-expanded', 'false');
  }

  get isOpen(): boolean {
    return !this.element.hidden;
  }

  setOpen(isOpen: boolean): void {
    this.element.hidden = !isOpen;
    this.button.setAttribute('aria-expanded', String(isOpen));
  }
}

export class TextForm extends Drawer {
  private text = '';

  constructor() {
    super('Text', 'The diagram as text');
    this.element.tabIndex = 0;
  }

  override setOpen(isOpen: boolean): void {
    super.setOpen(isOpen);
    this.show(this.text);
  }

  show(text: string): void {
    this.text = text;
    const statements = this.isOpen ? text.split(/\n(?! )/) : [];
    const items = statements.map((statement) => {
      const [first = '', ...details] = statement.split('\n  ');
      const lines = details.map((detail) => create('li', '', detail));
      return create('li', '', first, ...(lines.length > 0 ? [create('ul', '', ...lines)] : []));
    });
    this.element.replaceChildren(create('ul', '', ...items));
  }
}

export class RootChooser extends Drawer {
  chosen: string[] = [];
  private names: string[] = [];

  constructor(private readonly onChange: () => void) {
    super('Variables', 'Draw only what these variables reach');
    this.element.classList.add('viewer-roots');
  }

  /** While some are chosen, a snapshot has only those, so the earlier list is kept. */
  offer(names: string[]): void {
    const all = [...new Set(this.chosen.length > 0 ? [...this.names, ...names] : names)];
    if (all.join('\n') === this.names.join('\n')) return;
    this.names = all;
    const clear = button('Show all', 'Draw every variable', () => {
      this.clear();
      this.onChange();
    });
    this.element.replaceChildren(...all.map((name) => this.choice(name)), clear);
  }

  clear(): void {
    for (const input of this.element.querySelectorAll('input')) input.checked = false;
    this.choose([]);
  }

  private choose(names: string[]): void {
    this.chosen = names;
    this.button.textContent = names.length > 0 ? `Variables (${names.length})` : 'Variables';
  }

  private choice(name: string): HTMLElement {
    const input = create('input', '');
    input.type = 'checkbox';
    input.checked = this.chosen.includes(name);
    input.addEventListener('change', () => {
      const others = this.chosen.filter((other) => other !== name);
      this.choose(input.checked ? [...others, name] : others);
      this.onChange();
    });
    return create('label', '', input, name);
  }
}
