import type { Draft, Drafts } from '../share/drafts.ts';
import { button, element } from '../widgets/index.ts';
import { card, showDialog } from './overlays.ts';

function describe({ savedAt, state: { files } }: Draft): { title: string; detail: string } {
  const text = files.map((file) => file.text).join('\n');
  const firstLine = /[^\s;%].{0,80}/.exec(text.replace(/^#lang.*/, ''))?.[0];
  const when = new Date(savedAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
  const lines = text.trimEnd().split('\n').length;
  const names = files.map(({ name }) => name).join(', ');
  return {
    title: firstLine ?? 'An empty program',
    detail: `${when} · ${lines} ${lines === 1 ? 'line' : 'lines'} · ${names}`,
  };
}

export function showDrafts(drafts: Drafts, onChoose: (draft: Draft) => void): void {
  const all = drafts.list();
  const about =
    all.length > 0
      ? 'Whatever you edit is kept in this browser. Opening a draft leaves the others as they are.'
      : 'There are no drafts yet. Whatever you edit is kept here, in this browser.';
  showDialog('Drafts', '', (close) => {
    const row = (draft: Draft): HTMLElement => {
      const { title, detail } = describe(draft);
      const choice = card(title, detail, () => {
        close();
        onChoose(draft);
      });
      const remove = button('Delete', () => {
        if (confirm(`Delete the draft “${title}” for good?`)) {
          drafts.remove(draft.id);
          made.closest('dialog')?.querySelector('button')?.focus();
          made.remove();
        }
      });
      const made = element('div', { class: 'draft' }, choice, remove);
      return made;
    };
    return [element('p', { class: 'about' }, about), ...all.map(row)];
  });
}
