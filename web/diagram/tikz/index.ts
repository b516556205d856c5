// Writes a figure as TikZ that a teacher can edit: named colours and styles, a scope for each box
// with coordinates from its own corner, and a comment over each box and arrow.
//
// Coordinates are the layout's pixels, with y downwards. A pixel's length makes a column of normal
// text exactly as wide as one of 10 pt Computer Modern Typewriter, which every TeX has.
import { frameOf, inPaintingOrder } from '../figure.ts';
import type { Arrow, Box, Figure, Label, Pen, Shape } from '../figure.ts';
import { distance, type Point, type Rect } from '../geometry.ts';
import { normalSize, widthOf } from '../text.ts';
import { palettes, type Paint, type Theme } from '../theme.ts';
import { partsOfThumbnail } from '../thumbnail.ts';
import { commentOf, definitions, escapeTex } from './text.ts';

const { raw } = String;

const normalPoints = 10;
const pointsPerPixel = (0.525 * normalPoints) / widthOf('m');
/** TeX has no number above 16,383, so a picture with a longer side than this is made smaller. */
const longestSide = 12_000;
const cornerRadius = 4;
const headLength = 8;

const rounded = (number: number, digits = 1): string => String(Number(number.toFixed(digits)));
const bracketed = (options: (string | false | undefined)[]): string =>
  options.some(Boolean) ? `[${options.filter(Boolean).join(', ')}]` : '';
const indented = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);

/** The start of what a screen reader says for it. */
const titleOf = ({ description, name, kind }: Box): string =>
  description.split(': ')[0] || name || kind;

/** LaTeX makes `\@nodocument` mean nothing once a document has begun. */
const ifAlone = raw`\expandafter\ifx\csname @nodocument\endcsname\relax\let\consboxend\relax\else`;

class Writer {
  private readonly paints = new Set<Paint>();
  private readonly frame: Rect;
  private readonly scale: number;

  constructor(
    private readonly figure: Figure,
    private readonly theme: Theme,
  ) {
    this.frame = frameOf(figure);
    this.scale = Math.min(1, longestSide / Math.max(this.frame.width, this.frame.height));
  }

  private number(pixels: number): string {
    return rounded(pixels * this.scale);
  }

  private length(pixels: number): string {
    return `${rounded(pixels * this.scale * pointsPerPixel, 2)}pt`;
  }

  private point({ x, y }: Point): string {
    return `(${this.number(x)},${this.number(y)})`;
  }

  private path(points: Point[]): string {
    return points.map((point) => this.point(point)).join(' -- ');
  }

  private rectangle({ x, y, width, height }: Rect): string {
    return `${this.point({ x, y })} rectangle +${this.point({ x: width, y: height })}`;
  }

  private colour(paint: Paint): Paint {
    this.paints.add(paint);
    return paint;
  }

  private pen({ fill, stroke, weight, dashed }: Pen): (string | false | undefined)[] {
    return [
      stroke && `draw=${this.colour(stroke)}`,
      fill && `fill=${this.colour(fill)}`,
      stroke && weight !== undefined && `line width=${this.length(weight)}`,
      stroke && dashed && 'dashed',
    ];
  }

  private text(at: Point, { text, size = normalSize, fill, bold, italic, anchor }: Label): string {
    const options = bracketed([
      size !== normalSize && `size=${Math.round((size / normalSize) * normalPoints)}`,
      italic && 'italic',
      fill && fill !== 'ink' && `text=${this.colour(fill)}`,
      anchor && `anchor=${anchor === 'end' ? 'mid east' : 'mid'}`,
    ]);
    const words = bold ? raw`\heavy{${escapeTex(text)}}` : escapeTex(text);
    return raw`\node${options} at ${this.point(at)} {${words}};`;
  }

  private shape(shape: Shape): string[] {
    if (shape.type === 'text' && shape.label.thumbnail) {
      const { mount, caption } = partsOfThumbnail(shape, shape.label.thumbnail);
      return this.shapes([mount, caption]);
    }
    if (shape.type === 'text') return shape.label.text ? [this.text(shape.at, shape.label)] : [];
    if (!shape.pen.fill && !shape.pen.stroke) return [];
    const draw = (path: string, ...more: (string | false)[]): string[] => [
      raw`\path${bracketed([...this.pen(shape.pen), ...more])} ${path};`,
    ];
    switch (shape.type) {
      case 'rect': {
        const radius = Math.min(shape.radius, shape.rect.width / 2, shape.rect.height / 2);
        return draw(this.rectangle(shape.rect), radius > 0 && this.corners(radius));
      }
      case 'cap': {
        const { x, y, width, height } = shape.rect;
        const top = this.path([x, x + width].map((side) => ({ x: side, y })));
        const [left, right] = [x, x + width].map((side) => this.point({ x: side, y: y + height }));
        return draw(`${left} {[${this.corners(shape.radius)}] -- ${top}} -- ${right} -- cycle`);
      }
      case 'circle':
        return draw(`${this.point(shape.at)} circle[radius=${this.number(shape.radius)}]`);
      case 'line':
        return draw(this.path(shape.points));
      case 'polygon':
        return draw(`${this.path(shape.points)} -- cycle`);
    }
  }

