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

/** A picture that takes input. A finger counts as the mouse. */
export class CanvasView extends PictureView {
  private takes: Canvas[3] = true;
  /** By their places, since Shift may change a key's name between its press and its release. */
  private readonly held = new Map<string, string>();
  private lastMove = '';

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
    element.addEventListener('keydown', (event) => this.key(event));
    element.addEventListener('keyup', (event) => this.key(event));
    element.addEventListener('blur', () => this.releaseKeys());
  }

  accept(takes: Canvas[3]): void {
    this.takes = takes;
    this.element.classList.toggle('takes-mouse', this.wants('mouse'));
  }

  wants(device: 'keys' | 'mouse'): boolean {
    return Array.isArray(this.takes) ? this.takes.includes(device) : this.takes;
  }

  key(event: KeyboardEvent): void {
    const { type, key, code, ctrlKey, metaKey, altKey } = event;
    // Tab always leaves the picture, so that the keyboard is never trapped.
    if (!this.wants('keys') || key === 'Tab' || event.isComposing) return;
    if (!ctrlKey && !metaKey && !altKey && !/^F\d/.test(key)) event.preventDefault();
    this.press(type === 'keydown', key, code, modifiersOf(event));
  }

  press(isDown: boolean, key: string, code = key, modifiers = 0): void {
    const pressed = this.held.get(code);
    if (isDown) this.held.set(code, key);
    else this.held.delete(code);
    if (isDown) this.send(['key-down', this.target, key, modifiers]);
    else if (pressed !== undefined) this.send(['key-up', this.target, pressed, modifiers]);
  }

  /** The page hears of no release once the focus has gone, and a game would run on for ever. */
  releaseKeys(): void {
    for (const [code, key] of [...this.held]) this.press(false, key, code);
  }

  private point(kind: string, event: PointerEvent): void {
    if (!this.wants('mouse') || !event.isPrimary) return;
    const box = this.element.getBoundingClientRect();
    const x = Math.floor(((event.clientX - box.left) * this.width) / box.width);
    const y = Math.floor(((event.clientY - box.top) * this.height) / box.height);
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
