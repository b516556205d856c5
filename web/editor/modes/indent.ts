import { indexBefore, type Range, type Syntax } from './syntax.ts';

export const tabSize = 8;

export interface Change extends Range {
  insert: string;
}

const startOfLine = (text: string, position: number): number =>
  position === 0 ? 0 : text.lastIndexOf('\n', position - 1) + 1;

function endOfLine(text: string, position: number): number {
  const end = text.indexOf('\n', position);
  return end < 0 ? text.length : end;
}

function endOfBlanks(text: string, from: number): number {
  let to = from;
  while (/[ \t\u00a0]/.test(text.charAt(to))) to += 1;
  return to;
}

function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += character === '\t' ? tabSize - (width % tabSize) : 1;
  return width;
}

/** Strings and block comments keep their own spacing. */
function isInsideToken({ tokens }: Syntax, position: number): boolean {
  const token = tokens[indexBefore(tokens, position)];
  if (!token || token.to < position) return false;
  // An unfinished one runs to the end of the text, so it takes in the line break before that.
  return token.to > position || token.text.endsWith('\n');
}

/** The changes that indent the lines of `range`. Blank lines are emptied, unless that is all it has. */
export function reindent(text: string, syntax: Syntax, range: Range): Change[] {
  const changes = new Map<number, Change>();
  const columnOf = (position: number): number => {
    const start = startOfLine(text, position);
    const change = changes.get(start);
    return widthOf((change?.insert ?? '') + text.slice(change?.to ?? start, position));
  };
  let from = startOfLine(text, range.from);
  do {
    const to = endOfBlanks(text, from);
    const end = endOfLine(text, to);
    if (!isInsideToken(syntax, from)) {
      const { anchor, offset } = syntax.indentation(from);
      const column = (anchor === undefined ? 0 : columnOf(anchor)) + offset;
      const insert = to === end && range.from < range.to ? '' : ' '.repeat(column);
      if (insert !== text.slice(from, to)) changes.set(from, { from, to, insert });
    }
    from = end + 1;
  } while (from < range.to);
  return [...changes.values()];
}
