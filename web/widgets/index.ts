// What the playground and the embed are both made of. Their styles are in widgets.css.
export { Controller, type Opening } from './controller.ts';
export { button, element, setText } from './dom.ts';
export { focusInput, inputLine } from './input-line.ts';
export { outputLog, scrollToError } from './output.ts';
export { playPane } from './play-pane.ts';
export { runControls, statusLine } from './run-controls.ts';
export type { State } from './state.ts';
export { stepCommands, stepControls } from './step-controls.ts';
export { TabList } from './tabs.ts';
export { diagramPanel, lineControls, settingsToShare, viewTabs } from './view-controls.ts';
