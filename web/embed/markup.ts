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

const notCode = '[data-setup], [data-file], button, style';

/** Puts back what the HTML parser took for markup, such as `string<?` and `<point>`. */
function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof ProcessingInstruction) return `<?${node.target} ${node.data}>`;
  if (node instanceof Comment) return node.data.startsWith('?') ? `<${node.data}>` : '';
  if (node instanceof HTMLBRElement) return '\n';
  const isName = node instanceof HTMLUnknownElement || node.nodeName.includes('-');
  const { childNodes } = node instanceof HTMLTemplateElement ? node.content : node;
  const inside = [...childNodes].filter((it) => !(it instanceof Element && it.matches(notCode)));
  return (isName ? `<${node.nodeName.toLowerCase()}>` : '') + inside.map(textOf).join('');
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

function codeIn(box: Element): string {
  const parts = [...box.childNodes].filter((it) => !(it instanceof Element && it.matches(notCode)));
  const texts = parts.map(textOf);
  // The space around a lone <pre> or <script> is not part of its first line's indentation.
  const written = texts.filter((text) => text.trim());
  return dedent((written.length === 1 ? written : texts).join(''));
}

export function readMarkup(box: Element, defaults: Markup['attributes']): Markup {
  mendClosingTag(box);
  const own = [...box.attributes].map(({ name, value }) => [name, value]);
  const attributes: Markup['attributes'] = { ...defaults, ...Object.fromEntries(own) };
  const { src, setup, 'setup-src': setupSrc } = attributes;
  const all = (selector: string): HTMLElement[] => [...box.querySelectorAll<HTMLElement>(selector)];
  const sourceOf = (it: HTMLElement): Source => ({ text: dedent(textOf(it)), src: it.dataset.src });
  return {
    attributes,
    code: { text: codeIn(box), src },
    setup: [
      ...(setupSrc ? [{ text: '', src: setupSrc }] : []),
      ...(setup ? [{ text: dedent(setup) }] : []),
      ...all('[data-setup]').map(sourceOf),
    ],
    files: all('[data-file]').map((it) => ({ ...sourceOf(it), name: it.dataset.file ?? '' })),
  };
}

/** As in HTML, an attribute is on by being there; `"false"` turns it off again. */
export function isOn({ attributes }: Markup, name: string, otherwise = false): boolean {
  const value = attributes[name];
  return value === undefined ? otherwise : !['false', 'no', 'off'].includes(value);
}
