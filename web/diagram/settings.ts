// How someone has set a picture. Links, drafts, attributes, flags and the API all use these names.
import { unescapeName, escapeName } from '../engine/walk.ts';
import { details, type Detail } from './detail.ts';

/** Boxes are given by their paths. What is absent has its default. */
export interface Settings {
  detail?: Detail | undefined;
  /** Only what these global variables reach is drawn. */
  variables?: string[] | undefined;
  /** Boxes that are drawn in more detail than the rest. */
  open?: string[] | undefined;
  /** Boxes whose contents are hidden. */
  collapse?: string[] | undefined;
  /** What no `more` box may hide. */
  unfold?: string[] | undefined;
  /** While stepping, the frames of calls that are over stay in the picture. */
  keepFrames?: boolean | undefined;
}

export const listSettings = ['variables', 'open', 'collapse', 'unfold'] as const;
export type ListSetting = (typeof listSettings)[number];

/** Spread over a state, it takes the settings out. */
export const noSettings: Record<keyof Settings, undefined> = {
  detail: undefined,
  variables: undefined,
  open: undefined,
  collapse: undefined,
  unfold: undefined,
  keepFrames: undefined,
};

/** The settings among `fields` that differ from a page's defaults, so that links stay short. */
export function settingsIn(fields: Settings): Settings {
  const { detail, keepFrames } = fields;
  const settings: Settings = detail && detail !== 'auto' ? { detail } : {};
  for (const name of listSettings) if (fields[name]?.length) settings[name] = fields[name];
  return keepFrames ? { ...settings, keepFrames } : settings;
}

/** The limits of a snapshot. A brief picture has room for more of the heap than one in full. */
export const budgetFor = (detail: Detail): { maxNodes: number; maxRun: number } =>
  detail === 'full' ? { maxNodes: 300, maxRun: 12 } : { maxNodes: 600, maxRun: 24 };

/** The part that the engine carries out, as options of a snapshot. */
export interface Request {
  roots: string[];
  unfold: string[];
  keepFrames: boolean;
  maxNodes: number;
  maxRun: number;
}

export function requestOf(settings: Settings): Request {
  const { variables = [], unfold = [], keepFrames = false, detail = 'auto' } = settings;
  return { roots: variables, unfold, keepFrames, ...budgetFor(detail) };
}

const itemsIn = (text: string): string[] =>
  [...text.matchAll(/(?:\\.|[^\s,])+/gs)].map(([item]) => item);

/** Names of variables, as attributes and flags give them. */
export const readNames = (text: string): string[] => itemsIn(text).map(unescapeName);
export const writeNames = (names: string[]): string => names.map(escapeName).join(' ');

/** From the text of attributes or flags, in which spaces or commas part the items of a list. */
export function readSettings(
  textOf: (name: ListSetting | 'detail') => string | undefined,
): Settings {
  const word = textOf('detail');
  const detail = details.find((name) => name === word?.toLowerCase());
  if (word !== undefined && !detail)
    throw new RangeError(`There is no detail called ${word}; choose from ${details.join(', ')}.`);
  const settings: Settings = detail ? { detail } : {};
  for (const name of listSettings) {
    const text = textOf(name);
    if (text === undefined) continue;
    settings[name] = name === 'variables' ? readNames(text) : itemsIn(text);
  }
  return settings;
}

/** As attributes, for `readSettings` to read. */
export function writeSettings(fields: Settings): Record<string, string | boolean | undefined> {
  const { detail, variables, open, collapse, unfold, keepFrames } = settingsIn(fields);
  return {
    detail,
    variables: variables && writeNames(variables),
    open: open?.join(' '),
    collapse: collapse?.join(' '),
    unfold: unfold?.join(' '),
    'keep-frames': keepFrames,
  };
}
