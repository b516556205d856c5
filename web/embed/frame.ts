// The script of embed.html, which shows the link in its fragment as one example.
import './frame.css';
import type { Box } from './box.ts';
import { keepInCourse, tellParent } from './splice.ts';

/** The link says the rest. Course systems add parameters of their own, such as `lang`. */
const choices = [
  'readonly',
  'diagram-only',
  'autorun',
  'theme',
  'repl',
  'show-setup',
  'name',
  'keep-edits',
];

function warnOfSavedWork(): void {
  const warning = document.createElement('p');
  const dismiss = document.createElement('button');
  warning.className = 'warning';
  warning.setAttribute('role', 'alert');
  dismiss.textContent = 'Dismiss';
  dismiss.addEventListener('click', () => warning.remove());
  warning.append('The work that your course saved for this exercise could not be read. ', dismiss);
  document.querySelector('main')?.append(warning);
}

function makeBox(): Box {
  const box = document.createElement('cons-box') as Box;
  // All frames share this page's address, so each needs a name for its saved edits.
  box.setAttribute('name', location.hash);
  for (const [name, value] of new URLSearchParams(location.search))
    if (choices.includes(name)) box.setAttribute(name, value);
  box.setAttribute('link', location.href);
  box.onWantedHeight = (height): void =>
    void tellParent('lti.frameResize', { height, width: innerWidth });
  box.onExercise = (exercise): void => void keepInCourse(exercise, warnOfSavedWork);
  return box;
}

const excuse = document.querySelector('#excuse');
if (customElements.get('cons-box')) excuse?.replaceWith(makeBox());
else
  excuse?.replaceChildren(
    'This example cannot run: embed.js did not load, or this browser is too old.',
  );
addEventListener('hashchange', () => location.reload());
