import type { FenceInfo, Mark } from './fence-info.js';
import { cutTwoslash } from './twoslash.js';

export interface CodeLine {
  text: string;
  mark?: Mark;
}

const OPENER = String.raw`(?:\/\/|#|--|;|%|\/\*|\{\/\*|<!--)`;
const CLOSER = String.raw`(?: ?(?:\*\/\}?|-->))?`;
/** Shiki's `// [!code ++]`, at the end of the line that it marks. */
const NOTATION = new RegExp(
  String.raw`(${OPENER} ?)?\[!code (\+\+|--|highlight|hl|focus|error|warning)(?::(\d+))?\](${CLOSER})\s*$`,
);
/** `// highlight-next-line`, on a line of its own. */
const MAGIC_COMMENT = new RegExp(String.raw`^\s*${OPENER} ?highlight-(next-line|start|end)${CLOSER}\s*$`);

/** The lines to show, with their marks and without the comments that set them. */
export function markLines(code: string, info: FenceInfo): CodeLine[] {
  const { language } = info;
  const written = code.split('\n');
  let lines: CodeLine[] = (info.isTwoslash ? cutTwoslash(written) : written).map((text) => ({ text }));
  // A sample of Markdown shows these comments in order to explain them.
  const obeysComments = !/^(?:md|mdx|markdown)$/.test(language);
  if (obeysComments && code.includes('highlight-')) lines = applyMagicComments(lines);
  if (obeysComments && code.includes('[!code ')) applyNotation(lines);
  if (code.includes('[!!code ')) for (const line of lines) line.text = line.text.replace('[!!code ', '[!code ');
  if (isDiff(info)) lines.forEach(markDiff);
  for (const mark of ['added', 'removed', 'marked'] as const) {
    for (const [first, last] of info[mark] ?? []) {
      for (const line of lines.slice(Math.max(0, first - 1), last)) line.mark ??= mark;
    }
  }
  return lines;
}

/** A diff's signs are part of its text. In other code, the theme draws them. */
export function isDiff({ language }: FenceInfo): boolean {
  return /^(?:u?diff|patch)$/.test(language);
}

function applyMagicComments(lines: CodeLine[]): CodeLine[] {
  let command: string | undefined;
  return lines.filter((line) => {
    const found = MAGIC_COMMENT.exec(line.text)?.[1];
    if (found) command = found;
    else if (command === 'start' || command === 'next-line') line.mark = 'marked';
    if (!found && command === 'next-line') command = undefined;
    return !found;
  });
}

function applyNotation(lines: CodeLine[]): void {
  let mark: Mark = 'marked';
  let remaining = 0;
  for (const line of lines) {
    const match = NOTATION.exec(line.text);
    if (match) {
      const [, opener, kind, count = '1', closer = ''] = match;
      line.text = line.text.slice(0, match.index).trimEnd() + (opener ? '' : closer);
      mark = kind === '++' ? 'added' : kind === '--' ? 'removed' : 'marked';
      remaining = Number(count);
    }
    if (remaining-- > 0) line.mark = mark;
  }
}

function markDiff(line: CodeLine): void {
  if (/^\+(?!\+\+ )/.test(line.text)) line.mark = 'added';
  else if (/^-(?!-- )/.test(line.text)) line.mark = 'removed';
}
