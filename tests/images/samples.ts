// Image files for tests, and the pictures that programs draw.
import { crc32, deflateSync } from 'node:zlib';
import { imageFile } from '../../web/engine/image-files.ts';
import { LocalSession } from '../../web/engine/session.ts';
import type { Output, SourceFile } from '../../web/engine/types.ts';
import { readScene, type Picture } from '../../web/picture/model.ts';
import { engines } from '../support/engine.ts';

const words = (...numbers: number[]) => Buffer.from(new Uint32Array(numbers).buffer).swap32();

function chunk(type: string, data: Buffer) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([words(data.length), body, words(crc32(body))]);
}

/** All red. `level` 0 leaves it uncompressed, at three bytes a pixel. */
export function png(width: number, height: number, level = 6) {
  const row = Buffer.concat([Buffer.alloc(1), Buffer.alloc(3 * width, Buffer.from([255, 0, 0]))]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([words(width, height), Buffer.from([8, 2, 0, 0, 0])])),
    chunk('IDAT', deflateSync(Buffer.alloc(row.length * height, row), { level })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export const image = (name: string, bytes: Buffer): SourceFile => imageFile(name, bytes)!;

export async function runFiles(language: string, ...files: SourceFile[]) {
  const output: Output[] = [];
  const session = new LocalSession(engines, (item) => output.push(item));
  const state = await session.run({ files, language });
  return { session, state, output };
}

export const picturesIn = (output: Output[]) =>
  output.flatMap((item) => (item.channel === 'picture' ? [readScene<Picture>(item.scene)] : []));
