// The one picture model. Libraries build it as Scheme vectors, and the engine writes those as a
// table (screen.hpp). A shape may be shared by many others, or even lie inside itself.
// Lengths are in pixels, and y grows downwards.

/** 0xRRGGBBAA, or false for none. */
export type Colour = number | false;

export type Pen = [
  kind: 'pen',
  colour: Colour,
  /** 0 is a hairline. */
  width: number,
  dash: 'solid' | 'dot' | 'long-dash' | 'short-dash' | 'dot-dash',
  cap: 'round' | 'butt' | 'projecting',
  join: 'round' | 'bevel' | 'miter',
];

type Paint = [fill: Colour, pen: Pen | false];
type At = [x: number, y: number];
type Extent = [width: number, height: number];

export type Outline =
  | [kind: 'rectangle', ...At, ...Extent, cornerRadius: number, ...Paint]
  /** From its centre. */
  | [kind: 'ellipse', ...At, radiusX: number, radiusY: number, ...Paint]
  /** The commands are SVG's M, L, C and Z. */
  | [kind: 'path', commands: (string | number)[], ...Paint, isWinding: boolean];

/** From its top left, and stretched to its width. The baseline is `baseline` sizes down. */
export type Text = [
  kind: 'text',
  text: string,
  ...At,
  width: number,
  size: number,
  family: 'sans' | 'serif' | 'mono',
  isBold: boolean,
  isItalic: boolean,
  isUnderlined: boolean,
  fill: Colour,
];

export const baseline = 0.95;

export type Bitmap = [kind: 'bitmap', file: string, ...Extent];

/** As SVG's `matrix()`. */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export type Shape =
  | Outline
  | Text
  | Bitmap
  | Picture
  | [kind: 'group', frontFirst: Shape[]]
  /** A matrix, and what it moves. */
  | ['transform', number, number, number, number, number, number, Shape]
  | [kind: 'clip', outline: Outline, shape: Shape]
  /** The shape shows where the mask is opaque, or, unless `isByAlpha`, where it is dark. */
  | [kind: 'masked', width: number, height: number, shape: Shape, mask: Shape, isByAlpha: boolean]
  | [kind: 'fade', opacity: number, shape: Shape];

export type Picture = [kind: 'picture', width: number, height: number, shape: Shape];

/** `takes` is true for all input, or lists `keys` and `mouse`. */
export type Canvas = [kind: 'canvas', title: string, picture: Picture, takes: boolean | string[]];

export type Surface = [
  kind: 'surface',
  id: number,
  content: Canvas | [kind: 'window', ...unknown[]],
  takesInput: boolean,
  isOpen: boolean,
];

/** The canvas of a world that is still running. */
export const worldAmong = (surfaces: Surface[]): Surface | undefined =>
  surfaces.find(([, , [kind], takesInput]) => kind === 'canvas' && takesInput);

/** As the engine writes it: `{ n: 3 }` stands for the fourth of the nodes. */
export interface Scene {
  root: unknown;
  nodes: unknown[][];
  isCutShort?: boolean;
}

/** The `data:` address of one of the program's image files. */
export type Bitmaps = (file: string) => string | undefined;

/** Its message is for the reader. */
export class TooIntricate extends Error {
  constructor() {
    super('This picture has too many shapes to draw.');
  }
}

/** Puts each node in the place of the references to it, and gives the root. */
export function readScene<Root extends Picture | Surface[]>(scene: string | Scene): Root {
  const { root, nodes, isCutShort } =
    typeof scene === 'string' ? (JSON.parse(scene) as Scene) : structuredClone(scene);
  if (isCutShort) throw new TooIntricate();
  const resolve = (item: unknown): unknown => {
    if (typeof item !== 'object') return item;
    return Array.isArray(item) ? item.map(resolve) : nodes[(item as { n: number }).n];
  };
  for (const node of nodes) node.forEach((field, i) => (node[i] = resolve(field)));
  return resolve(root) as Root;
}
