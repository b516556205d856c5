// What the program editor and the entry field share.
import { history, historyKeymap, standardKeymap, toggleComment } from '@codemirror/commands';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, placeholder } from '@codemirror/view';
import { completion, type NameSource } from './completion.ts';
import { indentation } from './indentation.ts';
import { languageSupport, modeOf } from './language.ts';
import { modeFor } from './modes/index.ts';
import { tabSize } from './modes/indent.ts';
import { wrapping } from './wrapping.ts';

export interface ViewOptions {
  language: string;
  /** The accessible name. */
  label: string;
  /** Shown while there is no text. */
  placeholder?: string;
  root?: ShadowRoot;
  /** The interpreter's names, offered along with the mode's and the text's own. */
  names?: NameSource;
}

const languageSlot = new Compartment();

/** Left to itself Chromium keeps the old text's colour in a style attribute, which breaks the CSP. */
const typingOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data, cancelable }, view) {
    if (inputType !== 'insertText' || !data || !cancelable || view.composing) return false;
    // The state's own selection can lag behind the browser's.
    const selection = (view.root as Partial<Document>).getSelection?.();
    if (!selection || selection.isCollapsed || view.state.readOnly) return false;
    const range = selection.getRangeAt(0);
    if (!view.contentDOM.contains(range.commonAncestorContainer)) return false;
    const from = view.posAtDOM(range.startContainer, range.startOffset);
    const to = view.posAtDOM(range.endContainer, range.endOffset);
    const insert = view.state.toText(data);
    view.dispatch({
      changes: { from, to, insert },
      selection: { anchor: from + insert.length },
      scrollIntoView: true,
      userEvent: 'input.type',
    });
    return true;
  },
});

export function commonExtensions(options: ViewOptions): Extension {
  const { language, label, names } = options;
  return [
    languageSlot.of(languageSupport(language)),
    EditorState.tabSize.of(tabSize),
    EditorView.editorAttributes.of({ class: 'consbox-editor' }),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    options.placeholder ? placeholder(options.placeholder) : [],
    history(),
    wrapping,
    typingOverSelection,
    highlightSpecialChars(),
    completion(names),
    indentation,
    keymap.of([
      { key: 'Mod-/', run: toggleComment },
      { key: 'Mod-;', run: toggleComment },
      ...standardKeymap,
      ...historyKeymap,
    ]),
  ];
}

export function setLanguage(view: EditorView, language: string): void {
  if (modeOf(view.state) !== modeFor(language))
    view.dispatch({ effects: languageSlot.reconfigure(languageSupport(language)) });
}
