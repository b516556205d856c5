export { Editor, type EditorOptions } from './editor.ts';
export { EntryField, type EntryFieldOptions } from './entry-field.ts';
