// A docstring is handled as numbered lines throughout, so that a fault in it is said with its line in the file.
import type { Line } from '../statements.js';

export const indentOf = ({ text }: Line): number => text.length - text.trimStart().length;

export function dedent(lines: Line[]): Line[] {
  const least = lines.reduce((found, line) => (line.text ? Math.min(found, indentOf(line)) : found), Infinity);
  return lines.map(({ text, line }) => ({ text: text.slice(least), line }));
}

export function prefixed(prefix: string, lines: Line[]): Line[] {
  return lines.map(({ text, line }) => ({ text: (prefix + text).trimEnd(), line }));
}

export function trimBlank(lines: Line[]): Line[] {
  const first = lines.findIndex(({ text }) => text);
  return first === -1 ? [] : lines.slice(first, lines.findLastIndex(({ text }) => text) + 1);
}

/** The index of the first line from `start` on that passes the test, or the number of lines. */
export function nextWhere(lines: Line[], start: number, test: (line: Line, index: number) => boolean): number {
  let index = start;
  for (let line = lines[index]; line && !test(line, index); line = lines[index]) index++;
  return index;
}

/** The index after the last line that is indented under the line at `start`. */
export function endOfIndented(lines: Line[], start: number, indent = indentOf(lines[start] as Line)): number {
  let end = nextWhere(lines, start + 1, (line) => line.text !== '' && indentOf(line) <= indent);
  while (end > start + 1 && !lines[end - 1]?.text) end--;
  return end;
}

/** The index after the code fence that opens at `start`, or undefined if none does. */
export function endOfFence(lines: Line[], start: number): number | undefined {
  const marks = /^\s*(`{3,}(?=[^`]*$)|~{3,})/.exec(lines[start]?.text ?? '')?.[1];
  if (marks === undefined || isUnderline(lines, start)) return undefined;
  const closes = ({ text }: Line): boolean => text.trim().startsWith(marks) && /^\s*[`~]+$/.test(text);
  return Math.min(lines.length, nextWhere(lines, start + 1, closes) + 1);
}

const RULE = /^([-=~^*+#"])\1{2,}$/;

/** Whether a line is the rule under a title of reStructuredText. The same rule may stand over the title too. */
export function isUnderline(lines: Line[], index: number): boolean {
  const rule = lines[index]?.text ?? '';
  if (!RULE.test(rule)) return false;
  const [before = '', title = ''] = [lines[index - 2]?.text, lines[index - 1]?.text];
  if (before === rule) return title !== '' && !lines[index - 3]?.text && !rule.startsWith('~');
  return before === '' && /^\S/.test(title) && title.length <= rule.length;
}

/** What follows a mark on its own line, and then the lines that are indented under it. */
export function hanging(first: Line, rest: Line[]): Line[] {
  return trimBlank([first, ...dedent(rest)]);
}
