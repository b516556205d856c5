const sheets = new Map<string, CSSStyleSheet>();

/**
 * Adds styles, once, to the document or shadow root that `node` is in. They come from
 * `import css from './name.css?inline'`. Unlike a <style>, this needs no leave from a page's policy.
 */
export function adoptStyles(node: Node, css: string): void {
  const root = node.getRootNode();
  if (!(root instanceof Document || root instanceof ShadowRoot))
    throw new Error('Styles need a node that is in a document or a shadow root.');
  let sheet = sheets.get(css);
  if (!sheet) {
    sheets.set(css, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(css);
  }
  if (!root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
