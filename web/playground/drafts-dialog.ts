import { counted } from '../diagram/text.ts';
import { isImage } from '../engine/image-files.ts';
import type { Draft } from '../share/drafts.ts';
import type { SavedProject } from '../share/project-file.ts';
import { button, element } from '../widgets/index.ts';
import { downloadProjects } from './disk.ts';
import { isStoragePersistent, type Keeper } from './keeper.ts';
import { card, showDialog } from './overlays.ts';

type OnChoose = (project: SavedProject) => void;

function sizeOf(projects: SavedProject[]): string {
  const characters = projects.reduce((sum, { state }) => sum + JSON.stringify(state).length, 0);
  return `${Math.ceil(characters / 1000).toLocaleString('en')} KB`;
}

function titleOf({ state: { files } }: SavedProject): string {
  const text = files.map((file) => (isImage(file) ? '' : file.text)).join('\n');
  return /[^\s;%].{0,80}/.exec(text.replace(/^#lang.*/, ''))?.[0] ?? 'An empty program';
}

function projectCard(project: SavedProject, close: () => void, onChoose: OnChoose): HTMLElement {
  const { files } = project.state;
  const lines = files.reduce((sum, { text }) => sum + text.trimEnd().split('\n').length, 0);
  const details = [
    new Date(project.savedAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' }),
    counted(lines, 'line'),
    sizeOf([project]),
    files.map(({ name }) => name).join(', '),
  ];
  return card(titleOf(project), details.join(' · '), () => {
    close();
    onChoose(project);
  });
}

function storageNote(): HTMLElement {
  const note = element('p', { class: 'about' });
  void isStoragePersistent().then((isPersistent) => {
    note.textContent = isPersistent
      ? 'This browser has agreed to keep them until you clear its data for this site.'
      : 'This browser may erase them when it is short of space, and Safari does after seven ' +
        'days without a visit. Save what matters as a file.';
  });
  return note;
}

export function showDrafts(keeper: Keeper, onChoose: OnChoose): void {
  const { drafts } = keeper;
  const list = element('div');

  function remove(doomed: Draft[], what: string): void {
    if (!confirm(`Delete ${what} for good?`)) return;
    keeper.remove(doomed.map(({ id }) => id));
    dialog.querySelector('button')?.focus();
    fill();
  }

  function fill(): void {
    const all = drafts.list();
    if (all.length === 0) return list.replaceChildren('There are no drafts yet.');
    const older = all.slice(1);
    const small = { class: 'small' };
    const summary = element(
      'div',
      { class: 'choices' },
      `${counted(all.length, 'draft')}, ${sizeOf(all)}`,
      button('Save all as a file', () => downloadProjects('drafts', keeper.allWork()), small),
      older.length > 1 &&
        button('Keep only the newest', () => remove(older, `${older.length} older drafts`), small),
    );
    const rows = all.map((draft) =>
      element(
        'div',
        { class: 'draft' },
        projectCard(draft, () => dialog.close(), onChoose),
        button('Delete', () => remove([draft], `the draft “${titleOf(draft)}”`)),
      ),
    );
    list.replaceChildren(summary, ...rows);
  }

  fill();
  const about =
    'Whatever you edit is kept here, in this browser. Opening a draft leaves the others as they are.';
  const dialog = showDialog('Drafts', '', () => [
    element('p', { class: 'about' }, about),
    storageNote(),
    list,
  ]);
}

/** For a file that holds more than one. */
export function chooseProject(projects: SavedProject[], onChoose: OnChoose): void {
  showDialog('Choose a project', '', (close) =>
    projects.map((project) =>
      element('div', { class: 'draft' }, projectCard(project, close, onChoose)),
    ),
  );
}
