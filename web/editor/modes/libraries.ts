import type { Syntax } from './syntax.ts';

/** For each list of signatures, the words by which a program shows that it uses that library. */
const marks = {
  image: /^2htdp\/image$/,
  universe: /^2htdp\/universe$/,
  posn: /^lang\/posn$/,
  painters: /^sicp-pict$/,
  draw: /^(?:racket\/draw|(?:racket|scheme)\/gui(?:\/base)?|mred|frame%)$/,
  gui: /^(?:(?:racket|scheme)\/gui(?:\/base)?|mred|frame%)$/,
  turtle: /^(?:clearscreen|cs|pendown|penup|setxy|forward|fd)$/,
  macroHelpers: /^(?:for-syntax|racket\/stxparam|syntax\/parse(?:\/define)?)$/,
  eoplTools: /^(?:eopl|define-datatype|cases)$|^(?:sllgen|eopl):/,
};

const loadSignatures = async (): Promise<Record<keyof typeof marks, string>> => ({
  ...(await import('../vocabulary/graphics.ts')),
  ...(await import('../vocabulary/macro-libraries.ts')),
});

/** The signatures of the libraries that the program uses. Without a network there may be none. */
export async function librarySignatures({ tokens }: Syntax): Promise<Map<string, string>> {
  const used = (Object.keys(marks) as (keyof typeof marks)[]).filter((library) =>
    tokens.some(
      ({ type, text }) => (type === 'name' || type === 'keyword') && marks[library].test(text),
    ),
  );
  const lists = used.length > 0 ? await loadSignatures().catch(() => undefined) : undefined;
  const signatures = used.flatMap((library) => [
    ...(lists?.[library] ?? '').matchAll(/\(([^\s)]+)[^)]*\)/g),
  ]);
  return new Map(signatures.map(([signature, name = '']) => [name, signature]));
}
