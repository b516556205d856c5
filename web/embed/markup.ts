// Reads what the author wrote on and in a <cons-box>; see docs/embedding.md.

/** Code that is in the page, or at an address. */
export interface Source {
  text: string;
  src?: string | undefined;
}

export interface Markup {
  code: Source;
  setup: Source[];
  files: (Source & { name: string })[];
  /** The hidden parts of an exercise. */
  checks: Source[];
  solution: Source[];
  questions: Source[];
  /** The element's attributes, over the defaults from the script tag. */
  attributes: Record<string, string | undefined>;
}

/** Without blank lines around it, and without the indentation that all its lines share. */
function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indents = lines.flatMap((line) => /^[ \t]*(?=\S)/.exec(line) ?? []);
  let [common = ''] = indents;
  for (const indent of indents) while (!indent.startsWith(common)) common = common.slice(0, -1);
  return lines.map((line) => (line.startsWith(common) ? line.slice(common.length) : '')).join('\n');
}

/** As Pygments, Rouge, Chroma, VitePress, highlight.js and Prism write them. */
export const lineNumbers =
  '.linenos, .lineno, .linenodiv, .rouge-gutter, .gutter, .ln, .lnt, .line-numbers-wrapper, ' +
  '.hljs-ln-numbers, .line-numbers-rows';

/** What tools add to a code block. The last is a copy, which reveal.js makes to light other lines. */
export const decorations = `${lineNumbers}, button, style, span.lang, .filename, code + code.fragment`;

export const exerciseParts = '[data-checks], [data-solution], [data-predict]';

const notCode = `[data-setup], [data-file], ${exerciseParts}, ${decorations}`;

function codeNodesIn(node: Node): Node[] {
  // The parser puts a template's children in its content, but a framework may add them directly.
  const content = node instanceof HTMLTemplateElement ? node.content.childNodes : [];
  return [...content, ...node.childNodes].filter(
    (it) => !(it instanceof Element && it.matches(notCode)),
  );
}

/** Puts back what the HTML parser took for markup, such as `string<?` and `<point>`. */
function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof ProcessingInstruction) return `<?${node.target} ${node.data}>`;
  if (node instanceof Comment) return node.data.startsWith('?') ? `<${node.data}>` : '';
  if (node instanceof HTMLBRElement) return '\n';
  const isName = node instanceof HTMLUnknownElement || node.nodeName.includes('-');
  const inside = codeNodesIn(node);
  const text = (isName ? `<${node.nodeName.toLowerCase()}>` : '') + inside.map(textOf).join('');
  return node instanceof HTMLTableRowElement ? `${text}\n` : text;
}

/**
 * The parser skips from `<?` to the next `>`. If that ended our closing tag, the rest of the page
 * has been put inside the element, and must be given back.
 */
function mendClosingTag(box: Element): void {
  const skipped = NodeFilter.SHOW_COMMENT | NodeFilter.SHOW_PROCESSING_INSTRUCTION;
  const walker = document.createTreeWalker(box, skipped);
  for (let found = walker.nextNode(); found; found = walker.nextNode()) {
    const code = /^(.*)<\/(?:cons-box|pre)\s*>$/is.exec(textOf(found))?.[1];
    if (code === undefined || found.parentElement?.closest('cons-box') !== box) continue;
    const rest = new DocumentFragment();
    for (let node = found; node !== box; node = node.parentNode ?? box)
      while (node.nextSibling) rest.append(node.nextSibling);
    (found as CharacterData).replaceWith(code);
    return box.after(rest);
  }
}

function codeIn(holder: Element): string {
  // The space around a lone <pre> or <script> is not part of its first line's indentation.
  const [first, ...others] = codeNodesIn(holder).filter((node) => textOf(node).trim());
  const isWrapper = !holder.matches('pre, code') && first instanceof Element && others.length === 0;
  if (isWrapper && first.matches('div, figure, table, tbody, tr, td, pre, xmp, script, template'))
    return codeIn(first);
  const text = codeNodesIn(holder).map(textOf).join('');
  return holder.closest('[data-verbatim]') ? text.trimEnd() : dedent(text);
}

export function readMarkup(box: Element, defaults: Markup['attributes']): Markup {
  mendClosingTag(box);
  const own = [...box.attributes].map(({ name, value }) => [name, value]);
  const attributes: Markup['attributes'] = { ...defaults, ...Object.fromEntries(own) };
  const { src, setup, 'setup-src': setupSrc } = attributes;
  const all = (selector: string): HTMLElement[] => [...box.querySelectorAll<HTMLElement>(selector)];
  const sourceOf = (it: HTMLElement): Source => ({ text: codeIn(it), src: it.dataset.src });
  return {
    attributes,
    code: { text: codeIn(box), src },
    setup: [
      ...(setupSrc ? [{ text: '', src: setupSrc }] : []),
      ...(setup ? [{ text: dedent(setup) }] : []),
      ...all('[data-setup]').map(sourceOf),
    ],
    files: all('[data-file]').map((it) => ({ ...sourceOf(it), name: it.dataset.file ?? '' })),
    checks: all('[data-checks]').map(sourceOf),
    solution: all('[data-solution]').map(sourceOf),
    questions: all('[data-predict]').map(sourceOf),
  };
}

/** A bare number is of pixels, as for an image. */
export const cssLength = (text: string): string => (/^[\d.]+$/.test(text) ? `${text}px` : text);

export const isReadOnly = (markup: Markup): boolean =>
  isOn(markup, 'readonly') || isOn(markup, 'read-only');

/** As in HTML, an attribute is on by being there; `"false"` turns it off again. */
export function isOn({ attributes }: Markup, name: string, otherwise = false): boolean {
  const value = attributes[name];
  return value === undefined ? otherwise : !['false', 'no', 'off'].includes(value);
}
