import type { Location } from '../engine/types.ts';
import type { Viewer } from '../viewer/index.ts';
import {
  diagramPanel,
  element,
  lineControls,
  stepControls,
  viewTabs,
  type Controller,
} from '../widgets/index.ts';
import { exportMenu } from './export-menu.ts';
import type { Notices } from './notices.ts';
import { withoutExtension, type Workspace } from './workspace.ts';

/** The diagram, with its views and exports above it and the stepping controls below. */
export function diagramPane(
  controller: Controller,
  workspace: Workspace,
  notices: Notices,
  onSource: (location: Location) => void,
): { pane: HTMLElement; viewer: Viewer } {
  const { panel, viewer } = diagramPanel(controller, { onSource, surround: () => pane });
  const fileName = (): string => {
    const { display, position } = controller.state;
    const step = position ? `-step-${position.step}` : '';
    return `${withoutExtension(workspace.main.at(-1)?.name ?? 'main')}-${display.view}${step}`;
  };
  const breakpoints = (): { file: string; line: number }[] => {
    const all = workspace.files.flatMap(({ name, breakpoints: lines }) =>
      lines.map((line) => ({ file: name, line })),
    );
    if (all.length === 0) notices.tip('To set a breakpoint, click a line number or press F9.');
    return all;
  };
  const pane: HTMLElement = element(
    'section',
    { class: 'pane diagram-pane', 'aria-label': 'Diagram' },
    element(
      'div',
      { class: 'bar' },
      viewTabs(controller),
      element('span', { class: 'spacer' }),
      lineControls(controller),
      exportMenu(viewer, notices, fileName),
    ),
    panel,
    stepControls(controller, { keysFrom: document, breakpoints }),
  );
  return { pane, viewer };
}
