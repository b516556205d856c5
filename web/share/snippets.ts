// The HTML that Share offers to copy; see docs/embedding.md.
import { filesToRun, type SharedState } from './state.ts';

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

type Attributes = Record<string, string | number | boolean | undefined>;

function openTag(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined || value === false) return '';
    if (value === true) return ` ${key}`;
    return ` ${key}="${escapeText(String(value)).replaceAll('"', '&quot;').replaceAll('\n', '&#10;')}"`;
  });
  return `<${name}${written.join('')}>`;
}

/** `base` is the playground's address. REPL entries become the end of the program. */
export function embedSnippet(state: SharedState, base: string): string {
  const { files, recording = {} } = state;
  const run = [...(state.setup ?? []), ...filesToRun(state)];
  // Earlier files become set-up code, which has no steps, so the number would mean another step.
  const step = filesToRun(state).length > 1 ? undefined : state.step;
  const input = recording.input?.join('') || undefined;
  const textOf = (name?: string): string => files.find((file) => file.name === name)?.text ?? '';
  const block = (text: string, attributes: Attributes = {}): string =>
    `${openTag('pre', attributes)}\n${escapeText(text.trimEnd())}\n</pre>`;
  return [
    `${openTag('script', { src: new URL('embed.js', base).href })}</script>`,
    openTag('cons-box', {
      lang: state.language,
      view: state.view === 'objects' ? undefined : state.view,
      'below-the-line': state.belowTheLine,
      representation: state.representation,
      step,
      'steps-below-the-line': step !== undefined && state.stepsBelowTheLine,
      input,
      // A step or an answer makes sense only with the same random numbers.
      seed: step !== undefined || input ? recording.seed : undefined,
    }),
    ...files
      .filter(({ name }) => !run.includes(name))
      .map(({ name, text }) => block(text, { hidden: true, 'data-file': name })),
    ...run.slice(0, -1).map((name) => block(textOf(name), { hidden: true, 'data-setup': true })),
    block([textOf(run.at(-1)).trimEnd(), ...(recording.entries ?? [])].join('\n')),
    '</cons-box>',
  ].join('\n');
}

/** `link` is a share link. */
export function iframeSnippet(link: string): string {
  const src = new URL(`embed.html${new URL(link).hash}`, link).href;
  return `${openTag('iframe', { src, title: 'Consbox example', width: '100%', height: 560, loading: 'lazy' })}</iframe>`;
}
