// The markup that Share offers to copy; see docs/embedding.md. It may be pasted into HTML, or into
// Markdown that Vue or Liquid also reads, and must give the same program in all of them.
import { writeNames, writeSettings } from '../diagram/settings.ts';
import { filesToRun, type SharedState } from './state.ts';

const characterReference = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Vue and Liquid take a brace for the start of a template, wherever it is. */
const escapeText = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('{', characterReference);

type Attributes = Record<string, string | number | boolean | undefined>;

const isSet = (value: Attributes[string]): boolean => value !== undefined && value !== false;

function openTag(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (!isSet(value)) return '';
    if (value === true) return ` ${key}`;
    return ` ${key}="${escapeText(String(value)).replace(/["\r\n]/g, characterReference)}"`;
  });
  return `<${name}${written.join('')}>`;
}

const tidy = (text: string): string => text.replace(/\r\n?/g, '\n').trimEnd();

/** An example removes indentation that all its lines share, which could change a string. */
const isIndented = (text: string): boolean => text !== '' && !/^\S/m.test(text);

/** Python's Markdown acts on these even in HTML: a tab, a space that ends a line, and a fence. */
const touchyCharacters = /\t| $|[`~](?=[`~]{2})/gm;

/** A blank line would end the HTML block in Markdown, so it is joined to the line before. */
function pre(text: string, attributes: Attributes = {}): string {
  const tag = openTag('pre', { ...attributes, 'data-verbatim': isIndented(text) });
  const escaped = escapeText(text).replace(touchyCharacters, characterReference);
  return `${tag}\n${escaped}\n</pre>`.replace(/\n(?=[^\S\n]*\n)/g, characterReference);
}

interface Example {
  attributes: Attributes;
  /** The markup of its set-up code and other files. */
  hidden: string[];
  code: string;
}

/** The REPL goes on after an error, but a program that held these entries would end there. */
export function withoutEntries(state: SharedState, failed: number[]): SharedState {
  if (failed.length === 0) return state;
  const entries = state.recording?.entries?.filter((_, i) => !failed.includes(i));
  // They had steps, so the number may now mean another step.
  return { ...state, step: undefined, recording: { ...state.recording, entries } };
}

/** REPL entries become the end of the program. */
function exampleOf(state: SharedState): Example {
  const { files, recording = {}, exercise = {} } = state;
  const { checks, solution, questions: predict, target, reveal } = exercise;
  const run = [...(state.setup ?? []), ...filesToRun(state)];
  // Earlier files become set-up code, which has no steps, so the number would mean another step.
  // Nor does an example hold the events of a game.
  const step = filesToRun(state).length > 1 || recording.events?.length ? undefined : state.step;
  const input = recording.input?.join('') || undefined;
  const textOf = (name?: string): string =>
    tidy(files.find((file) => file.name === name)?.text ?? '');
  return {
    attributes: {
      lang: state.language,
      view: state.view === 'objects' ? undefined : state.view,
      'below-the-line': state.belowTheLine,
      representation: state.representation,
      ...writeSettings(state),
      step,
      'steps-below-the-line': step !== undefined && state.stepsBelowTheLine,
      // It matters only to a program that can load another file.
      'built-in': step !== undefined && files.length > 1 && !recording.copiesAsWritten,
      input,
      seed: recording.seed,
      // The sender's picture has what every file defined.
      'show-setup': run.length > 1,
      target: target && writeNames(target),
      reveal: reveal === false ? 'false' : reveal,
    },
    hidden: [
      ...files
        .filter(({ name }) => !run.includes(name))
        .map(({ name }) => pre(textOf(name), { hidden: true, 'data-file': name })),
      ...run.slice(0, -1).map((name) => pre(textOf(name), { hidden: true, 'data-setup': true })),
      ...Object.entries({ checks, solution, predict }).flatMap(([part, text]) =>
        text === undefined ? [] : pre(tidy(text), { hidden: true, [`data-${part}`]: true }),
      ),
    ],
    code: [textOf(run.at(-1)), ...(recording.entries ?? []).map(tidy)].join('\n'),
  };
}

const scriptTag = (base: string, attributes: Attributes = {}): string =>
  `${openTag('script', { src: new URL('embed.js', base).href, ...attributes })}</script>`;

/** `base` is the playground's address. Every Markdown leaves what is in a <div> alone. */
export function embedSnippet(state: SharedState, base: string): string {
  const { attributes, hidden, code } = exampleOf(state);
  const start = `<div>${openTag('cons-box', attributes)}`;
  return [scriptTag(base), start, ...hidden, pre(code), '</cons-box></div>'].join('\n');
}

/** Nothing can be escaped inside a fence, so Liquid is told in comments to leave it alone. */
function fence(code: string, language: string): string[] {
  const longestRun = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const ticks = '`'.repeat(longestRun + 1);
  const block = `${ticks}${language}\n${code}\n${ticks}`;
  return /\{[{%]/.test(code) ? ['<!-- {% raw %} -->', block, '<!-- {% endraw %} -->'] : [block];
}

/** The same example as a fenced block. What its language's name cannot say goes on a <div>. */
export function markdownSnippet(state: SharedState, base: string): string {
  const { attributes, hidden, code } = exampleOf(state);
  // No fence can hold this, since it would end Liquid's raw block.
  if (/\{%-?\s*endraw/.test(code)) return embedSnippet(state, base);
  const { language = 'scheme' } = state;
  // A fence marked `scheme` may be in any dialect.
  const lang = state.language === 'scheme' && 'scheme';
  const data = Object.entries({ ...attributes, lang, verbatim: isIndented(code) })
    .filter(([, value]) => isSet(value))
    .map(([name, value]) => [`data-${name}`, value]);
  const wrapper = openTag('div', { class: 'consbox', markdown: 1, ...Object.fromEntries(data) });
  const block = fence(code, language);
  return [
    scriptTag(base, { 'data-upgrade': true }),
    ...hidden,
    ...(data.length > 0 ? [wrapper, ...block, '</div>'] : block),
  ].join('\n\n');
}

/** `link` is a share link. */
export function iframeSnippet(link: string): string {
  const src = new URL(`embed.html${new URL(link).hash}`, link).href;
  return `${openTag('iframe', { src, title: 'Consbox example', width: '100%', height: 560, loading: 'lazy' })}</iframe>`;
}
