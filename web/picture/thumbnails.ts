// The images in a diagram. Each is drawn once among the definitions and then used by reference,
// since a hundred objects may hold one sprite.
import type { Thumbnails } from '../diagram/thumbnail.ts';
import { attempt } from '../engine/failures.ts';
import type { Snapshot } from '../engine/snapshot.ts';
import { hashOf } from '../share/hash.ts';
import { flatten } from './flatten.ts';
import { readScene, type Bitmaps, type Picture, type Scene } from './model.ts';
import { markupOf } from './svg.ts';

const mostMarks = { each: 7000, inAll: 20_000 };
/** A thumbnail is drawn this much larger and then shrunk, which thins its hairlines. */
const oversize = 2;

/** Undefined if the snapshot has no images. */
export function thumbnailsOf({ pictures }: Snapshot, bitmaps: Bitmaps): Thumbnails | undefined {
  if (!pictures) return undefined;
  const ids = new Map<string, string | undefined>();
  const definitions = new Set<string>();
  let room = mostMarks.inAll;

  /** Throws if the picture is too intricate. */
  function define(scene: Scene, scale: number): string {
    const picture = readScene<Picture>(scene);
    const [width, height] = [picture[1] * scale, picture[2] * scale];
    const marks = flatten(
      ['picture', width, height, ['transform', scale, 0, 0, scale, 0, 0, picture[3]]],
      Math.min(room, mostMarks.each),
    );
    room -= marks.length;
    // A file's data is long, and several thumbnails may show it.
    const markup = markupOf(marks, bitmaps)
      .replace(/<image [^>]*>/g, (image) => (definitions.add(image), ''))
      .replaceAll('\n', '');
    const id = `thumbnail-${hashOf(markup).toString(36)}`;
    definitions.add(`<g id="${id}" transform="scale(${1 / oversize})">${markup}</g>`);
    return id;
  }

  return {
    idOf({ index, scale }) {
      const [key, scene] = [`${index} ${scale}`, pictures[index]];
      if (!ids.has(key)) ids.set(key, scene && attempt(() => define(scene, scale * oversize)));
      return ids.get(key);
    },
    definitions: () => [...definitions].join(''),
  };
}
