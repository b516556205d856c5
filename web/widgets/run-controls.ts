import type { Controller } from './controller.ts';
import { button, element, setEnabled, setText } from './dom.ts';
import { hasTyped } from './replay.ts';
import { canStop, type State } from './state.ts';

/** The Run and Stop buttons. */
export function runControls(
  controller: Controller,
  run: () => unknown = () => controller.run(),
): HTMLElement {
  const stop = button('Stop', () => controller.stop(), { icon: 'stop' });
  controller.subscribe((state) => setEnabled(stop, canStop(state)));
  return element(
    'div',
    { class: 'run-controls' },
    button('Run', run, { icon: 'play', class: 'primary', title: 'Ctrl+Enter' }),
    stop,
  );
}

/** Forgets the REPL's entries and the typed input. It is hidden while there are none. */
export function clearButton(controller: Controller): HTMLElement {
  const title = 'Your entries and input are replayed after each edit. This forgets them.';
  const clear = button('Clear', () => controller.clearTyped(), { class: 'small', title });
  controller.subscribe(({ typed }) => (clear.hidden = !hasTyped(typed)));
  return clear;
}

const duration = (ms: number): string =>
  ms < 1000 ? `${Math.ceil(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;

/** Undefined while the work is too quick to be worth a mention. */
function describe({
  status,
  busySeconds,
  durationMs,
  position,
  stopping,
}: State): string | undefined {
  if (status === 'running' && stopping) return 'Stopping…';
  if (status === 'running') return busySeconds === undefined ? undefined : 'Running…';
  if (status === 'playing') return busySeconds === undefined ? 'Playing' : 'Running…';
  if (busySeconds !== undefined) return 'Replaying…';
  if (position) return 'Stepping';
  return {
    idle: '',
    done: durationMs === undefined ? 'Finished' : `Finished in ${duration(durationMs)}`,
    exited: 'The program exited',
    failed: 'Ended with an error',
    'needs-input': 'Waiting for input',
    'needs-event': 'Paused',
    paused: 'Paused after a second',
    stopped: 'Stopped',
  }[status];
}

/** Says how the run is going, and offers to continue one that has paused, or to show its error. */
export function statusLine(controller: Controller, showError?: () => void): HTMLElement {
  const text = element('span', { role: 'status' });
  const seconds = element('span', { 'aria-hidden': 'true' });
  const resume = button('Continue', () => controller.resume(), { class: 'small' });
  const show = button('Show', () => undefined, { class: 'small', title: 'Show the error' });
  const line = element('div', { class: 'status-line' }, text, seconds, resume, show);
  // The whole line is a target for the finger, and the button's click reaches it too.
  line.addEventListener('click', () => show.hidden || showError?.());
  controller.subscribe((state) => {
    const { status, busySeconds, position } = state;
    line.dataset.status = status;
    setText(seconds, busySeconds ? `${busySeconds} s` : '');
    const description = describe(state);
    if (description === undefined) return;
    line.dataset.tone = busySeconds !== undefined ? 'busy' : position ? 'stepping' : status;
    setText(text, description);
    show.hidden = !showError || line.dataset.tone !== 'failed';
    resume.hidden = Boolean(position) || (status !== 'paused' && status !== 'stopped');
  });
  return line;
}
