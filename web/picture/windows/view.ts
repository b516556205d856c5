// One window of racket/gui on the page.
import { element, setText } from '../../widgets/dom.ts';
import { adoptStyles } from '../../widgets/styles.ts';
import { Keys, listenForKeys } from '../input.ts';
import type { SurfaceContext } from '../surfaces.ts';
import { MenuView } from './menus.ts';
import type { Popup, Window } from './model.ts';
import { PartView } from './parts.ts';
import css from './windows.css?inline';

export class WindowView {
  private readonly title = element('span');
  private readonly closer = element('button', { type: 'button' }, '×');
  private readonly titleBar = element('div', { class: 'title-bar' }, this.title, this.closer);
  private readonly status = element('div', { class: 'window-status', role: 'status' });
  private readonly client = element('div', { class: 'client' });
  readonly element = element(
    'div',
    { class: 'gui-window', tabindex: -1 },
    this.titleBar,
    this.client,
  );
  private readonly menuBar: MenuView;
  private readonly popup: MenuView;
  private readonly keyboard = new Keys((kind, key, modifiers) =>
    this.context.send([kind, this.body?.id ?? 0, key, modifiers]),
  );
  private body: PartView | undefined;
  private latest: Window | undefined;

  constructor(private readonly context: SurfaceContext) {
    const makeRoom = (): void => this.makeRoom();
    this.menuBar = new MenuView(
      'menubar',
      context.send,
      makeRoom,
      (_, keepsFocus) => keepsFocus && this.focus(),
    );
    this.popup = new MenuView('menu', context.send, makeRoom, (hasChosen, keepsFocus) => {
      if (!hasChosen) context.send(['dismiss', 0]);
      if (keepsFocus) this.focus();
    });
    this.popup.element.className = 'popup';
    this.client.append(this.menuBar.element, this.status, this.popup.element);
    this.closer.addEventListener('click', () => context.send(['close', this.body?.id ?? 0]));
    // A click on nothing in particular leaves the focus on the window itself.
    listenForKeys(this.element, (event) => (this.startTyping(event) ? undefined : this.keys()));
  }

  update(window: Window): void {
    const [, title, body, flags, , focusCount, menus, status, popup, menuHeight, statusHeight] =
      window;
    const before = this.latest;
    this.latest = window;
    if (!before) adoptStyles(this.element, css);
    this.element.role = flags.includes('modal') ? 'dialog' : 'group';
    this.element.ariaLabel = title;
    this.element.inert = flags.includes('blocked');
    setText(this.title, title);
    this.closer.ariaLabel = `Close ${title}`;
    this.closer.hidden = flags.includes('no-system-menu');
    this.titleBar.hidden = flags.includes('no-caption');

    const { style } = this.client;
    [style.width, style.height] = [`${body[4]}px`, `${body[5]}px`];
    if (this.body?.id !== body[1]) {
      this.body?.element.remove();
      const watchesMouse = (): boolean => this.latest?.[3].includes('watches-mouse') ?? false;
      this.body = new PartView({ ...this.context, watchesMouse }, body);
      this.status.before(this.body.element);
    }
    this.body.update(body, true);

    this.menuBar.element.hidden = !menus;
    this.menuBar.element.style.height = `${menuHeight}px`;
    this.menuBar.update(menus || []);
    this.status.hidden = status === false;
    this.status.style.height = `${statusHeight}px`;
    setText(this.status, status || '');

    if (focusCount !== before?.[5] && this.context.hasFocus()) this.focus();
    this.showPopup(popup, !before?.[8]);
    if (popup || before?.[8]) this.makeRoom();
  }

  /** Goes to the control that the program has given the focus. */
  focus(): void {
    if (!this.body?.find(this.latest?.[4] ?? 0)?.focus())
      this.element.focus({ preventScroll: true });
  }

  keys(): Keys | undefined {
    return this.element.inert ? undefined : this.keyboard;
  }

  watchesKeys(): boolean {
    return this.latest?.[3].includes('watches-keys') ?? false;
  }

  /** The browser then types the key into the field, which reports the edit. */
  startTyping({ type, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const field = this.body?.find(this.latest?.[4] ?? 0);
    const types = type === 'keydown' && key.length === 1 && !ctrlKey && !metaKey;
    return types && !this.watchesKeys() && field?.kind === 'text-field' && field.focus();
  }

  /** The region cuts off what lies outside the windows, so one grows around a long menu. */
  private makeRoom(): void {
    const { style, scrollWidth, scrollHeight, offsetWidth, offsetHeight } = this.client;
    style.marginBottom = `${scrollHeight - offsetHeight}px`;
    style.marginRight = scrollWidth > offsetWidth ? `${scrollWidth - offsetWidth}px` : '';
  }

  private showPopup(popup: Popup | false, isNew: boolean): void {
    const { element: list } = this.popup;
    list.hidden = !popup;
    if (!popup) return;
    const [, title, x, y, items] = popup;
    list.ariaLabel = title || 'Menu';
    this.popup.update(items);
    const within = (at: number, room: number): string => `${Math.max(0, Math.min(at, room))}px`;
    list.style.left = within(x, this.client.offsetWidth - list.offsetWidth);
    list.style.top = within(y, this.client.offsetHeight - list.offsetHeight);
    if (isNew && this.context.hasFocus()) this.popup.focusOn();
  }
}
