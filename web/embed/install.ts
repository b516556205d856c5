import { localPlayground } from '../share/address.ts';
import type { Mount } from './box.ts';
import { defineElement, whenParsed } from './element.ts';
import { dataOf, keepUpgrading } from './upgrade.ts';

/** Call this while the script tag is running. */
export function install(load: () => Promise<Mount>): void {
  const script = document.currentScript as HTMLScriptElement | null;
  if (!script) throw new Error('Load Consbox with a plain <script>, without type="module".');
  // In a browser that is too old, the code stays as it is without JavaScript.
  if (!('adoptedStyleSheets' in document && 'CompressionStream' in window)) return;
  const { upgrade, playground, ...defaults } = dataOf(script);
  const besideScript = script.src.startsWith('http') ? new URL('.', script.src) : localPlayground;
  const address = new URL(playground ?? besideScript, document.baseURI);
  // Some hosts give no index for a folder.
  if (address.pathname.endsWith('/')) address.pathname += 'index.html';
  if (!customElements.get('cons-box')) {
    defineElement({
      defaults,
      playground: address.href,
      load,
    });
  }
  if (upgrade !== undefined) whenParsed(() => keepUpgrading(upgrade));
}
