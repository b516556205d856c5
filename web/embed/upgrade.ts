// Turns the code blocks that Markdown tools write into examples.
import { languageNames } from '../engine/languages.ts';
import { decorations, exerciseParts, lineNumbers } from './markup.ts';

// Only these are copied, or a `data-onclick` in a reader's comment would become a script.
const attributeNames = [
  ...['lang', 'view', 'below-the-line', 'representation', 'step', 'steps-below-the-line'],
  ...['readonly', 'diagram-only', 'autorun', 'theme', 'src', 'setup-src', 'group', 'input', 'seed'],
  ...['show-setup', 'repl', 'height', 'name', 'keep-edits', 'target', 'reveal'],
  ...['detail', 'variables', 'open', 'collapse', 'unfold', 'keep-frames', 'built-in'],
];

/** What tools put around a block's <pre>. */
const wrappers = '[class*=language-], [class*=highlight], [class*=codehilite], .sourceCode, pre';

/** Marks a block as part of the next example. Some tools can give a block only a class. */
const roles = ['setup', 'checks', 'solution', 'predict'];
const hiddenParts = `[data-setup], [data-file][hidden], ${exerciseParts}, .consbox-${roles.join(', .consbox-')}`;

/** The `data-` attributes of an element, without that prefix. */
export function dataOf(element: Element | null): Record<string, string> {
  const data = [...(element?.attributes ?? [])].filter(({ name }) => name.startsWith('data-'));
  return Object.fromEntries(data.map(({ name, value }) => [name.slice(5), value]));
}

/** Tools put the class on the <code>, on the <pre> or on a wrapper, with or without a prefix. */
function languageOf(code: Element): string | undefined {
  return languageNames.find((name) =>
    code.closest(`.language-${name}, .highlight-${name}, pre.${name}, code.${name}`),
  );
}

const isDecoration = (node: Node): boolean =>
  node instanceof Element
    ? node.matches(decorations) ||
      (node.matches('tr, a') && [...node.childNodes].every(isDecoration))
    : !(node instanceof Text && node.data.trim());

/** The outermost wrapper that holds no more than this code, with its line numbers and buttons. */
function blockAround(pre: Element): Element {
  let block = pre;
  for (let inner = pre; inner.parentElement; inner = inner.parentElement) {
    const outer = inner.parentElement;
    if (![...outer.childNodes].every((node) => node === inner || isDecoration(node))) break;
    if (!outer.matches('div, figure, pre, code, table, tbody, tr, td')) break;
    if (outer.matches(wrappers)) block = outer;
  }
  return block;
}

/** A wrapper stays where it is, without its looks, because the page's framework may count on it. */
function enclose(block: Element, box: Element): void {
  const title = block.querySelector('.filename') ?? '';
  if (block instanceof HTMLDivElement) {
    box.append(...block.childNodes);
    block.append(title, box);
    block.style.cssText +=
      'background:none;color:inherit;border:0;box-shadow:none;padding:0;margin-inline:0;overflow:visible';
  } else {
    block.replaceWith(title, box);
    box.append(block);
  }
}

function attributesOf(pre: Element, code: Element): Record<string, string> {
  const attributes = { ...dataOf(pre), ...dataOf(code) };
  const language = languageOf(code);
  // Writers mark any dialect as `scheme`, so it is left to the script tag or to detection.
  if (attributes.lang === 'scheme') delete attributes.lang;
  if (language && language !== 'scheme') attributes.lang ??= language;
  return { ...attributes, ...dataOf(pre.closest('.consbox')) };
}

/** A hidden block is copied, and stays in the page as a wrapper does. */
function takePart(block: HTMLElement): HTMLElement {
  const part = block.cloneNode(true) as HTMLElement;
  for (const role of roles) if (block.matches(`.consbox-${role}`)) part.dataset[role] = '';
  block.classList.add('no-consbox');
  block.style.display = 'none';
  return part;
}

/** `selector` chooses the blocks; if it is empty, those in one of our languages. */
function upgradeBlocks(selector: string): void {
  const parts = new Set<HTMLElement>();
  const candidates = `${selector || 'pre'}, pre:is(${hiddenParts}), :is(${hiddenParts}) pre`;
  for (const found of document.querySelectorAll(candidates)) {
    const pre = found.closest('pre') ?? found;
    const code = pre.querySelector('code') ?? pre;
    if (code.closest(`cons-box, .no-consbox, ${lineNumbers}`)) continue;
    if (pre.querySelector('.no-consbox')) continue;
    const part = code.closest<HTMLElement>(hiddenParts);
    if (part) parts.add(part);
    if (part || (!selector && !languageOf(code))) continue;
    const box = document.createElement('cons-box');
    for (const [name, value] of Object.entries(attributesOf(pre, code)))
      if (attributeNames.includes(name)) box.setAttribute(name, value);
    enclose(blockAround(pre), box);
    box.append(...[...parts].map(takePart));
    parts.clear();
  }
}

/** Also those that come later, as when a site changes its page without loading another. */
export function keepUpgrading(selector: string): void {
  const mayHoldCode = (node: Node): boolean => node instanceof Element && !node.closest('cons-box');
  upgradeBlocks(selector);
  new MutationObserver((changes) => {
    if (changes.some(({ addedNodes }) => [...addedNodes].some(mayHoldCode)))
      upgradeBlocks(selector);
  }).observe(document, { childList: true, subtree: true });
}
