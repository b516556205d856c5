// Both link formats; see docs/links.md. A link that has ever opened must open for ever.
import { hashOf } from './hash.ts';
import { readSettings } from '../diagram/settings.ts';
import { isImage } from '../engine/image-files.ts';
import type { SourceFile } from '../engine/types.ts';
import { pack, unpack } from './packing.ts';
import { isRecord, isStateField, readState, type SharedState } from './state.ts';

export type { SharedState };

/** The engine's default limit on a source file. */
export const largestLinkBytes = 4 * 2 ** 20;
const longestSafeLink = 2000;

const problems = {
  damaged:
    'This link is damaged or was cut short, so it cannot be opened. ' +
    'Check that you copied all of it, or ask for it again.',
  newer:
    'This link was made by a newer version of Consbox. ' +
    'Reload the page while online, or open the link on the site where it was made.',
  oversized: `This program is too large for a link: the limit is ${largestLinkBytes / 2 ** 20} MiB.`,
};

/** Its message is for the person who opened, or asked for, the link. */
export class LinkError extends Error {
  constructor(
    readonly problem: keyof typeof problems,
    detail?: string,
  ) {
    super(detail ? `${problems[problem]} ${detail}` : problems[problem]);
  }
}

const utf8 = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

/** Deflate has no checksum, so one changed letter could otherwise give another program. */
const checksum = (fields: object): number => hashOf(JSON.stringify(fields));

/**
 * A copy of a course's library has steps only if it runs as written. A link that holds a step says
 * `builtIn` if its copies did not; without that they did, as in every link from before the field.
 * In those links the files of `#lang sicp` also shared one top level.
 */
function withBuiltIn(state: SharedState): object {
  return state.step === undefined || state.recording?.copiesAsWritten
    ? state
    : { ...state, builtIn: true };
}

function withCopiesAsCounted(state: SharedState, fields: unknown): SharedState {
  return state.step === undefined || (isRecord(fields) && fields.builtIn === true)
    ? state
    : { ...state, recording: { ...state.recording, copiesAsWritten: true } };
}

const count = (length: number): string => length.toLocaleString('en');

/** Empty if there are none. */
function noteOnImages(files: SourceFile[]): string {
  const images = files.filter(isImage).sort((a, b) => b.text.length - a.text.length);
  const total = images.reduce((sum, { text }) => sum + text.length, 0);
  return images[0]
    ? `It holds the program's images, which take ${count(total)} characters; the largest is ` +
        `${images[0].name}. Use smaller images, or send the files themselves.`
    : '';
}

/** `base` is the playground's address; any fragment that it has is replaced. */
export async function encodeLink(state: SharedState, base: string): Promise<string> {
  const known = readState(state);
  if (!known) throw new RangeError('a link needs at least one file, and distinct file names');
  const fields = withBuiltIn(known);
  const json = utf8(JSON.stringify({ ...fields, check: checksum(fields) }));
  if (json.length > largestLinkBytes) throw new LinkError('oversized', noteOnImages(state.files));
  return `${base.replace(/#.*/s, '')}#v1=${await pack(json)}`;
}

export function lengthWarning(link: string, files: SourceFile[] = []): string | undefined {
  if (link.length <= longestSafeLink) return undefined;
  return (
    `This link is long: ${count(link.length)} characters. ` +
    `Some mail and chat programs cut links after ${count(longestSafeLink)}. ${noteOnImages(files)}`
  ).trimEnd();
}

async function readPacked(payload: string, { needsCheck = false } = {}): Promise<unknown> {
  const bytes = await unpack(payload, largestLinkBytes);
  if (!bytes) throw new LinkError('oversized');
  const json: unknown = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  if (!isRecord(json)) return undefined;
  const { check, ...fields } = json;
  // Other tools may leave the checksum out, but a stray field may be its damaged name.
  const isWhole =
    check === undefined
      ? !needsCheck && Object.keys(fields).every((name) => isStateField(name) || name === 'builtIn')
      : check === checksum(fields);
  return isWhole ? fields : undefined;
}

/** Older links may end in these, which Markdown and chat programs cut off. */
const lostEndings = ['_', '-', '__', '-_', '_-', '--'];

async function decodePacked(payload: string): Promise<unknown> {
  for (const ending of ['', ...lostEndings]) {
    try {
      const fields = await readPacked(payload + ending, { needsCheck: ending !== '' });
      if (fields) return fields;
    } catch (error) {
      if (error instanceof LinkError) throw error;
    }
  }
  return undefined;
}

function decodeWritten(parameters: Map<string, string>): unknown {
  const get = (name: string): string | undefined => {
    try {
      return decodeURIComponent(parameters.get(name) ?? '') || undefined;
    } catch {
      throw new LinkError('damaged', 'If you wrote it by hand, write each % as %25.');
    }
  };
  const step = get('step');
  const text = get('code') ?? '';
  if (utf8(text).length > largestLinkBytes) throw new LinkError('oversized');
  return {
    files: [{ name: 'main', text }],
    language: get('lang'),
    view: get('view'),
    step: step && Number(step),
    ...readSettings((name) => (name === 'detail' ? undefined : get(name))),
    detail: get('detail'),
  };
}

/** Not URLSearchParams: in a program + is no space, and the & of `&rest` starts no parameter. */
function parametersOf(fragment: string): Map<string, string> {
  const parts = fragment.split(/&(?=\w+=)/).map((part) => /^(\w+)=(.*)$/s.exec(part));
  return new Map(parts.map((part) => [part?.[1] ?? '', part?.[2] ?? '']));
}

/** Takes an address or its fragment with the #. Undefined if it holds no program. */
export async function decodeLink(link: string): Promise<SharedState | undefined> {
  const fragment = /#(.*)/s.exec(link)?.[1] ?? '';
  // Some mail programs percent-encode the = too.
  const [, version, payload = ''] = /^v(\d+)(?:$|=|%3D)([^&]*)/i.exec(fragment) ?? [];
  const parameters = parametersOf(fragment);
  if (version === undefined && !parameters.has('code')) return undefined;
  if (Number(version) > 1) throw new LinkError('newer');
  const fields = version === undefined ? decodeWritten(parameters) : await decodePacked(payload);
  const state = readState(fields);
  if (!state) throw new LinkError('damaged');
  return withCopiesAsCounted(state, fields);
}
