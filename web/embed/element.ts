// The <cons-box> element. It shows its code as plain text until it comes into view.
import styles from './element.css?inline';
import type { Box, Mount, MountedExample } from './box.ts';
import { watchHeight } from './height.ts';
import { cssLength, readMarkup, type Markup } from './markup.ts';
import { themeFor, watchTheme } from './theme.ts';

export interface Settings {
  defaults: Markup['attributes'];
  playground: string;
  load(): Promise<Mount>;
}

/** While the page is parsed, an element is created before its children are. */
export function whenParsed(action: () => void): void {
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', action);
  else queueMicrotask(action);
}

function make(tag: string, attributes: Record<string, string>, ...children: Node[]): HTMLElement {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function defineElement({ defaults, playground, load }: Settings): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  const boxes = new Set<ConsBox>();
  const arrivals = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries)
        if (isIntersecting) void (target as ConsBox).start();
    },
    { rootMargin: '300px' },
  );
  whenParsed(() => watchTheme(() => boxes.forEach((box) => box.applyTheme())));

  class ConsBox extends HTMLElement implements Box {
    static observedAttributes = ['theme'];
    readonly #root = this.attachShadow({ mode: 'open' });
    // It can be reached by keyboard, so that Tab does not skip an example that has yet to start.
    readonly #listing = make('pre', { class: 'listing', tabindex: '0' }, make('slot', {}));
    readonly #alert = make('p', { class: 'alert', role: 'alert', hidden: '' });
    readonly #frame = make('div', { class: 'frame' }, this.#listing, this.#alert);
    readonly #gauge = make('div', { class: 'gauge' });
    #stopWatchingHeight: (() => void) | undefined;
    #markup: Markup | undefined;
    #example: MountedExample | undefined;

    constructor() {
      super();
      this.#root.adoptedStyleSheets = [sheet];
      // The element's own `lang` names a programming language, which no screen reader speaks.
      this.#root.append(
        make('div', { class: 'reset', lang: 'en', dir: 'ltr', translate: 'no' }, this.#frame),
        this.#gauge,
      );
    }

    get markup(): Markup {
      return (this.#markup ??= readMarkup(this, defaults));
    }

    connectedCallback(): void {
      whenParsed(() => {
        if (!this.isConnected || boxes.has(this)) return;
        boxes.add(this);
        this.#listing.textContent ||= this.markup.code.text || (this.markup.code.src ?? '');
        this.applyTheme();
        const { height } = this.markup.attributes;
        if (height !== undefined) this.style.height = cssLength(height);
        this.#stopWatchingHeight = watchHeight(this, this.#frame, this.#gauge);
        arrivals.observe(this);
      });
    }

    /** An element that is only being moved keeps its example. */
    disconnectedCallback(): void {
      queueMicrotask(() => {
        if (this.isConnected) return;
        boxes.delete(this);
        this.#stopWatchingHeight?.();
        arrivals.unobserve(this);
        this.#show(undefined);
      });
    }

    attributeChangedCallback(): void {
      if (boxes.has(this)) this.applyTheme();
    }

    applyTheme(): void {
      const theme = themeFor(this, this.getAttribute('theme') ?? defaults.theme);
      this.#frame.dataset.theme = theme;
      this.#example?.setTheme(theme);
    }

    async start(): Promise<void> {
      arrivals.unobserve(this);
      this.#frame.setAttribute('aria-busy', 'true');
      try {
        const mount = await load();
        const onCode = (code: string): void => void (this.#listing.textContent = code);
        this.#show(
          await mount({ box: this, root: this.#root, frame: this.#frame, playground, onCode }),
        );
        if (!this.isConnected) this.#show(undefined);
      } catch (error) {
        this.#alert.textContent = `This example cannot run. ${(error as Error).message}`;
        this.#alert.hidden = false;
      }
      this.#frame.removeAttribute('aria-busy');
    }

    #show(example: MountedExample | undefined): void {
      this.#example?.dispose();
      this.#example = example;
      if (this.#root.activeElement === this.#listing) example?.focus();
      this.#frame.classList.toggle('started', Boolean(example));
      this.#alert.hidden = true;
      if (example) this.applyTheme();
    }
  }
  customElements.define('cons-box', ConsBox);
}
