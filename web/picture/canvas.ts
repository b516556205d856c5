// Paints marks on a canvas, which keeps up with a game where SVG would not.
import type { Clip, Mark, Masked } from './flatten.ts';
import { baseline, type Matrix, type Outline, type Text } from './model.ts';
import * as paint from './paint.ts';

type Context = CanvasRenderingContext2D;

/** Undefined while the file is being decoded, or if it cannot be. */
export type Images = (file: string) => CanvasImageSource | undefined;

const mostCutOutsKept = 200;
const mostCutOutPixels = 1_000_000;
/** By their content, since a game draws the same sprites in every frame. */
const cutOuts = new Map<string, HTMLCanvasElement>();
const imageNumbers = new WeakMap<object, number>();
let imageCount = 0;

/** A file's name is not enough to know it by: it may be replaced, or not be decoded yet. */
function keyOf(masked: Masked, images: Images): string {
  return JSON.stringify(masked, (_, value: unknown) => {
    const image = Array.isArray(value) && value[0] === 'bitmap' && images(value[1] as string);
    if (!image) return value;
    if (!imageNumbers.has(image)) imageNumbers.set(image, ++imageCount);
    return imageNumbers.get(image);
  });
}

function cutOut(masked: Masked, images: Images): HTMLCanvasElement {
  const key = keyOf(masked, images);
  const known = cutOuts.get(key);
  if (known) return known;
  const [, width, height, marks, mask, isByAlpha] = masked;
  const scale = Math.min(1, Math.sqrt(mostCutOutPixels / (width * height)));
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [Math.ceil(width * scale), Math.ceil(height * scale)];
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return canvas;
  const pixelsOf = (drawn: Mark[]): ImageData => {
    paintMarks(context, drawn, scale, images);
    return context.getImageData(0, 0, canvas.width, canvas.height);
  };
  const [{ data: stencil }, result] = [pixelsOf(mask), pixelsOf(marks)];
  const share = (i: number): number => (stencil[i] ?? 0) / 255;
  for (let i = 0; i < stencil.length; i += 4) {
    const darkness = isByAlpha ? 1 : 1 - (share(i) + share(i + 1) + share(i + 2)) / 3;
    result.data[i + 3] = (result.data[i + 3] ?? 0) * share(i + 3) * darkness;
  }
  context.putImageData(result, 0, 0);
  if (cutOuts.size >= mostCutOutsKept) cutOuts.clear();
  cutOuts.set(key, canvas);
  return canvas;
}

class Painter {
  private clip: Clip | undefined;
  private readonly paths = new Map<Outline, Path2D>();

  constructor(
    private readonly context: Context,
    private readonly scale: number,
    private readonly images: Images,
  ) {}

  paint(mark: Mark): void {
    const { shape, matrix, clip, opacity } = mark;
    if (clip !== this.clip) this.setClip(clip);
    this.place(matrix);
    if (shape[0] === 'text') return this.write(shape, mark);
    if (shape[0] === 'masked') {
      this.context.globalAlpha = opacity;
      return this.context.drawImage(cutOut(shape, this.images), 0, 0, shape[1], shape[2]);
    }
    if (shape[0] !== 'bitmap') return this.trace(shape, mark);
    const image = this.images(shape[1]);
    this.context.globalAlpha = opacity;
    if (image) this.context.drawImage(image, 0, 0, shape[2], shape[3]);
  }

  private place(matrix: Matrix): void {
    this.context.setTransform(...(matrix.map((number) => number * this.scale) as Matrix));
  }

  private pathOf(outline: Outline): Path2D {
    let path = this.paths.get(outline);
    if (!path) this.paths.set(outline, (path = new Path2D(paint.pathData(outline))));
    return path;
  }

  private setClip(clip: Clip): void {
    const { context } = this;
    const { x, y, width, height } = (this.clip = clip).box;
    context.restore();
    context.save();
    this.place([1, 0, 0, 1, 0, 0]);
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    for (const { outline, matrix } of clip.outlines) {
      this.place(matrix);
      context.clip(this.pathOf(outline), paint.fillRuleOf(outline));
    }
  }

  private use(style: 'fillStyle' | 'strokeStyle', colour: number, opacity: number): void {
    this.context[style] = paint.hexOf(colour);
    this.context.globalAlpha = paint.alphaOf(colour) * opacity;
  }

  private trace(outline: Outline, { matrix, opacity }: Mark): void {
    const { context } = this;
    const { fill, pen } = paint.paintOf(outline);
    if (fill !== false) {
      this.use('fillStyle', fill, opacity);
      context.fill(this.pathOf(outline), paint.fillRuleOf(outline));
    }
    if (!pen || pen[1] === false) return;
    const { width, dashes, cap, join } = paint.strokeOf(pen, matrix);
    this.use('strokeStyle', pen[1], opacity);
    [context.lineWidth, context.lineCap, context.lineJoin] = [width, cap, join];
    context.setLineDash(dashes);
    context.stroke(this.pathOf(outline));
  }

  private write(shape: Text, mark: Mark): void {
    const { context } = this;
    const [, text, x, y, width, size, , isBold, isItalic, isUnderlined, fill] = shape;
    if (fill === false || size <= 0) return;
    if (isUnderlined) this.trace(paint.underlineOf(shape), mark);
    this.use('fillStyle', fill, mark.opacity);
    context.font = `${isItalic ? 'italic' : ''} ${isBold ? 'bold' : ''} ${size}px ${paint.familyOf(shape)}`;
    const stretch = width / (context.measureText(text).width || 1);
    context.transform(stretch, 0, 0, 1, x, y + baseline * size);
    context.fillText(text, 0, 0);
  }
}

/** `scale` is the number of the canvas's pixels in one of the picture's. */
export function paintMarks(context: Context, marks: Mark[], scale: number, images: Images): void {
  const painter = new Painter(context, scale, images);
  context.clearRect(0, 0, context.canvas.width, context.canvas.height);
  context.save();
  for (const mark of marks) painter.paint(mark);
  context.restore();
}
