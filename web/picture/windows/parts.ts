// Keeps one part of a window, and those inside it, in step with the program. Elements are changed
// in place, so that the focus, the caret and an open list outlast each frame.
import { element, setText } from '../../widgets/dom.ts';
import { modifiersOf, type CanvasView } from '../input.ts';
import { families } from '../paint.ts';
import type { SurfaceContext } from '../surfaces.ts';
import { controlMakers, type Control, type Holder } from './controls.ts';
import { partsIn, type Kind, type Label, type Part } from './model.ts';

export interface WindowContext extends SurfaceContext {
  /** Whether the program wants to hear of the pointer's moves over controls too. */
  watchesMouse(): boolean;
}

const focusable =
  'input:checked, :is(button, input, select, textarea, canvas[tabindex="0"]):enabled, canvas[tabindex="0"]';

let partCount = 0;

export class PartView {
  readonly element = element('div', { class: 'part' });
  readonly id: number;
  readonly kind: Kind;
  private readonly name = `window-part-${++partCount}`;
  private readonly text = element('span');
  private readonly caption = element(
    'span',
    { class: 'gui-caption', id: `${this.name}-label` },
    this.text,
  );
  private readonly control: Control<Kind>;
  private bitmap: CanvasView | undefined;
  private children = new Map<number, PartView>();
  private edits = 0;
  /** What was last shown, if it is plain enough to compare. */
  private shown = '';

  constructor(
    private readonly context: WindowContext,
    [, id, , , , , , , , , content]: Part,
  ) {
    [this.id, this.kind] = [id, content[0]];
    const holder: Holder = {
      caption: this.caption,
      name: this.name,
      canvas: () => context.canvas(id),
      send: (kind) => context.send([kind, id]),
      edit: (value) => {
        this.shown = '';
        context.send(['edit', id, ++this.edits, value]);
      },
    };
    this.control = controlMakers[this.kind](holder, content as never) as Control<Kind>;
    this.element.append(this.control.element);
    this.listen();
  }

  update(part: Part, isParentEnabled: boolean): void {
    const [, , x, y, width, height, , cursor, label, edits, content] = part;
    const isEnabled = isParentEnabled && part[6];
    const isPlain = !this.control.inside && this.kind !== 'canvas' && !(label && label[2]);
    const shown = isPlain ? JSON.stringify([part, isEnabled]) : '';
    if (isPlain && shown === this.shown) return;
    this.shown = shown;
    const { style, classList } = this.element;
    [style.left, style.top, style.width, style.height] = [
      `${x}px`,
      `${y}px`,
      `${width}px`,
      `${height}px`,
    ];
    style.cursor = cursor || '';
    classList.toggle('disabled', !isEnabled);
    if (label) this.showLabel(label);
    // A frame from before the reader's latest edit must not undo it.
    if (edits < this.edits && this.element.matches(':focus-within')) this.shown = '';
    else this.control.update(content, isEnabled);
    this.edits = Math.max(this.edits, edits);
    if (this.control.inside) this.showParts(this.control.inside, partsIn(content), isEnabled);
  }

  find(id: number): PartView | undefined {
    if (id === this.id) return this;
    return [...this.children.values()].map((child) => child.find(id)).find(Boolean);
  }

  /** Gives false if the part cannot take the focus. */
  focus(): boolean {
    const target = this.element.querySelector<HTMLElement>(focusable);
    target?.focus({ preventScroll: true });
    return target !== null;
  }

  private showLabel(label: Label): void {
    const [, text, picture, side, width, , isAbove, size, family, isBold, isItalic] = label;
    const { style, classList } = this.element;
    style.font = `${isItalic ? 'italic' : ''} ${isBold ? 'bold' : ''} ${size}px/1.2 ${families[family]}`;
    style.setProperty('--label-width', `${width}px`);
    classList.toggle('label-above', isAbove);
    classList.toggle('unlabelled', width === 0);
    setText(this.text, text);
    this.caption.dataset.side = side;
    if (!picture) return this.bitmap?.element.remove();
    this.bitmap ??= this.context.canvas(this.id);
    this.bitmap.accept(false);
    this.bitmap.element.removeAttribute('tabindex');
    if (!this.bitmap.element.isConnected) this.caption.prepend(this.bitmap.element);
    this.bitmap.update(picture);
  }

  private showParts(inside: HTMLElement, parts: Part[], isEnabled: boolean): void {
    const before = this.children;
    this.children = new Map(
      parts.map((part) => {
        const view = before.get(part[1]);
        return [part[1], view?.kind === part[10][0] ? view : new PartView(this.context, part)];
      }),
    );
    for (const [id, view] of before) if (this.children.get(id) !== view) view.element.remove();
    let next = inside.firstElementChild;
    for (const part of parts) {
      const view = this.children.get(part[1]) as PartView;
      // An element that is moved loses the focus.
      if (view.element === next) next = next.nextElementSibling;
      else inside.insertBefore(view.element, next);
      view.update(part, isEnabled);
    }
  }

  /** A canvas sends its own keys and mouse events. */
  private listen(): void {
    const { element: box, context, id } = this;
    const isOwn = ({ target }: Event): boolean => (target as Element).closest('.part') === box;
    box.addEventListener('focusin', (event) => isOwn(event) && context.send(['focus', id]));
    if (this.kind === 'canvas') return;
    for (const [type, kind] of [
      ['keydown', 'key-down'],
      ['keyup', 'key-up'],
    ] as const) {
      box.addEventListener(type, (event) => {
        if (!isOwn(event) || event.isComposing) return;
        // A button passes the arrows on to a game, so they must not scroll the page.
        if (this.kind === 'button' && event.key.startsWith('Arrow')) event.preventDefault();
        context.send([kind, id, event.key, modifiersOf(event)]);
      });
    }
    for (const kind of ['down', 'up', 'move'] as const) {
      box.addEventListener(`pointer${kind}`, (event) => {
        if (!isOwn(event) || (kind === 'move' && !context.watchesMouse())) return;
        const { left, top, width } = box.getBoundingClientRect();
        const scale = box.offsetWidth / width || 1;
        const [x, y] = [
          Math.floor((event.clientX - left) * scale),
          Math.floor((event.clientY - top) * scale),
        ];
        context.send([
          `mouse-${kind}`,
          id,
          x,
          y,
          event.buttons,
          Math.max(event.button, 0),
          modifiersOf(event),
        ]);
      });
    }
    box.addEventListener(
      'contextmenu',
      (event) => context.watchesMouse() && event.preventDefault(),
    );
  }
}
