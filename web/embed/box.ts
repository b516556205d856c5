// What the small loader and the large rest of the embed know of each other.
import type { ExerciseHandle } from '../exercise/page/host.ts';
import type { Markup } from './markup.ts';

export interface Box extends HTMLElement {
  readonly markup: Markup;
  /** Set by a frame, which can ask its parent for room. */
  onWantedHeight?: (height: number) => void;
  /** Set by a frame. It is called once, if the example is an exercise and has started. */
  onExercise?: (exercise: ExerciseHandle) => void;
}

/** All the examples of the page that `box` is on, in order. */
export const boxesBeside = (box: Box): Box[] => [
  ...(box.getRootNode() as ParentNode).querySelectorAll<Box>('cons-box'),
];

export type Theme = 'light' | 'dark';

export interface Mounting {
  box: Box;
  root: ShadowRoot;
  /** Where the example goes, inside `root`. */
  frame: HTMLElement;
  /** The playground's address. */
  playground: string;
  /** Given the code whenever it changes, for printing. */
  onCode(code: string): void;
}

export interface MountedExample {
  setTheme(theme: Theme): void;
  focus(): void;
  dispose(): void;
}

/** If it rejects, the message is for the reader. */
export type Mount = (mounting: Mounting) => Promise<MountedExample>;
