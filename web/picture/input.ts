// Turns the keys and the pointer over a picture into events; %events.scm passes them on.
import type { InputEvent } from '../engine/types.ts';
import { PictureView } from './view.ts';
import type { Bitmaps, Canvas } from './model.ts';

/** An event without its surface. */
export type Send = (event: InputEvent extends [number, ...infer Rest] ? Rest : never) => void;

export const modifiersOf = ({
  shiftKey,
  ctrlKey,
  altKey,
  metaKey,
}: KeyboardEvent | MouseEvent): number =>
  [shiftKey, ctrlKey, altKey, metaKey].reduce((bits, isDown, i) => bits | (+isDown << i), 0);

const pointerKinds = {
  pointerdown: 'mouse-down',
  pointerup: 'mouse-up',
  pointercancel: 'mouse-up',
  pointermove: 'mouse-move',
  pointerenter: 'mouse-enter',
  pointerleave: 'mouse-leave',
} as const;

const pixelsPerNotch = 50;

/** Reports presses, and the release of each key that it has reported as pressed. */
export class Keys {
  /** By their places, since Shift may change a key's name between its press and its release. */
  private readonly held = new Map<string, string>();

  constructor(
    private readonly report: (kind: 'key-down' | 'key-up', key: string, modifiers: number) => void,
  ) {}

  take(event: KeyboardEvent): void {
    const { type, key, code, ctrlKey, metaKey, altKey } = event;
    // Tab always leaves the picture, so that the keyboard is never trapped.
    if (key === 'Tab' || event.isComposing) return;
    if (!ctrlKey && !metaKey && !altKey && !/^F\d/.test(key)) event.preventDefault();
    this.press(type === 'keydown', key, code, modifiersOf(event));
  }

  press(isDown: boolean, key: string, code = key, modifiers = 0): void {
    const pressed = this.held.get(code);
    if (isDown) this.held.set(code, key);
    else this.held.delete(code);
    if (isDown) this.report('key-down', key, modifiers);
    else if (pressed !== undefined) this.report('key-up', pressed, modifiers);
  }

  /** The page hears of no release once the focus has gone, and a game would run on for ever. */
  release(): void {
    for (const [code, key] of [...this.held]) this.press(false, key, code);
  }
}

/** Passes on the keys that are pressed while the element itself has the focus. */
export function listenForKeys(
  element: HTMLElement,
  takerOf: (event: KeyboardEvent) => Keys | undefined,
): void {
  const takers = new Set<Keys>();
  for (const type of ['keydown', 'keyup'] as const) {
    element.addEventListener(type, (event) => {
      const taker = event.target === element && takerOf(event);
      if (!taker) return;
      takers.add(taker);
      taker.take(event);
    });
  }
  element.addEventListener('blur', () => {
    for (const taker of takers) taker.release();
    takers.clear();
  });
}

/** A pointer on a pixel's very edge may be reported this far short of it. */
const roundingError = 1 / 64;

/** A picture that takes input. A finger counts as the mouse. */
export class CanvasView extends PictureView {
  private takes: Canvas[3] = true;
  readonly keys: Keys;
  private lastMove = '';
  /** The part of a notch that the wheel has turned. A touchpad turns it a little at a time. */
  private turned = 0;

  constructor(
    bitmaps: Bitmaps,
    private readonly target: number,
    private readonly send: Send,
  ) {
    super(bitmaps);
    const { element } = this;
    element.tabIndex = -1;
    this.accept(true);
    for (const type of Object.keys(pointerKinds) as (keyof typeof pointerKinds)[])
      element.addEventListener(type, (event) => this.point(pointerKinds[type], event));
    element.addEventListener(
      'contextmenu',
      (event) => this.wants('mouse') && event.preventDefault(),
    );
    element.addEventListener('wheel', (event) => this.turn(event), { passive: false });
    this.keys = new Keys((kind, key, modifiers) => send([kind, target, key, modifiers]));
    listenForKeys(element, () => (this.wants('keys') ? this.keys : undefined));
  }

  accept(takes: Canvas[3]): void {
    this.takes = takes;
    this.element.classList.toggle('takes-mouse', this.wants('mouse'));
  }

  wants(device: 'keys' | 'mouse'): boolean {
    return Array.isArray(this.takes) ? this.takes.includes(device) : this.takes;
  }

  /** The wheel is keys, as in Racket. It scrolls the page until the reader is in the picture. */
  private turn(event: WheelEvent): void {
    const isInUse = this.element.closest('.picture-region')?.matches(':focus-within');
    if (!this.wants('keys') || !isInUse || event.ctrlKey) return;
    event.preventDefault();
    const { deltaMode, deltaX, deltaY } = event;
    const isAcross = Math.abs(deltaX) > Math.abs(deltaY);
    const delta = isAcross ? deltaX : deltaY;
    this.turned += deltaMode === event.DOM_DELTA_PIXEL ? delta / pixelsPerNotch : delta;
    if (Math.abs(this.turned) < 1) return;
    const [back, forward] = isAcross ? ['left', 'right'] : ['up', 'down'];
    const key = `wheel-${this.turned < 0 ? back : forward}`;
    this.turned = 0;
    this.send(['key-down', this.target, key, modifiersOf(event)]);
  }

  private point(kind: string, event: PointerEvent): void {
    if (!this.wants('mouse') || !event.isPrimary) return;
    const box = this.element.getBoundingClientRect();
    const x = Math.floor(((event.clientX - box.left + roundingError) * this.width) / box.width);
    const y = Math.floor(((event.clientY - box.top + roundingError) * this.height) / box.height);
    const place = `${x} ${y} ${event.buttons}`;
    if (!Number.isFinite(x + y) || (kind === 'mouse-move' && place === this.lastMove)) return;
    this.lastMove = kind === 'mouse-enter' ? '' : place;
    // A drag that leaves the picture still ends in it.
    if (kind === 'mouse-down' && event.isTrusted) this.element.setPointerCapture(event.pointerId);
    this.send([
      kind,
      this.target,
      x,
      y,
      event.buttons,
      Math.max(event.button, 0),
      modifiersOf(event),
    ]);
  }
}
