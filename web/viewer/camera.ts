import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import { bottomOf, grown, overlap, rightOf, type Point, type Rect } from '../diagram/geometry.ts';

/** Below this the text cannot be read, so the camera shows a part rather than the whole. */
const smallestLegible = 0.65;
const normalFontSize = 14;
const largestFit = 1.5;
const leastEmbeddedHeight = 64;

/** Pans and zooms `world` inside `svg`. Until the reader takes over, it keeps the picture in view. */
export class Camera {
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.05, 6]);
  private readonly observer = new ResizeObserver(() => this.onResize());
  private picture: Rect | undefined;
  private mode: 'new' | 'following' | 'manual' = 'new';
  private resizing = 0;

  constructor(
    private readonly svg: SVGSVGElement,
    private readonly world: SVGGElement,
    private readonly embedded: boolean,
  ) {
    this.behaviour
      .clickDistance(4)
      .extent(() => [
        [0, 0],
        [svg.clientWidth, svg.clientHeight],
      ])
      .filter((event: Event) => this.isGesture(event))
      .on(
        'zoom',
        ({ transform: { x, y, k }, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
          if (sourceEvent) this.mode = 'manual';
          world.classList.toggle('viewer-gliding', !sourceEvent && this.mode !== 'new');
          world.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
        },
      );
    select(svg).call(this.behaviour).on('dblclick.zoom', null);
    this.observer.observe(svg);
  }

  /** In a page of notes, the wheel and one finger belong to the page. */
  private isGesture(event: Event): boolean {
    if (event instanceof WheelEvent) return !this.embedded || event.ctrlKey || event.metaKey;
    if (event instanceof MouseEvent) return event.button === 0;
    return !this.embedded || (event as TouchEvent).touches.length > 1;
  }

  /** Waits a frame, because an embedded picture changes its own height in response. */
  private onResize(): void {
    cancelAnimationFrame(this.resizing);
    this.resizing = requestAnimationFrame(() => this.picture && this.follow(this.picture));
  }

  private moveTo(x: number, y: number, scale: number): void {
    this.behaviour.transform(select(this.svg), zoomIdentity.translate(x, y).scale(scale));
  }

  private get visible(): Rect {
    const { x, y, k } = zoomTransform(this.svg);
    const { clientWidth, clientHeight } = this.svg;
    return { x: -x / k, y: -y / k, width: clientWidth / k, height: clientHeight / k };
  }

  /** The picture grows with the page's text, as it does for a projector. */
  private get naturalScale(): number {
    return Math.max(parseFloat(getComputedStyle(this.svg).fontSize) / normalFontSize, 1);
  }

  private scaleFor({ width, height }: Rect): number {
    const { clientWidth, clientHeight } = this.svg;
    return Math.min(clientWidth / width, this.embedded ? this.naturalScale : clientHeight / height);
  }

  /** The next picture is framed afresh. */
  forget(): void {
    this.mode = 'new';
  }

  /** Moves only if it must, so that what is on the screen stays where it is. */
  follow(picture: Rect, focus?: Rect): void {
    this.picture = picture;
    if (this.svg.clientWidth === 0) return;
    if (this.embedded) {
      const height = Math.ceil(picture.height * this.scaleFor(picture));
      this.svg.style.height = `${Math.max(height, leastEmbeddedHeight)}px`;
    }
    if (this.mode === 'new' || (this.mode === 'following' && !this.suits(picture)))
      this.frame(picture);
    if (focus && (!this.embedded || this.mode === 'manual')) this.reveal(focus);
    if (this.mode === 'new') this.mode = 'following';
  }

  private suits(picture: Rect): boolean {
    const { k } = zoomTransform(this.svg);
    const fitting = Math.min(this.scaleFor(picture), this.naturalScale);
    if (!this.embedded && fitting < smallestLegible && k === smallestLegible)
      return overlap(this.visible, picture);
    const isWhole = contains(grown(this.visible, 12), picture);
    return isWhole && (this.embedded ? Math.abs(k - fitting) < 0.01 : k > 0.7 * fitting);
  }

  /** Leaves the picture room to grow, so that the camera need not move again soon. */
  private frame(picture: Rect): void {
    const { naturalScale, embedded } = this;
    const fitting = this.scaleFor(picture);
    const snug = Math.min(fitting * (this.mode === 'new' ? 1 : 0.88), naturalScale);
    const roomy = Math.min(fitting * 0.55, 1.3 * naturalScale);
    const scale = embedded ? fitting : Math.max(snug, roomy, smallestLegible);
    const spare = Math.max(this.svg.clientWidth - picture.width * scale, 0);
    const indent = embedded ? 0 : Math.min(spare / 4, 64 * scale);
    this.moveTo(indent - picture.x * scale, -picture.y * scale, scale);
  }

  /** Pans as little as it can to bring `rect` into view. */
  reveal(rect: Rect): void {
    const [view, wanted] = [this.visible, grown(rect, 12)];
    const dx = Math.min(wanted.x - view.x, Math.max(rightOf(wanted) - rightOf(view), 0));
    const dy = Math.min(wanted.y - view.y, Math.max(bottomOf(wanted) - bottomOf(view), 0));
    if (dx || dy) this.behaviour.translateBy(select(this.svg), -dx, -dy);
  }

  fit(): void {
    const { picture, svg } = this;
    if (!picture || svg.clientWidth === 0) return;
    const scale = Math.min(this.scaleFor(picture), largestFit * this.naturalScale);
    const slack = this.embedded ? 0 : (svg.clientWidth - picture.width * scale) / 2;
    this.mode = 'following';
    this.moveTo(slack - picture.x * scale, -picture.y * scale, scale);
  }

  zoomBy(factor: number): void {
    this.mode = 'manual';
    this.behaviour.scaleBy(select(this.svg), factor);
  }

  panBy({ x, y }: Point): void {
    this.mode = 'manual';
    const { k } = zoomTransform(this.svg);
    this.behaviour.translateBy(select(this.svg), -x / k, -y / k);
  }

  /** Where a pointer is in the picture. */
  locate({ clientX, clientY }: MouseEvent): Point {
    return new DOMPoint(clientX, clientY).matrixTransform(this.world.getScreenCTM()?.inverse());
  }

  dispose(): void {
    cancelAnimationFrame(this.resizing);
    this.observer.disconnect();
  }
}

const contains = (outer: Rect, inner: Rect): boolean =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  rightOf(inner) <= rightOf(outer) &&
  bottomOf(inner) <= bottomOf(outer);
