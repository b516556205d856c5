import { withCommas } from '../diagram/text.ts';
import type { Move } from '../engine/session.ts';
import type { Controller } from './controller.ts';
import { button, element, setEnabled, setText } from './dom.ts';
import type { IconName } from './icons.ts';
import type { Position, State } from './state.ts';

type Breakpoints = () => { file: string; line: number }[];

interface StepCommand {
  label: string;
  icon: IconName;
  /** Shown beside the icon where there is room. */
  caption?: string;
  /** As it is shown, and as `keyOf` gives it. */
  key: string;
  move: Move | 'breakpoint';
  backwards?: true;
}

export const stepCommands: StepCommand[] = [
  { label: 'Go to the start', icon: 'start', key: 'Alt+Shift+,', move: { to: 0 }, backwards: true },
  { label: 'Step back', icon: 'back', key: 'Alt+,', move: { by: 'back' }, backwards: true },
  { label: 'Step forward', icon: 'forward', key: 'Alt+.', move: { by: 'forward' } },
  { label: 'Go to the end', icon: 'end', key: 'Alt+Shift+.', move: { to: 'end' } },
  { label: 'Step over', caption: 'Over', icon: 'over', key: 'Alt+O', move: { by: 'over' } },
  { label: 'Step out', caption: 'Out', icon: 'out', key: 'Alt+U', move: { by: 'out' } },
  { label: 'Next send', caption: 'Send', icon: 'send', key: 'Alt+M', move: { by: 'send' } },
  {
    label: 'Next breakpoint',
    caption: 'Breakpoint',
    icon: 'breakpoint',
    key: 'Alt+B',
    move: 'breakpoint',
  },
];

/** By the key's place, since Alt changes the character on a Mac. */
function keyOf({ code, altKey, shiftKey, ctrlKey, metaKey }: KeyboardEvent): string | undefined {
  if (!altKey || ctrlKey || metaKey) return undefined;
  return `Alt+${shiftKey ? 'Shift+' : ''}${{ Comma: ',', Period: '.' }[code] ?? code.replace('Key', '')}`;
}

function sentence({ step, detail, ending, moment }: Position): string {
  if (detail) return detail.sentence;
  if (moment?.isBetweenEvents) return 'The program is waiting for the next event.';
  if (ending?.status === 'failed') return `The program ends with an error: ${ending.error.message}`;
  if (ending?.status === 'needs-input') return 'The program is waiting for input.';
  if (ending) return 'The program has finished.';
  return step === 0 ? 'The program is about to start.' : 'The program is inside the library.';
}

function count({ position, length, status }: State): string {
  if (!length)
    return ['playing', 'needs-event'].includes(status) ? 'Latest step' : 'End of the run';
  const steps = length.last - (length.complete ? 1 : 0);
  const total = `${withCommas(steps)}${length.complete ? '' : '+'}`;
  if (position && !position.ending) return `Step ${withCommas(position.step)} of ${total}`;
  return `${total} ${total === '1' ? 'step' : 'steps'}`;
}

function slider(controller: Controller): HTMLElement {
  // Until the run has been measured, the slider stands for a fraction of it.
  const unmeasured = 1000;
  const range = element('input', { type: 'range', min: 0, 'aria-label': 'Step' });
  let pending = 0;
  range.addEventListener('input', async () => {
    const fraction = range.valueAsNumber / Number(range.max);
    pending += 1;
    fill();
    await controller.measure();
    await controller.step({ to: Math.round(fraction * (controller.state.length?.last ?? 0)) });
    pending -= 1;
    update(controller.state);
  });
  function fill(): void {
    range.style.setProperty('--filled', `${(100 * range.valueAsNumber) / Number(range.max)}%`);
  }
  function update(state: State): void {
    // Steps arrive after the thumb has moved on, and must not pull it back.
    if (pending > 0) return;
    range.max = String(state.length?.last ?? unmeasured);
    range.value = String(state.position?.step ?? range.max);
    fill();
    range.setAttribute('aria-valuetext', count(state));
  }
  controller.subscribe(update);
  return range;
}

export interface StepControlOptions {
  /** Keys pressed anywhere inside this step the program. */
  keysFrom: HTMLElement | Document | ShadowRoot;
  /** Without it there is no button for breakpoints. */
  breakpoints?: Breakpoints;
}

/** The stepping buttons and their keys, the slider, and the sentence on what happened. */
export function stepControls(controller: Controller, options: StepControlOptions): HTMLElement {
  const { keysFrom, breakpoints } = options;
  const commands = stepCommands
    .filter(({ move }) => move !== 'breakpoint' || breakpoints)
    .map((command) => {
      const { label, caption, icon, key, move } = command;
      const step = (): Promise<void> =>
        controller.step(
          move === 'breakpoint' ? { by: move, breakpoints: breakpoints?.() ?? [] } : move,
        );
      const control = button(label, step, { icon, iconOnly: true, title: `${label} (${key})` });
      control.setAttribute('aria-keyshortcuts', key);
      if (caption) control.append(element('span', { class: 'caption' }, caption));
      return { ...command, control };
    });
  const controls = commands.map(({ control }) => control);
  const leave = button('Leave stepping', leaveStepping, { icon: 'close', iconOnly: true });
  const restart = button('Restart', () => controller.restartStepping(), { class: 'small' });
  const counter = element('span', { class: 'step-count' });
  const story = element('p', { class: 'sentence', role: 'status' });
  const bar = element(
    'div',
    { class: 'stepper', role: 'group', 'aria-label': 'Stepping' },
    element('div', { class: 'narration' }, story, restart, leave),
    element(
      'div',
      { class: 'transport' },
      element('div', { class: 'button-group' }, ...controls.slice(0, 4)),
      element('div', { class: 'button-group' }, ...controls.slice(4)),
      element('div', { class: 'track' }, slider(controller), counter),
    ),
  );

  function leaveStepping(): void {
    if (leave.matches(':focus')) controls[2]?.focus();
    void controller.leaveStepping();
  }

  for (const reach of ['pointerenter', 'focusin'])
    bar.addEventListener(reach, () => void controller.measure());
  bar.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') leaveStepping();
    const control = { ArrowLeft: controls[1], ArrowRight: controls[2] }[event.key];
    if (event.target instanceof HTMLButtonElement && !event.altKey) control?.click();
  });
  const onKey = (event: Event): void => {
    const command = commands.find(({ key }) => key === keyOf(event as KeyboardEvent));
    if (!command || bar.closest('[inert]')) return;
    event.preventDefault();
    command.control.click();
  };
  keysFrom.addEventListener('keydown', onKey, { capture: true });

  controller.subscribe((state) => {
    const { position, display, length } = state;
    for (const { control, backwards } of commands)
      setEnabled(control, backwards ? position?.step !== 0 : !position?.ending);
    if (position) bar.dataset.step = String(position.step);
    else delete bar.dataset.step;
    leave.hidden = !position;
    restart.hidden = !position || position.belowTheLine === display.belowTheLine;
    setText(restart, `Restart ${display.belowTheLine ? 'below' : 'above'} the line`);
    setText(counter, count(state));
    // Room for the longest count, so that the slider keeps its length under the pointer.
    counter.style.minWidth = `${7.5 + 2 * withCommas(length?.last ?? 10).length}ch`;
    setText(story, position ? sentence(position) : 'Step through the program to see how it ran.');
  });
  return bar;
}
