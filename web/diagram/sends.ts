import type { Send } from '../engine/snapshot.ts';

/** A message and its arguments, with commas only if an argument is itself several words. */
export function phraseOf({ message, arguments: values }: Send): string {
  const separator = values.some((value) => value.includes(' ')) ? ', ' : ' ';
  return `${message} ${values.join(separator)}`.trim();
}

/** The same after the language's word for the send, unless that is the message too. */
export const sentenceOf = (send: Send): string =>
  send.kind === send.message ? phraseOf(send) : `${send.kind} ${phraseOf(send)}`;
