// The latest picture that a program drew, for `draw --view picture`.
import { readScene, TooIntricate, type Picture, type Surface } from '../picture/model.ts';
import { stillOf } from '../picture/still.ts';
import { pictureSvg } from '../picture/svg.ts';
import { bitmapOnDisk } from './bitmaps.ts';
import { UsageError } from './command.ts';
import type { Terminal } from './terminal.ts';

/** A world or a window comes before a picture among the output. */
export function latestPicture({ interpreter, lastPicture }: Terminal): string {
  const screen = interpreter.screen();
  if (!screen && !lastPicture) throw new UsageError('the program drew no picture');
  try {
    const picture = screen
      ? stillOf(readScene<Surface[]>(screen))
      : readScene<Picture>(lastPicture ?? '');
    return pictureSvg(picture, bitmapOnDisk);
  } catch (problem) {
    throw problem instanceof TooIntricate
      ? new UsageError('the picture has too many shapes to draw')
      : problem;
  }
}
