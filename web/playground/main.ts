import '../widgets/widgets.css';
import '../editor/editor.css';
import '../viewer/viewer.css';
import './playground.css';
import './overlays.css';
import { startEngine } from '../engine/browser.ts';
import { registerOffline } from '../offline/register.ts';
import { element } from '../widgets/index.ts';
import { messageOf } from './notices.ts';
import { startPlayground } from './playground.ts';

const needs: Record<string, () => unknown> = {
  WebAssembly: () => WebAssembly.Module,
  'WebAssembly exceptions': () => !('WebAssembly' in window) || 'Tag' in WebAssembly,
  'web workers': () => Worker,
  'compression streams': () => new CompressionStream('deflate-raw'),
  popovers: () => 'popover' in HTMLElement.prototype,
};

function isMissing(feature: string): boolean {
  try {
    return !needs[feature]?.();
  } catch {
    return true;
  }
}

function giveUp(message: string): void {
  const alert = element('p', { role: 'alert' }, message);
  document.body.replaceChildren(
    element('main', { class: 'splash' }, element('h1', {}, 'Consbox'), alert),
  );
}

const missing = Object.keys(needs).filter(isMissing);
if (missing.length > 0) {
  giveUp(
    `Consbox cannot run in this browser, which lacks ${missing.join(' and ')}. ` +
      'It needs a version of Chrome, Edge, Firefox or Safari from mid-2024 or later.',
  );
} else {
  startEngine()
    .then(startPlayground)
    .then(registerOffline, (problem: unknown) =>
      giveUp(`${messageOf(problem)} Reload the page to try again; your drafts are safe.`),
    );
}
