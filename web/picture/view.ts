// One picture on the page, with its text form.
import { element } from '../widgets/dom.ts';
import { paintMarks } from './canvas.ts';
import { flatten, type Mark } from './flatten.ts';
import { TooIntricate, type Bitmaps, type Picture } from './model.ts';
import { describe } from './words.ts';

const mostPixels = 4_000_000;
const longestSide = 8000;
/** The text form of a moving picture is brought up to date this often. */
const msBetweenDescriptions = 500;
const mostImagesKept = 300;

/** By their `data:` addresses. */
const decoded = new Map<string, HTMLImageElement>();

function imageAt(address: string): HTMLImageElement {
  let image = decoded.get(address);
  if (!image) {
    if (decoded.size >= mostImagesKept) decoded.clear();
    decoded.set(address, (image = element('img', { src: address })));
  }
  return image;
}

const withMargin = ([, width, height, shape]: Picture, margin: number): Picture => [
  'picture',
  width + 2 * margin,
  height + 2 * margin,
  ['transform', 1, 0, 0, 1, margin, margin, shape],
];

export class PictureView {
  readonly element = element('canvas', { class: 'picture-view', role: 'img' });
  private picture: Picture = ['picture', 0, 0, ['group', []]];
  /** The picture without the margin. */
  private content = this.picture;
  private marks: Mark[] = [];
  private describing: ReturnType<typeof setTimeout> | undefined;
  private readonly repaint = (): void => this.paint();

  constructor(
    private readonly bitmaps: Bitmaps,
    private readonly margin = 0,
  ) {}

  get width(): number {
    return this.picture[1];
  }

  get height(): number {
    return this.picture[2];
  }

  update(content: Picture): void {
    const picture = this.margin > 0 ? withMargin(content, this.margin) : content;
    try {
      [this.content, this.picture, this.marks] = [content, picture, flatten(picture)];
    } catch (problem) {
      if (!(problem instanceof TooIntricate)) throw problem;
      return this.update(notice(problem.message));
    }
    // A picture may be larger than a page can lay out.
    const shown = Math.min(1, longestSide / Math.max(this.width, this.height));
    this.element.style.width = `${this.width * shown}px`;
    this.element.style.aspectRatio = `${this.width || 1} / ${this.height || 1}`;
    this.paint();
    if (this.describing === undefined) this.describe();
  }

  /** It is as sharp as its size on the screen calls for, so it is painted again when that changes. */
  paint(): void {
    const { element: canvas, width, height } = this;
    const wanted =
      (devicePixelRatio * (canvas.getBoundingClientRect().width || width)) / width || 1;
    const scale = Math.min(
      wanted,
      Math.sqrt(mostPixels / (width * height)),
      longestSide / Math.max(width, height),
    );
    const [across = 1, down = 1] = [width, height].map((side) => Math.round(side * scale) || 1);
    if (canvas.width !== across || canvas.height !== down)
      [canvas.width, canvas.height] = [across, down];
    const context = canvas.getContext('2d');
    if (context) paintMarks(context, this.marks, scale, (file) => this.imageOf(file));
  }

  private imageOf(file: string): HTMLImageElement | undefined {
    const address = this.bitmaps(file);
    if (address === undefined) return undefined;
    const image = imageAt(address);
    if (!image.complete) image.addEventListener('load', this.repaint, { once: true });
    return image.naturalWidth > 0 ? image : undefined;
  }

  private describe(): void {
    const { content, picture } = this;
    const marks = content === picture ? this.marks : flatten(content);
    this.element.setAttribute('aria-label', describe(content, marks));
    this.describing = setTimeout(() => {
      this.describing = undefined;
      if (this.picture !== picture) this.describe();
    }, msBetweenDescriptions);
  }
}

/** A sentence in the place of a picture. */
export function notice(text: string): Picture {
  const [size, margin, red] = [14, 12, 0xb3261eff];
  const width = 0.47 * size * text.length;
  return [
    'picture',
    width + 2 * margin,
    1.2 * size + 2 * margin,
    ['text', text, margin, margin, width, size, 'sans', false, false, false, red],
  ];
}
