// The marks as a table or as CSV. Students choose the names and much of the messages, so neither
// may command a terminal or a spreadsheet.
import { columnsOf, cut } from '../../diagram/text.ts';
import type { Marks, Result } from '../../exercise/results.ts';

export interface Row extends Marks {
  submission: string;
}

const longestMessage = 300;
const widestName = 48;

/** On one line, without control characters. */
const tamed = (text: string, columns = Infinity): string =>
  cut(text.replace(/[\u2028\u2029]/g, ' '), columns);

const widestValue = 80;

/** Where cutting the ends alone would hide the difference, the common start goes too. */
function contrast(expected: string, actual: string): string {
  const [a, b] = [[...expected], [...actual]];
  const common = a.findIndex((character, i) => character !== b[i]);
  const start = (common < 0 && a.length < b.length ? a.length : common) - widestValue / 4;
  const excerpt = (characters: string[]): string =>
    tamed(
      start > widestValue / 2 ? `…${characters.slice(start).join('')}` : characters.join(''),
      widestValue,
    );
  return `expected ${excerpt(a)}, got ${excerpt(b)}`;
}

function failuresOf({ results, problem, warning }: Row): string[] {
  const explain = ({ description, expected, actual, message }: Result): string => {
    const values =
      expected !== undefined && actual !== undefined ? contrast(expected, actual) : undefined;
    const reason = [values, message]
      .filter(Boolean)
      .join('\n')
      .replace(/[.?:]?\n\s*/g, (end) => (end[0] === '\n' ? '. ' : `${end[0]} `));
    return tamed(reason ? `${description}: ${reason}` : description, longestMessage);
  };
  const failures = problem ? [] : results.filter(({ passed }) => !passed).map(explain);
  return warning ? [...failures, tamed(warning, longestMessage)] : failures;
}

/** Where a formula could start. Some spreadsheets part cells at semicolons, even within quotes. */
const beforeFormula = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;
/** What a spreadsheet would turn into another number or a date, such as 007, 1e3 or 3-4. */
const lookalike = /^(?![1-9]\d{0,14}$)\s*\.?\d[\d\s.,:/%e+-]*$/i;

function cell(text: string): string {
  const safe = lookalike.test(text) ? `'${text}` : text.replace(beforeFormula, "'");
  return /[",;]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function csvOf(rows: Row[]): string {
  const lines = rows.map((row) => [
    cell(tamed(row.submission)),
    row.passed,
    row.total,
    cell(tamed(row.problem ?? '', longestMessage)),
    cell(failuresOf(row).join(' | ')),
  ]);
  return ['submission,passed,total,problem,failed', ...lines.map((it) => it.join()), ''].join('\n');
}

export function tableOf(rows: Row[]): string {
  const table = [
    { name: 'Submission', score: 'Passed', notes: ['Notes'] },
    ...rows.map((row) => ({
      // Only a link is cut, since paths may differ at any place.
      name: tamed(row.submission, /#(v\d+|code)=/.test(row.submission) ? widestName : Infinity),
      score: `${row.passed}/${row.total}`,
      notes: row.problem ? [tamed(row.problem, longestMessage)] : failuresOf(row),
    })),
  ];
  const width = Math.min(widestName, Math.max(...table.map(({ name }) => columnsOf(name))));
  const lines = table.flatMap(({ name, score, notes: [first = '', ...others] }) => [
    `${name}${' '.repeat(Math.max(width - columnsOf(name), 0))}  ${score.padStart(7)}  ${first}`,
    ...others.map((note) => ' '.repeat(width + 11) + note),
  ]);
  return lines.map((line) => `${line.trimEnd()}\n`).join('');
}
