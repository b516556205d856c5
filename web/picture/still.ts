// What is on show, as one picture that can be saved.
import type { Picture, Shape, Surface } from './model.ts';
import { pictureOfWindow } from './windows/still.ts';

const gap = 12;

const pictureMakers: Record<string, (content: never) => Picture> = {
  canvas: ([, , picture]: [string, string, Picture]) => picture,
  window: pictureOfWindow,
};

/** The surfaces stand one above another. */
export function stillOf(surfaces: Surface[]): Picture {
  const shapes: Shape[] = [];
  let [width, height] = [0, -gap];
  for (const [, , content] of surfaces) {
    const picture = pictureMakers[content[0]]?.(content as never);
    if (!picture) throw new Error(`there is no surface of the kind ${content[0]}`);
    shapes.push(['transform', 1, 0, 0, 1, 0, height + gap, picture]);
    [width, height] = [Math.max(width, picture[1]), height + gap + picture[2]];
  }
  return ['picture', width, Math.max(height, 0), ['group', shapes]];
}
