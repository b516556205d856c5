// Paints marks on a canvas, which keeps up with a game where SVG would not.
import type { Clip, Mark } from './flatten.ts';
import { baseline, type Matrix, type Outline, type Text } from './model.ts';
import * as paint from './paint.ts';

type Context = CanvasRenderingContext2D;

/** Undefined while the file is being decoded, or if it cannot be. */
export type Images = (file: string) => CanvasImageSource | undefined;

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
