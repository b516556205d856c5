import { element, stepCommands } from '../widgets/index.ts';
import { showDialog } from './overlays.ts';

const command = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

const keys: Record<string, [action: string, key: string][]> = {
  Program: [
    ['Run', `${command}+Enter`],
    ['Stop', `${command}+.`],
    ['Evaluate the form at the cursor', `${command}+Shift+Enter`],
    ['Complete a name', 'Ctrl+Space'],
    ['Re-indent', `${command}+I`],
    ['Comment or uncomment', `${command}+/`],
    ['Find and replace', `${command}+F`],
    ['Open files', `${command}+O`],
    ['Save the file', `${command}+S`],
  ],
  Stepping: [
    ...stepCommands.map(({ label, key }): [string, string] => [label, key]),
    ['Set or clear a breakpoint', 'F9'],
  ],
  REPL: [
    ['Evaluate a whole entry', 'Enter'],
    ['New line', 'Shift+Enter'],
    ['Earlier entry', '↑'],
    ['Later entry', '↓'],
  ],
};

const introduction = [
  'The program runs as you type, and the diagram shows what it built. Objects draws the heap, ' +
    'Classes the hierarchy, and Messages every send in order.',
  'Step through the run to see why each method was chosen, and turn on Below the line to see ' +
    'how the language really builds its objects.',
];

export function showHelp(): void {
  const tables = Object.entries(keys).map(([heading, rows]) => {
    const entries = rows.flatMap(([action, key]) => [
      element('dt', {}, action),
      element('dd', {}, ...key.split('+').map((part) => element('kbd', {}, part))),
    ]);
    return element('div', {}, element('h3', {}, heading), element('dl', {}, ...entries));
  });
  showDialog('Help', 'help', () => [
    ...introduction.map((text) => element('p', {}, text)),
    element('div', { class: 'keys', tabindex: 0, role: 'group', 'aria-label': 'Keys' }, ...tables),
  ]);
}
