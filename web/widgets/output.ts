import { withCommas } from '../diagram/text.ts';
import { formatLocation } from '../engine/format.ts';
import { OutputLog } from '../engine/output-log.ts';
import type { Diagnostic, Location, Output } from '../engine/types.ts';
import type { Controller } from './controller.ts';
import { element } from './dom.ts';
import { markLatestPicture, outputPicture } from './play-pane.ts';

type OnLocation = (location: Location) => void;

// Laying out all that is kept, many times a second, would leave no time for Stop.
const shownWhileRunning = 4000;

const isEntry = ({ file }: Location): boolean => file.startsWith('REPL entry');

function place(location: Location, onLocation?: OnLocation): HTMLElement {
  const text = formatLocation(location);
  if (!onLocation || isEntry(location)) return element('span', { class: 'place' }, text);
  const link = element('button', { type: 'button', role: 'link', class: 'place' }, text);
  link.addEventListener('click', () => onLocation(location));
  return link;
}

function problem(diagnostic: Diagnostic, onLocation?: OnLocation): HTMLElement {
  const { kind, message, hint, trace, omittedCalls } = diagnostic;
  // An entry is right above its error, and needs no address.
  const location = diagnostic.location && !isEntry(diagnostic.location) && diagnostic.location;
  const isWarning = kind === 'warning';
  const calls = trace.map((call) =>
    element(
      'li',
      {},
      `in ${call.procedure}`,
      call.location && ' at ',
      call.location && place(call.location, onLocation),
      call.count > 1 && `, ${withCommas(call.count)} times`,
    ),
  );
  if (omittedCalls > 0) calls.push(element('li', {}, `and ${omittedCalls} more`));
  return element(
    'div',
    { class: `problem ${isWarning ? 'warning' : 'error'}` },
    element(
      'p',
      {},
      element('strong', {}, isWarning ? 'Warning' : kind === 'unfinished' ? 'Unfinished' : 'Error'),
      location && ' at ',
      location && place(location, onLocation),
      ': ',
      message,
    ),
    hint !== undefined && element('p', { class: 'hint' }, hint),
    calls.length > 0 && element('ol', { class: 'trace' }, ...calls),
  );
}

function render(item: Output, controller: Controller, onLocation?: OnLocation): HTMLElement {
  if (item.channel === 'picture') return outputPicture(item.text, item.scene, controller);
  if (item.channel === 'warning') return problem(item.warning, onLocation);
  if (item.channel === 'omitted')
    return element('div', { class: 'omitted' }, 'Earlier output is not shown.');
  const isLine = item.channel === 'value' || item.channel === 'entry';
  return element(isLine ? 'div' : 'span', { class: `from-${item.channel}` }, item.text);
}

function tail(output: Output[]): Output[] {
  const log = new OutputLog(shownWhileRunning);
  for (const item of output) log.add(item);
  return log.items();
}

/** The text that `after` adds to `before`, if it only adds. */
function addedText(before: Output, after: Output): string | undefined {
  if (before.channel !== after.channel) return undefined;
  if ('scene' in before && 'scene' in after) return before.scene === after.scene ? '' : undefined;
  if (!('text' in before && 'text' in after))
    return JSON.stringify(before) === JSON.stringify(after) ? '' : undefined;
  return after.text.startsWith(before.text) ? after.text.slice(before.text.length) : undefined;
}

const latestError = (log: HTMLElement): HTMLElement | undefined =>
  [...log.querySelectorAll<HTMLElement>('.problem.error')].at(-1);

/** Brings the latest error to the top of an output log. */
export function scrollToError(log: HTMLElement): void {
  const error = latestError(log);
  if (error) log.scrollTop = error.offsetTop;
}

/**
 * The `log` named Output. It changes only what differs, so that only news is announced.
 * `errorNote` is the host's own addition to an error, and is kept inside the latest.
 */
export function outputLog(
  controller: Controller,
  onLocation?: OnLocation,
  errorNote?: HTMLElement,
): HTMLElement {
  const log = element('div', { class: 'output', role: 'log', 'aria-label': 'Output', tabindex: 0 });
  let shown: Output[] = [];
  let follows = true;

  function update(items: Output[]): void {
    const nodes = [...log.children];
    let kept = 0;
    for (const item of items) {
      const before = shown[kept];
      const added = before && addedText(before, item);
      if (added === undefined) break;
      if (added) nodes[kept]?.append(added);
      kept += 1;
    }
    for (const node of nodes.slice(kept)) node.remove();
    log.append(...items.slice(kept).map((item) => render(item, controller, onLocation)));
    shown = items;
    const error = errorNote && latestError(log);
    if (error && !error.contains(errorNote)) error.firstElementChild?.after(errorNote);
    if (follows) requestAnimationFrame(scrollToNews);
  }

  /** An error is shown from its message, however long its trace. */
  function scrollToNews(): void {
    const error = log.querySelector<HTMLElement>(':scope > .problem:last-child');
    log.scrollTop = error ? error.offsetTop : log.scrollHeight;
  }

  new ResizeObserver(() => follows && scrollToNews()).observe(log);
  // A picture gets its size a moment after its place.
  new MutationObserver(() => follows && requestAnimationFrame(scrollToNews)).observe(log, {
    subtree: true,
    attributeFilter: ['style'],
  });
  // A reader who scrolls up during a run is left there, until the next one.
  log.addEventListener('wheel', ({ deltaY }) => (follows &&= deltaY >= 0), { passive: true });
  controller.subscribe(({ output, status, position }, before) => {
    const isRunning = status === 'running';
    log.setAttribute('aria-busy', String(isRunning));
    if (position !== before.position || (isRunning && before.status !== status)) follows = true;
    if (output !== before.output || (before.status === 'playing' && status !== 'playing'))
      update(isRunning || status === 'playing' ? tail(output) : output);
  });
  markLatestPicture(log, controller);
  return log;
}
