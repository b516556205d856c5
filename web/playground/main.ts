// The page's first script. It is small, so that the engine starts while the rest is being read.
import '../widgets/widgets.css';
import '../editor/editor.css';
import '../viewer/viewer.css';
import './playground.css';
import './phone.css';
import './overlays.css';
import { startEngine } from '../engine/browser.ts';
import type { Session } from '../engine/session.ts';
import { registerOffline } from '../offline/register.ts';
import { element } from '../widgets/dom.ts';
import { messageOf } from '../engine/failures.ts';

const needs: Record<string, () => unknown> = {
  WebAssembly: () => WebAssembly.Module,
  'WebAssembly exceptions': () => !('WebAssembly' in window) || 'Tag' in WebAssembly,
  'web workers': () => Worker,
  'compression streams': () => new CompressionStream('deflate-raw'),
  popovers: () => 'popover' in HTMLElement.prototype,
  'the :has selector': () => CSS.supports('selector(:has(a))'),
  'container queries': () => CSS.supports('container-type', 'size'),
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

/** The browser compiles each of the engine's functions on its first call, so a trial run saves time. */
function warmUp(session: Session): void {
  const text = '(define (f x) (let ((y x)) (list y))) (f 1)';
  // Both are asked for at once, since the page will be too busy to ask for the second.
  void Promise.allSettled([session.run({ files: [{ name: 'trial', text }] }), session.snapshot()]);
}

async function start(): Promise<void> {
  const engine = await startEngine({ atOnce: true });
  const lookups = engine.openSession(() => undefined);
  // A worker cannot start while the page is busy, so it goes first.
  const languages = await lookups.languages();
  warmUp(lookups);
  const { startPlayground } = await import('./playground.ts');
  await startPlayground(engine, lookups, languages);
}

const missing = Object.keys(needs).filter(isMissing);
if (missing.length > 0) {
  giveUp(
    `Consbox cannot run in this browser, which lacks ${missing.join(' and ')}. ` +
      'It needs a version of Chrome, Edge, Firefox or Safari from mid-2024 or later.',
  );
} else {
  start()
    .catch((problem: unknown) =>
      giveUp(`${messageOf(problem)} Reload the page to try again; your drafts are safe.`),
    )
    // Also after a failure, since the service worker replaces a damaged file that the browser kept.
    .finally(registerOffline);
}
