import type { Diagnostic, Location } from './types.ts';

export const formatLocation = ({ file, line, column }: Location): string =>
  `${file}:${line}:${column}`;

/** The call trace, a line for each entry. */
function formatTrace({ trace, omittedCalls }: Diagnostic): string[] {
  const lines = trace.map(({ procedure, location, count }) => {
    const place = location ? ` at ${formatLocation(location)}` : '';
    return `in ${procedure}${place}${count > 1 ? `, ${count} times` : ''}`;
  });
  return omittedCalls > 0 ? [...lines, `and ${omittedCalls} more`] : lines;
}

/** `FILE:LINE:COLUMN: message`, then the hint and the trace on indented lines. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { kind, message, hint, location } = diagnostic;
  const head = `${location ? `${formatLocation(location)}: ` : ''}${kind === 'warning' ? 'warning: ' : ''}${message}`;
  return [head, ...(hint ? [hint] : []), ...formatTrace(diagnostic)].join('\n  ');
}
