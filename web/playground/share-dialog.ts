import type { Project } from '../engine/types.ts';
import { encodeLink, lengthWarning, type SharedState } from '../share/link.ts';
import { embedSnippet, iframeSnippet, markdownSnippet, withoutEntries } from '../share/snippets.ts';
import { placeInRun } from '../widgets/state.ts';
import { button, element, settingsToShare, type State } from '../widgets/index.ts';
import { showDialog } from './overlays.ts';

/** All that a link needs to show what is on screen. Defaults are left out, to keep it short. */
export function sharedState(project: Project, state: State): SharedState {
  const { language, display, position, recording } = state;
  const recorded = Object.entries(recording).filter(
    ([, part]) => !Array.isArray(part) || part.length,
  );
  return {
    ...project,
    language: project.language ?? language,
    ...(display.view !== 'objects' && { view: display.view }),
    ...(display.belowTheLine && { belowTheLine: true, representation: display.representation }),
    ...placeInRun(position),
    ...(position?.belowTheLine && { stepsBelowTheLine: true }),
    ...settingsToShare(state),
    recording: Object.fromEntries(recorded),
  };
}

const aboutExercises =
  'It holds the exercise with the present code. Nothing is uploaded. A determined student can read the hidden parts, so take marks that count from consbox check.';

function copyable(label: string, text: string, rows: number, outcome: HTMLElement): HTMLElement {
  const isLink = label === 'Link';
  const field =
    rows === 1
      ? element('input', { readonly: true, value: text, autofocus: isLink })
      : element('textarea', { readonly: true, rows, wrap: 'off', 'aria-label': label }, text);
  field.addEventListener('focus', () => field.setSelectionRange(0, text.length, 'backward'));
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      outcome.textContent = `${label} copied.`;
    } catch {
      field.focus();
      outcome.textContent = 'The browser would not copy it. It is selected, for you to copy.';
    }
  };
  const control = button('Copy', copy, { class: isLink ? 'primary' : 'outlined' });
  control.setAttribute('aria-label', `Copy ${label.toLowerCase()}`);
  const labelled = element('label', { class: 'field' }, label, field);
  return element('div', { class: 'field-row' }, labelled, control);
}

/** Throws a LinkError if the program is too large for a link. */
export async function showShare(state: SharedState, failedEntries: number[]): Promise<void> {
  // Without the query, where a course system may have put the sender's token.
  const playground = location.origin + location.pathname;
  const link = await encodeLink(state, playground);
  const warning = lengthWarning(link, state.files);
  const example = withoutEntries(state, failedEntries);
  const outcome = element('p', { class: 'outcome', role: 'status' });
  const about = (text: string): HTMLElement => element('p', { class: 'about' }, text);
  showDialog('Share', '', () => [
    copyable('Link', link, 1, outcome),
    warning !== undefined && element('p', { class: 'caution', role: 'alert' }, warning),
    about(
      state.exercise
        ? aboutExercises
        : 'It holds the files, the picture as you have set it, the step and what you typed. Nothing is uploaded.',
    ),
    copyable('Embed code', embedSnippet(example, playground), 4, outcome),
    about(
      'A live, editable example for notes in HTML or Markdown. Leave out the first line if your site already loads embed.js.',
    ),
    state.recording?.entries !== undefined &&
      about(
        `Your REPL entries become its last lines${failedEntries.length > 0 ? ', except for those that failed' : ''}.`,
      ),
    copyable('Markdown', markdownSnippet(example, playground), 4, outcome),
    about('The same as a fenced block, which stays easy to read and change in your source.'),
    copyable('Iframe code', iframeSnippet(link), 1, outcome),
    about('For sites that do not allow scripts.'),
    outcome,
  ]);
}