  private corners(radius: number): string {
    return `rounded corners=${this.length(radius)}`;
  }

  private shapes(shapes: Shape[]): string[] {
    return shapes.flatMap((shape) => this.shape(shape));
  }

  private box(box: Box): string[] {
    return [
      '',
      commentOf(titleOf(box)),
      raw`\begin{scope}[shift={${this.point(box)}}]`,
      ...indented(this.shapes(inPaintingOrder(box.shapes).flat())),
      raw`\end{scope}`,
    ];
  }

  private arrow(arrow: Arrow, titles: Map<string, string>): string[] {
    const { points, head, isTwoWay, pen, caption = [], event } = arrow;
    const lengths = points.slice(1).map((point, i) => distance(points[i] as Point, point));
    // TikZ rounds a corner by the whole radius, even where that overshoots the next one.
    const isTight =
      lengths.length > 1 &&
      (Math.min(...lengths) < 2 * cornerRadius ||
        (lengths.at(-1) ?? 0) < headLength + cornerRadius);
    const tip = { solid: 'latex', open: 'to', hollow: undefined }[head];
    const options = bracketed([
      'arrow',
      tip && `${isTwoWay ? tip : ''}-${tip}`,
      ...this.pen(pen),
      isTight && 'sharp corners',
    ]);
    const end = tip ? '' : ' pic[at end, sloped, allow upside down] {hollow head}';
    return [
      commentOf(event?.description ?? `${titles.get(arrow.from)} -> ${titles.get(arrow.to)}`),
      raw`\path${options} ${this.path(points)}${end};`,
      ...this.shapes(caption),
    ];
  }

  private body(): string[] {
    const { boxes, arrows, backdrop } = this.figure;
    const titles = new Map(boxes.map((box) => [box.id, titleOf(box)]));
    return [
      raw`\path[fill=${this.colour('paper')}] ${this.rectangle(this.frame)};`,
      ...this.shapes(backdrop),
      ...boxes.flatMap((box) => this.box(box)),
      ...(arrows.length > 0 ? [''] : []),
      ...arrows.flatMap((arrow) => this.arrow(arrow, titles)),
    ];
  }

  /** The colours, commands and styles that `body` uses. They end with the picture. */
  private setUp(body: string): string[] {
    const ink = this.colour('ink');
    const colours = Object.entries(palettes[this.theme])
      .filter(([paint]) => this.paints.has(paint as Paint))
      .map(([paint, code]) => raw`\definecolor{${paint}}{HTML}{${code.slice(1).toUpperCase()}}`);
    const commands = Object.entries({
      ...definitions,
      // This font has no bold.
      '\\heavy': raw`\def\heavy#1{\rlap{\kern.035em#1}#1}`,
    }).flatMap(([name, definition]) => (body.includes(name) ? definition : []));
    const [back, spread] = [this.length(10), this.length(6)];
    const styles = [
      raw`size/.style={node font=\fontsize{#1}{#1}\usefont{OT1}{cmtt}{m}{n}\frenchspacing}`,
      raw`italic/.style={font=\slshape}`,
      `every node/.style={size=${normalPoints}, text=${ink}, anchor=mid west, inner sep=0pt, ` +
        `outer sep=0pt, yshift=-${this.length(1)}` +
        `${this.scale < 1 ? `, scale=${rounded(this.scale, 3)}` : ''}}`,
      `arrow/.style={${this.corners(cornerRadius)}}`,
      ...(body.includes('{hollow head}')
        ? [
            raw`hollow head/.pic={\path[draw=${ink}, fill=paper, solid, sharp corners] ` +
              `(0,0) -- (-${back},${spread}) -- (-${back},-${spread}) -- cycle;}`,
          ]
        : []),
    ];
    return [
      raw`\ifdefined\languageshorthands\languageshorthands{none}\fi`,
      ...colours,
      ...commands,
      raw`\tikzset{`,
      ...indented(styles.map((style) => `${style},`)),
      '}',
    ];
  }

  document(): string {
    const body = this.body();
    const unit = `${rounded(pointsPerPixel, 4)}pt`;
    const paper = `${this.length(this.frame.width)},${this.length(this.frame.height + 1)}`;
    return [
      commentOf(`${this.figure.title}, drawn by Consbox.`),
      raw`% Compile this file as it is, or \input it in a document that has \usepackage{tikz}.`,
      ifAlone,
      raw`  \documentclass{article}\usepackage{tikz}\usepackage[papersize={${paper}},margin=0pt]{geometry}`,
      raw`  \def\consboxend{\end{document}}\begin{document}\pagestyle{empty}\noindent`,
      raw`\fi`,
      raw`\begin{tikzpicture}[x=${unit}, y=-${unit}, line width=${this.length(1.3)}, line join=round]`,
      ...indented([...this.setUp(body.join('\n')), '', ...body]),
      raw`\end{tikzpicture}%`,
      '\\consboxend\n',
    ].join('\n');
  }
}

export const tikzOf = (figure: Figure, theme: Theme): string =>
  new Writer(figure, theme).document();
