import { draw, type Theme, type View } from '../diagram/index.ts';
import type { Snapshot } from '../engine/snapshot.ts';
import type { Location } from '../engine/types.ts';

export interface ViewerOptions {
  /** It sizes itself to its picture, and leaves the wheel and one-finger drags to the page. */
  embedded?: boolean;
  onSource?(location: Location): void;
  onStep?(step: number): void;
  /** The host takes a new snapshot with these options, and shows it. */
  onRequest?(options: { expand: string[]; roots: string[] }): void;
}

export class Viewer {
  private readonly root = document.createElement('div');
  private shown?: { snapshot: Snapshot; view: View };
  private theme: Theme = 'light';
  private scale = 1;

  constructor(
    container: HTMLElement,
    readonly options: ViewerOptions = {},
  ) {
    this.root.className = 'viewer';
    container.append(this.root);
  }

  show(snapshot: Snapshot, { view, stale = false }: { view: View; stale?: boolean }): void {
    this.shown = { snapshot, view };
    this.root.classList.toggle('viewer-stale', stale);
    this.root.innerHTML = this.exportSvg(this.theme);
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
  }

  reset(): void {
    this.fit();
  }

  fit(): void {
    this.zoomBy(1 / this.scale);
  }

  zoomBy(factor: number): void {
    this.root.style.scale = String((this.scale *= factor));
  }

  exportSvg(theme: Theme): string {
    return this.shown ? draw(this.shown.snapshot, { view: this.shown.view, theme }).svg : '';
  }

  async exportPng(theme: Theme): Promise<Blob> {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(this.exportSvg(theme))}`;
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height);
    canvas.getContext('2d')?.drawImage(image, 0, 0);
    return canvas.convertToBlob();
  }

  dispose(): void {
    this.root.remove();
  }
}
