// Keeps a view for each surface that the program has on show.
import type { InputEvent } from '../engine/types.ts';
import { element, setText } from '../widgets/dom.ts';
import { CanvasView, type Keys, type Send } from './input.ts';
import type { Bitmaps, Canvas, Surface } from './model.ts';
import { WindowView } from './windows/view.ts';

export interface SurfaceContext {
  send: Send;
  /** A view of a picture, which sends its own keys and mouse events as those of `target`. */
  canvas(target: number): CanvasView;
  /** Whether the reader is in the picture. Only then may a program move the focus. */
  hasFocus(): boolean;
}

interface SurfaceView {
  readonly element: HTMLElement;
  update(content: never): void;
  focus?(): void;
  /** Undefined while it takes none. */
  keys(): Keys | undefined;
  /** Whether the program has a handler for them. */
  watchesKeys(): boolean;
  /** Gives the focus to the text field that has it in the program, if the key types in it. */
  startTyping?(event: KeyboardEvent): boolean;
}

function plainView(context: SurfaceContext): SurfaceView {
  const view = context.canvas(0);
  const caption = element('div', { class: 'canvas-title' });
  return {
    element: element('div', {}, caption, view.element),
    keys: () => (view.wants('keys') ? view.keys : undefined),
    watchesKeys: () => view.wants('keys'),
    update([, title, picture, takes]: Canvas): void {
      setText(caption, title);
      view.accept(takes);
      view.update(picture);
    },
  };
}

const viewMakers: Record<string, (context: SurfaceContext) => SurfaceView> = {
  canvas: plainView,
  window: (context) => new WindowView(context),
};

export class Surfaces {
  readonly element = element('div', { class: 'surfaces' });
  private readonly views = new Map<string, SurfaceView>();
  private readonly canvasesByElement = new WeakMap<Element, CanvasView>();
  private hadFocus = false;

  constructor(
    private readonly bitmaps: Bitmaps,
    private readonly send: (event: InputEvent) => void,
  ) {}

  /** Where keys go when no one part has the focus: to the newest that has a use for them. */
  get keyTaker(): SurfaceView | undefined {
    const takers = [...this.views.values()].filter((view) => view.keys()).reverse();
    return takers.find((view) => view.watchesKeys()) ?? takers[0];
  }

  show(surfaces: Surface[]): void {
    const keyOf = ([, id, [kind]]: Surface): string => `${kind} ${id}`;
    const keys = surfaces.map(keyOf);
    this.hadFocus = this.hasFocus;
    for (const [key, view] of this.views) {
      if (keys.includes(key)) continue;
      view.element.remove();
      this.views.delete(key);
    }
    let next = this.element.firstElementChild;
    for (const surface of surfaces) {
      const [, id, content, , isOpen] = surface;
      const view = this.views.get(keyOf(surface)) ?? viewMakers[content[0]]?.(this.contextOf(id));
      if (!view) throw new Error(`there is no surface of the kind ${content[0]}`);
      // The views are kept in the surfaces' order.
      this.views.delete(keyOf(surface));
      this.views.set(keyOf(surface), view);
      // An element that is moved loses the focus.
      if (view.element === next) next = next.nextElementSibling;
      else this.element.insertBefore(view.element, next);
      view.element.classList.toggle('closed', !isOpen);
      view.update(content as never);
    }
    // The control or the dialog that had the focus may have gone.
    const newest = this.views.get(keys.at(-1) ?? '');
    if (this.hadFocus && !this.hasFocus) newest?.focus?.();
  }

  repaint(): void {
    for (const view of this.canvases) view.paint();
  }

  private get hasFocus(): boolean {
    return this.element.parentElement?.matches(':focus-within') ?? false;
  }

  private get canvases(): CanvasView[] {
    const elements = [...this.element.querySelectorAll('canvas')];
    return elements.flatMap((each) => this.canvasesByElement.get(each) ?? []);
  }

  private contextOf(id: number): SurfaceContext {
    const send: Send = (event) => this.send([id, ...event]);
    const canvas = (target: number): CanvasView => {
      const view = new CanvasView(this.bitmaps, target, send);
      this.canvasesByElement.set(view.element, view);
      return view;
    };
    return { send, canvas, hasFocus: () => this.hadFocus };
  }
}
