// Draws a picture as SVG, without a DOM.
import { escapeXml } from '../diagram/text.ts';
import { hashOf } from '../share/hash.ts';
import { flatten, type Clip, type Mark, type Masked } from './flatten.ts';
import {
  baseline,
  type Bitmaps,
  type Colour,
  type Matrix,
  type Outline,
  type Picture,
  type Text,
} from './model.ts';
import * as paint from './paint.ts';
import { describe } from './words.ts';

type Attributes = Record<string, string | number | false>;

function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === false
      ? []
      : ` ${key}="${typeof value === 'number' ? paint.rounded(value) : escapeXml(value)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

function transformOf(matrix: Matrix): string | false {
  const text = matrix.map((number) => paint.rounded(number, 6)).join(' ');
  return text !== '1 0 0 1 0 0' && `matrix(${text})`;
}

function coloured(role: 'fill' | 'stroke', colour: Colour, opacity: number): Attributes {
  if (colour === false) return { [role]: 'none' };
  const alpha = paint.alphaOf(colour) * opacity;
  return { [role]: paint.hexOf(colour), [`${role}-opacity`]: alpha < 1 && alpha };
}

function outlineTag(outline: Outline, { matrix, opacity }: Mark): string {
  const { fill, pen } = paint.paintOf(outline);
  const stroke = pen && paint.strokeOf(pen, matrix);
  return tag('path', {
    d: paint.pathData(outline),
    transform: transformOf(matrix),
    ...coloured('fill', fill, opacity),
    'fill-rule': paint.fillRuleOf(outline) === 'evenodd' && 'evenodd',
    ...(pen &&
      stroke && {
        ...coloured('stroke', pen[1], opacity),
        'stroke-width': stroke.width,
        'stroke-linecap': stroke.cap,
        'stroke-linejoin': stroke.join,
        'stroke-dasharray': stroke.dashes.map((each) => paint.rounded(each)).join(' ') || false,
      }),
  });
}

function textTag(shape: Text, mark: Mark): string {
  const [, text, x, y, width, size, , isBold, isItalic, isUnderlined, fill] = shape;
  const attributes = {
    ...{ x, y: y + baseline * size, transform: transformOf(mark.matrix) },
    ...{ textLength: width, lengthAdjust: 'spacingAndGlyphs', 'xml:space': 'preserve' },
    ...{ 'font-family': paint.familyOf(shape), 'font-size': size },
    ...{ 'font-weight': isBold && 'bold', 'font-style': isItalic && 'italic' },
    ...coloured('fill', fill, mark.opacity),
  };
  const underline = isUnderlined ? outlineTag(paint.underlineOf(shape), mark) : '';
  return tag('text', attributes, escapeXml(text)) + underline;
}

class SvgWriter {
  /** The id of each definition, by its markup. */
  private readonly ids = new Map<string, string>();
  private readonly definitions: string[] = [];
  private readonly images = new Map<string, string | undefined>();

  constructor(private readonly bitmaps: Bitmaps) {}

  write(marks: Mark[]): string {
    const body = this.body(marks);
    return tag('defs', {}, this.definitions.join('')) + body;
  }

  private body(marks: Mark[]): string {
    const runs: { clip: Clip; tags: string[] }[] = [];
    for (const mark of marks) {
      if (runs.at(-1)?.clip !== mark.clip) runs.push({ clip: mark.clip, tags: [] });
      runs.at(-1)?.tags.push(this.markTag(mark));
    }
    return runs.map(({ clip, tags }) => this.clipped(clip, tags.join('\n'))).join('\n');
  }

  /** An id comes from the content, so pictures that share a document cannot take each other's. */
  private define(name: string, attributes: Attributes, content = ''): string {
    const markup = tag(name, attributes, content);
    let id = this.ids.get(markup);
    if (id === undefined) {
      this.ids.set(markup, (id = `picture-${hashOf(markup).toString(36)}`));
      this.definitions.push(tag(name, { id, ...attributes }, content));
    }
    return id;
  }

  private clipped({ box, outlines }: Clip, content: string): string {
    const edges = outlines.map(({ outline, matrix }) =>
      tag('path', {
        d: paint.pathData(outline),
        transform: transformOf(matrix),
        'clip-rule': paint.fillRuleOf(outline),
      }),
    );
    return [...edges, tag('rect', { ...box })].reduce(
      (inner, edge) =>
        tag('g', { 'clip-path': `url(#${this.define('clipPath', {}, edge)})` }, inner),
      content,
    );
  }

  private maskedTag([, , , marks, mask, isByAlpha]: Masked, { matrix, opacity }: Mark): string {
    // SVG shows what is under the light parts of a mask, so this turns the wanted parts white.
    const row = isByAlpha ? '0 0 0 0 1 ' : '-0.333 -0.333 -0.333 0 1 ';
    const colours = tag('feColorMatrix', { values: `${row.repeat(3)}0 0 0 1 0` });
    const filter = this.define('filter', { 'color-interpolation-filters': 'sRGB' }, colours);
    const id = this.define('mask', {}, tag('g', { filter: `url(#${filter})` }, this.body(mask)));
    const place = { transform: transformOf(matrix), opacity: opacity < 1 && opacity };
    return tag('g', place, tag('g', { mask: `url(#${id})` }, this.body(marks)));
  }

  private markTag(mark: Mark): string {
    const { shape, matrix, opacity } = mark;
    if (shape[0] === 'text') return textTag(shape, mark);
    if (shape[0] === 'masked') return this.maskedTag(shape, mark);
    if (shape[0] !== 'bitmap') return outlineTag(shape, mark);
    const [, file, width, height] = shape;
    const key = shape.join();
    if (!this.images.has(key)) {
      const href = this.bitmaps(file);
      this.images.set(key, href && this.define('image', { href, width, height }));
    }
    const id = this.images.get(key);
    if (!id) return '';
    return tag('use', {
      href: `#${id}`,
      transform: transformOf(matrix),
      opacity: opacity < 1 && opacity,
    });
  }
}

/** The elements that draw some marks, for a place in a larger SVG. */
export const markupOf = (marks: Mark[], bitmaps: Bitmaps): string =>
  new SvgWriter(bitmaps).write(marks);

/** A whole file. Throws TooIntricate. */
export function pictureSvg(picture: Picture, bitmaps: Bitmaps): string {
  const [, width, height] = picture;
  const marks = flatten(picture);
  const viewBox = `0 0 ${paint.rounded(width)} ${paint.rounded(height)}`;
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox, role: 'img' };
  const title = tag('title', {}, escapeXml(describe(picture, marks)));
  return `${tag('svg', attributes, `${title}\n${markupOf(marks, bitmaps)}\n`)}\n`;
}
