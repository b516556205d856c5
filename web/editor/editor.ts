import { isolateHistory } from '@codemirror/commands';
import { diagnosticCount } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Annotation, EditorState, type StateEffect } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
  type KeyBinding,
} from '@codemirror/view';
import type { Diagnostic, Location } from '../engine/types.ts';
import { breakpointClicks, breakpointGutter, breakpointsOf } from './breakpoints.ts';
import { indentWithTab } from './indentation.ts';
import { syntaxOf } from './language.ts';
import { highlight, highlighting, scrollWithinEditor, underlining } from './marks.ts';
import { commonExtensions, setLanguage, type ViewOptions } from './view.ts';

export interface EditorOptions extends ViewOptions {
  text: string;
  readOnly?: boolean;
  /** Called for the user's edits, and not for `setText` or `switchTo`. */
  onChange?(text: string): void;
  onRun?(): void;
  /** Given the selection, or else the top-level form at the cursor. */
  onEvaluate?(formText: string): void;
  /** Given the line numbers of the present file's breakpoints when they change. */
  onBreakpoints?(lines: number[]): void;
}

const fromHost = Annotation.define<boolean>();

/** The program editor. The host includes editor.css, and gives the parent its size. */
export class Editor {
  private readonly view: EditorView;
  private readonly options: EditorOptions;
  private readonly otherFiles = new Map<
    string,
    { state: EditorState; scroll: StateEffect<unknown> }
  >();
  private key: string | undefined;

  constructor(parent: Element | DocumentFragment, options: EditorOptions) {
    this.options = { ...options };
    this.view = new EditorView({ parent, root: options.root, state: this.newState(options.text) });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** The user can undo this. */
  setText(text: string): void {
    if (text.replace(/\r\n?/g, '\n') === this.text) return;
    const { state } = this.view;
    this.view.dispatch({
      changes: { from: 0, to: state.doc.length, insert: text },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: [fromHost.of(true), isolateHistory.of('full')],
    });
    this.showDiagnostics([]);
  }

  setLanguage(language: string): void {
    this.options.language = language;
    setLanguage(this.view, language);
  }

  /** Replaces the underlines. All of `diagnostics` are taken to be about the present file. */
  showDiagnostics(diagnostics: Diagnostic[]): void {
    // Any update makes the browser lay out the page, so those that change nothing are spared.
    if (diagnostics.length + diagnosticCount(this.view.state) === 0) return;
    this.view.dispatch(underlining(this.view.state, diagnostics));
  }

  /** Marks an expression and scrolls to it, leaving the cursor and the focus alone. */
  highlight(location: Location | undefined): void {
    if (!location && this.view.state.field(highlight).size === 0) return;
    this.view.dispatch(highlighting(this.view.state, location));
  }

  /**
   * Shows another file, with the undo history, cursor and breakpoints that it had when last shown.
   * The text given to the constructor belongs to no file.
   */
  switchTo(key: string, text: string, readOnly?: boolean): void {
    if (key !== this.key) {
      this.highlight(undefined);
      if (this.key !== undefined)
        this.otherFiles.set(this.key, {
          state: this.view.state,
          scroll: this.view.scrollSnapshot(),
        });
      const file = this.otherFiles.get(key);
      this.otherFiles.delete(key);
      this.key = key;
      this.view.setState(file?.state ?? this.newState(text, readOnly));
      if (file) this.view.dispatch({ effects: file.scroll });
      setLanguage(this.view, this.options.language);
    }
    this.setText(text);
  }

  /** The line numbers of the present file's breakpoints. */
  get breakpoints(): number[] {
    return breakpointsOf(this.view.state);
  }

  focus(): void {
    this.view.focus();
  }

  dispose(): void {
    this.view.destroy();
  }

  private newState(doc: string, readOnly = this.options.readOnly ?? false): EditorState {
    const { onChange, onBreakpoints } = this.options;
    const extensions = [
      keymap.of(this.hostKeys()),
      commonExtensions(this.options),
      indentWithTab,
      keymap.of(searchKeymap),
      onBreakpoints ? breakpointGutter(onBreakpoints) : [],
      lineNumbers(onBreakpoints && { domEventHandlers: breakpointClicks }),
      highlightActiveLineGutter(),
      highlight,
      scrollWithinEditor,
      EditorState.readOnly.of(readOnly),
      EditorView.updateListener.of(({ transactions }) => {
        if (transactions.some((made) => made.docChanged && !made.annotation(fromHost)))
          onChange?.(this.text);
      }),
    ];
    return EditorState.create({ doc, extensions });
  }

  private hostKeys(): KeyBinding[] {
    const { onRun, onEvaluate } = this.options;
    const evaluate = (): void => {
      const { state } = this.view;
      const { main } = state.selection;
      const form = main.empty ? syntaxOf(state).formAt(main.head) : main;
      if (form) onEvaluate?.(state.sliceDoc(form.from, form.to));
    };
    const bind = (key: string, action: () => void): KeyBinding => ({
      key,
      stopPropagation: true,
      run: () => {
        action();
        return true;
      },
    });
    return [
      ...(onRun ? [bind('Mod-Enter', onRun)] : []),
      ...(onEvaluate ? [bind('Mod-Shift-Enter', evaluate)] : []),
    ];
  }
}
