// The region named Picture: the program's surfaces, scaled together to fit the room that they have.
import type { InputEvent } from '../engine/types.ts';
import { element } from '../widgets/dom.ts';
import { listenForKeys } from './input.ts';
import type { Bitmaps, Surface } from './model.ts';
import { Surfaces } from './surfaces.ts';

/** Controls cannot be used when they are smaller than this, so windows scroll instead. */
const leastScaleOfWindows = 0.3;

export class Region {
  /** The room. It asks for the height at which the picture fills its width, and may get less. */
  readonly stage = element('div', { class: 'picture-stage' });
  readonly surfaces: Surfaces;
  private readonly region = element('section', {
    class: 'picture-region',
    role: 'region',
    'aria-label': 'Picture',
    tabindex: 0,
  });
  private mostScale = 1;
  private hasWindows = false;

  constructor(bitmaps: Bitmaps, send: (event: InputEvent) => void) {
    const { stage, region } = this;
    const surfaces = (this.surfaces = new Surfaces(bitmaps, send));
    region.append(surfaces.element);
    stage.append(region);
    const observer = new ResizeObserver(() => requestAnimationFrame(() => this.fit()));
    observer.observe(stage);
    observer.observe(surfaces.element);
    listenForKeys(region, (event) => {
      const { keyTaker } = surfaces;
      return keyTaker?.startTyping?.(event) ? undefined : keyTaker?.keys();
    });
  }

  show(surfaces: Surface[]): void {
    this.hasWindows = surfaces.some(([, , [kind]]) => kind !== 'canvas');
    this.surfaces.show(surfaces);
    this.region.classList.toggle('takes-keys', this.surfaces.keyTaker?.watchesKeys() ?? false);
  }

  focus(): void {
    if (!this.region.matches(':focus-within')) this.region.focus({ preventScroll: true });
  }

  /** An enlarged picture may be drawn at more than its own size. */
  enlarge(isLarge: boolean): void {
    this.mostScale = isLarge ? 3 : 1;
    this.fit();
  }

  private fit(): void {
    const { stage, region, surfaces } = this;
    const { offsetWidth: width, offsetHeight: height } = surfaces.element;
    // With nothing on show it keeps its size, so that stepping does not move the page.
    if (width === 0 || height === 0) return;
    const across = Math.min(this.mostScale, stage.offsetWidth / width);
    stage.style.height = `${Math.ceil(height * across)}px`;
    const fitting = Math.min(across, stage.offsetHeight / height);
    const scale = Math.max(fitting, this.hasWindows ? leastScaleOfWindows : 0);
    stage.style.overflow = scale > fitting ? 'auto' : '';
    [region.style.width, region.style.height] = [`${width * scale}px`, `${height * scale}px`];
    surfaces.element.style.scale = String(scale);
    surfaces.repaint();
  }
}
