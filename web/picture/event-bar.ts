// Pause, and the controls that move through a game's events.
import { withCommas } from '../diagram/text.ts';
import type { PlayEvent } from '../engine/events.ts';
import { button, element, setEnabled, setText } from '../widgets/dom.ts';
import type { Controller, State } from '../widgets/index.ts';

function nameOf(event: PlayEvent | undefined): string {
  if (event === undefined) return 'the start';
  if (event === null) return 'a REPL entry';
  if (event === 'tick') return 'a tick';
  const [, , kind, , first, second] = event;
  if (kind.startsWith('mouse')) return `${kind.replace('-', ' ')} at ${first}, ${second}`;
  if (!kind.startsWith('key')) return kind.replaceAll('-', ' ');
  if (String(first).startsWith('wheel-')) return String(first).replace('-', ' ');
  const key =
    first === ' '
      ? 'space'
      : String(first)
          .replace(/^Arrow/, '')
          .toLowerCase();
  return `${kind === 'key-up' ? 'release' : 'key'} ${key}`;
}

/** The latest event that has begun, at the step or the moment that is on show. */
const eventOf = ({ position, play }: State): number =>
  position ? (position.moment?.event ?? 0) : (play?.event ?? 0);

function caption(state: State): string {
  const { position, play } = state;
  const [event, recorded] = [withCommas(eventOf(state)), withCommas(play?.recorded ?? 0)];
  if (position) return `Event ${event} of ${recorded}: ${nameOf(position.moment?.latest)}`;
  if (play && play.event < play.recorded) return `Replaying event ${event} of ${recorded}`;
  return `${event} ${event === '1' ? 'event' : 'events'}`;
}

function slider(controller: Controller): HTMLElement {
  const range = element('input', { type: 'range', min: 0, 'aria-label': 'Event' });
  let pending = 0;
  const fill = (): void =>
    range.style.setProperty('--filled', `${(100 * range.valueAsNumber) / (+range.max || 1)}%`);
  function update(state: State): void {
    // Moments arrive after the thumb has moved on, and must not pull it back.
    if (pending > 0) return;
    range.max = String(state.play?.recorded ?? 0);
    range.value = String(eventOf(state));
    range.disabled = range.max === '0';
    range.setAttribute('aria-valuetext', caption(state));
    fill();
  }
  range.addEventListener('pointerdown', () => void controller.pause());
  range.addEventListener('input', async () => {
    pending += 1;
    fill();
    await controller.step({ event: range.valueAsNumber });
    pending -= 1;
    update(controller.state);
  });
  controller.subscribe(update);
  return range;
}

/** `onPlay` is called when the reader asks for the game to go on. */
export function eventBar(controller: Controller, onPlay: () => void): HTMLElement {
  /** The event is chosen once the game has come to rest, and earlier moves have arrived. */
  let moves = Promise.resolve();
  const move = (by: number, into = false): void => {
    moves = moves.then(async () => {
      await controller.pause();
      const { position } = controller.state;
      // From inside an event, the next rest is the end of that same event.
      const isInside = position?.detail !== undefined && by > 0;
      await controller.step({ event: eventOf(controller.state) + (isInside ? 0 : by), into });
    });
  };
  const iconOnly = true;
  const pause = button('Pause', () => controller.pause().then(() => play.focus()), {
    icon: 'pause',
  });
  const play = button('Play', () => controller.resume().then(onPlay), { icon: 'play' });
  const previous = button('Previous event', () => move(-1), { icon: 'back', iconOnly });
  const next = button('Next event', () => move(1), { icon: 'forward', iconOnly });
  const into = button('Step into this event', () => move(0, true), { icon: 'into', iconOnly });
  const text = element('span', { class: 'event-caption' });
  const bar = element(
    'div',
    { class: 'event-bar', role: 'group', 'aria-label': 'Events' },
    pause,
    play,
    element('div', { class: 'button-group' }, previous, next, into),
    element('div', { class: 'track' }, slider(controller), text),
  );
  controller.subscribe((state) => {
    const { status, position } = state;
    const [event, recorded] = [eventOf(state), state.play?.recorded ?? 0];
    if (status === 'running') return;
    const canPlay = ['playing', 'needs-event', 'stopped'].includes(status);
    bar.hidden = !canPlay && recorded === 0;
    bar.classList.toggle('travelling', position !== undefined);
    [pause.hidden, play.hidden] = [status !== 'playing', status === 'playing'];
    setEnabled(play, canPlay);
    for (const control of [previous, into]) setEnabled(control, event > 0 && recorded > 0);
    setEnabled(next, event < recorded || position?.detail !== undefined);
    // A screen reader would otherwise read out every tick.
    text.setAttribute('aria-live', position ? 'polite' : 'off');
    setText(text, caption(state));
  });
  return bar;
}
