import { draw as drawDiagram, themes, views } from '../diagram/index.ts';
import type { Drawing, DrawOptions, Snapshot } from './types.ts';

export function draw(snapshot: Snapshot, options: DrawOptions = {}): Drawing {
  const { view = 'objects', theme = 'light' } = options;
  if (snapshot?.version !== 1) throw new TypeError('draw takes a snapshot of version 1');
  if (!views.includes(view))
    throw new RangeError(`there is no view called ${view}; choose from ${views.join(', ')}`);
  if (!themes.includes(theme))
    throw new RangeError(`there is no theme called ${theme}; choose from ${themes.join(', ')}`);
  if (view === 'messages' && !snapshot.trace)
    throw new RangeError("the messages view needs a snapshot from step, such as step('end')");
  const { svg, width, height, text } = drawDiagram(snapshot, { view, theme });
  return { svg, width, height, text };
}
