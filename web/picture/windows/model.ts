// A window, as racket/gui describes it. The library has done all the layout: each part comes with
// its place inside its parent.
import type { Colour, Picture } from '../model.ts';

/** One with no size is not drawn, and its text is only a name. */
export type Label = [
  kind: 'label',
  text: string,
  picture: Picture | false,
  sideOfPicture: 'left' | 'right' | 'top' | 'bottom',
  width: number,
  height: number,
  isAbove: boolean,
  size: number,
  family: 'sans' | 'serif' | 'mono',
  isBold: boolean,
  isItalic: boolean,
];

/** The fields that follow the kind, for each kind of content. */
interface Fields {
  panel: [hasBorder: boolean, scrolls: boolean, parts: Part[]];
  'group-box': [parts: Part[]];
  tabs: [names: string[], selection: number, parts: Part[]];
  canvas: [picture: Picture, background: Colour, hasBorder: boolean];
  message: [colour: Colour];
  button: [isDefault: boolean];
  'check-box': [isChecked: boolean];
  slider: [value: number, low: number, high: number, isVertical: boolean, isPlain: boolean];
  gauge: [value: number, range: number, isVertical: boolean];
  'text-field': [
    text: string,
    style: 'single' | 'multiple' | 'password',
    background: number,
    suggestions: string[],
  ];
  'radio-box': [items: string[], selection: number, isHorizontal: boolean, disabled: number[]];
  choice: [items: string[], selections: number[]];
  'list-box': [items: string[], selections: number[], takesSeveral: boolean, firstVisible: number];
}

export type Kind = keyof Fields;
export type Content<K extends Kind = Kind> = { [Each in K]: [Each, ...Fields[Each]] }[K];

export type Part = [
  kind: 'part',
  id: number,
  x: number,
  y: number,
  width: number,
  height: number,
  isEnabled: boolean,
  cursor: string | false,
  label: Label | false,
  /** How many of the reader's edits the program has seen. */
  edits: number,
  content: Content,
];

export type Menu = [kind: 'menu', id: number, label: string, isEnabled: boolean, items: Item[]];

export type Item =
  | Menu
  | [kind: 'separator']
  | [
      kind: 'item',
      id: number,
      label: string,
      isEnabled: boolean,
      checked: boolean | 'plain',
      shortcut: string,
      help: string,
    ];

export type Popup = [kind: 'popup', title: string, x: number, y: number, items: Item[]];

export type Window = [
  kind: 'window',
  title: string,
  body: Part,
  /** Racket's styles, and `modal`, `blocked`, `watches-mouse` and `watches-keys`. */
  flags: string[],
  focusedId: number,
  /** It goes up each time that the program moves the focus. */
  focusCount: number,
  menus: Item[] | false,
  status: string | false,
  popup: Popup | false,
  /** These two lie over the top and the bottom of the body. */
  menuBarHeight: number,
  statusHeight: number,
];

/** A part that is newer than its window's layout has no content yet. */
export function partsIn(content: Content): Part[] {
  const isContainer = content[0] === 'panel' || content[0] === 'group-box' || content[0] === 'tabs';
  return isContainer ? (content.at(-1) as Part[]).filter(([kind]) => kind === 'part') : [];
}

/** Between a label and its field. The library leaves the same room. */
export const labelGap = 6;
