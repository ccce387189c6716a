import type { FenceInfo, Mark } from './fence-info.js';

export interface CodeLine {
  text: string;
  mark?: Mark;
  /** A phrase to mark in it. */
  word?: string;
}

const OPENER = String.raw`(?:\/\/|#|--|;|%|\/\*|\{\/\*|<!--)`;
const CLOSER = String.raw`(?: ?(?:\*\/\}?|-->))?`;
/** Shiki's `// [!code ++]`, at the end of the line that it marks. */
const NOTATION = new RegExp(
  String.raw`(${OPENER} ?)?\[!code (\+\+|--|highlight|hl|focus|error|warning|word:(?:\\.|[^\\:\]]){1,200})(?::(\d+))?\](${CLOSER})\s*$`,
);
const MOST_NOTATIONS = 4;
/** `// highlight-next-line`, on a line of its own. */
const MAGIC_COMMENT = new RegExp(String.raw`^\s*${OPENER} ?highlight-(next-line|start|end)${CLOSER}\s*$`);

const CUT = /^\s*\/\/ ?---cut(?:-(before|after|start|end))?---\s*$/;
/** A compiler flag, or a pointer that asks for the type above it. A file's name and a note are for readers. */
const DIRECTION = /^\s*\/\/ ?(?:@(?!filename|log|error:|warn|annotate)[a-z]+(?::.*)?|\s*\^(?:\?|\||\^+))\s*$/i;

/** The lines to show, with their marks and without the comments that set them. */
export function markLines(code: string, info: FenceInfo): CodeLine[] {
  const { language } = info;
  const written = code.split('\n');
  let lines: CodeLine[] = (info.isTwoslash ? cutTwoslash(written) : written).map((text) => ({ text }));
  // A sample of Markdown shows these comments in order to explain them.
  const obeysComments = !/^(?:md|mdx|markdown)$/.test(language);
  if (obeysComments && code.includes('highlight-')) lines = applyMagicComments(lines);
  if (obeysComments && code.includes('[!code ')) lines = applyNotation(lines);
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

/** A comment that has a line to itself marks what follows, and its line goes. */
function applyNotation(lines: CodeLine[]): CodeLine[] {
  let mark: Mark = 'marked';
  let remaining = 0;
  let word: CodeLine['word'];
  let remainingForWord = 0;
  return lines.filter((line) => {
    const written = line.text;
    for (let left = MOST_NOTATIONS, match; left > 0 && (match = NOTATION.exec(line.text)); left--) {
      const [, opener, kind = '', count, closer = ''] = match;
      line.text = line.text.slice(0, match.index).trimEnd() + (opener ? '' : closer);
      if (kind.startsWith('word:')) {
        word = kind.slice('word:'.length).replace(/\\(.)/g, '$1');
        remainingForWord = Number(count ?? Infinity);
      } else {
        const isAfterSign = left < MOST_NOTATIONS && remaining > 0 && mark !== 'marked';
        mark = kind === '++' ? 'added' : kind === '--' ? 'removed' : isAfterSign ? mark : 'marked';
        remaining = Number(count ?? 1);
      }
    }
    if (line.text !== written && line.text === '') return false;
    if (remaining-- > 0) line.mark = mark;
    if (remainingForWord-- > 0) line.word = word;
    return true;
  });
}

function markDiff(line: CodeLine): void {
  if (/^\+(?!\+\+ )/.test(line.text)) line.mark = 'added';
  else if (/^-(?!-- )/.test(line.text)) line.mark = 'removed';
}

/** The lines that Twoslash would show: without the set-up that its comments cut away, and without those comments. */
function cutTwoslash(lines: string[]): string[] {
  let shown: string[] = [];
  let isCut = false;
  for (const line of lines) {
    const cut = CUT.exec(line);
    const kind = cut && (cut[1] ?? 'before');
    if (kind === 'after') break;
    if (kind === 'before') shown = [];
    else if (kind) isCut = kind === 'start';
    else if (!isCut && !DIRECTION.test(line.trimEnd().slice(0, 500))) shown.push(line);
  }
  return shown;
}
