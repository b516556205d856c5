// How tall a fitted example would have to be for nothing in it to scroll or shrink.
import { legibleScaleOf } from '../diagram/detail.ts';
import { frameOf } from '../diagram/figure.ts';
import { layOut } from '../diagram/index.ts';
import { Paths } from '../diagram/paths.ts';
import type { Controller, State } from '../widgets/index.ts';

/** In ems, as example.css has them. */
const limits = { output: 20, leastPicture: 24, sideStage: 16 };
/** A picture that would be taller than this, in pixels, leaves out detail instead. */
const tallestPicture = 640;
const settlingMs = 100;

/** A layout is too slow to repeat at each key. */
const known = new WeakMap<object, { width: number; height: number }>();

function stageHeight({ picture, settings }: State, width: number): number {
  if (!picture || width === 0) return 0;
  const earlier = known.get(picture);
  if (earlier?.width === width) return earlier.height;
  const size = { width, height: tallestPicture };
  const { figure } = layOut(picture.snapshot, {
    ...new Paths(picture.snapshot).choicesOf(settings),
    detail: settings.detail ?? 'auto',
    view: picture.view,
    size,
  });
  const frame = frameOf(figure);
  const scale = Math.max(Math.min(width / frame.width, 1), legibleScaleOf(figure));
  const height = Math.min(frame.height * scale, tallestPicture);
  known.set(picture, { width, height });
  return height;
}

function wantedHeight(example: HTMLElement, state: State): number {
  const part = (selector: string): Element | null => example.querySelector(selector);
  const heightOf = (selector: string): number =>
    part(selector)?.getBoundingClientRect().height ?? 0;
  const em = parseFloat(getComputedStyle(example).fontSize);
  // The editor stretches its text to fill it, but the last line ends where the text does.
  const code = part('.code .cm-content');
  const top = code?.getBoundingClientRect().top ?? 0;
  const bottom = code?.lastElementChild?.getBoundingClientRect().bottom ?? 0;
  const output = Math.min(part('.output')?.scrollHeight ?? 0, limits.output * em);
  const panel = heightOf('.exercise > :first-child') + (part('.exercise-body')?.scrollHeight ?? 0);
  const program = (code ? bottom - top + em : 0) + output + heightOf('.prompts') + panel;
  const own = '.picture > .diagram-panel .viewer-stage';
  const side = '.exercise-side .viewer-stage';
  const stages =
    stageHeight(state, part(own)?.clientWidth ?? 0) + (part(side) ? limits.sideStage * em : 0);
  // An exercise's diagram and the ordinary one share their room equally.
  const stage = part('.target') ? 2 * Math.max(stages - limits.sideStage * em, stages / 2) : stages;
  const picture = stage && stage + heightOf('.picture') - heightOf(own) - heightOf(side);
  const bars = heightOf('.offer') + heightOf('.controls') + heightOf('.footer') + em / 2;
  if (getComputedStyle(example).display === 'grid') return bars + Math.max(program, picture);
  const leastPicture = picture && Math.min(bars + program, limits.leastPicture * em);
  return bars + program + Math.max(picture, leastPicture);
}

/**
 * Reports the height whenever the content or the width changes. The height that the example is
 * given is no reason to report, so an answer starts no loop.
 */
export function reportWantedHeight(
  example: HTMLElement,
  controller: Controller,
  report: (height: number) => void,
  signal: AbortSignal,
): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let [width, reported] = [0, 0];
  const measure = (): void => {
    timer = undefined;
    const { state } = controller;
    // A game's diagram changes all the time, and the page must not move with it.
    const isMoving = state.status === 'playing' && (state.play?.event ?? 0) > 20;
    if (state.status === 'running' || isMoving || example.clientWidth === 0) return;
    // While the reader steps it only grows, so that the page stays still.
    const height = Math.max(Math.ceil(wantedHeight(example, state)), state.position ? reported : 0);
    if (height !== reported) report((reported = height));
  };
  const schedule = (): void => void (timer ??= setTimeout(measure, settlingMs));
  const observer = new ResizeObserver(() => {
    if (example.clientWidth !== width) schedule();
    width = example.clientWidth;
  });
  observer.observe(example);
  controller.subscribe(schedule);
  // The reader may have edited the code, or opened a drawer.
  for (const type of ['click', 'keyup', 'input']) example.addEventListener(type, schedule);
  const marking = new MutationObserver(schedule);
  for (const panel of example.querySelectorAll('.exercise-panel'))
    marking.observe(panel, { childList: true, subtree: true });
  signal.addEventListener('abort', () => {
    marking.disconnect();
    observer.disconnect();
    clearTimeout(timer);
  });
}
