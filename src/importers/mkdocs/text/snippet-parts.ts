import type { Line } from '../../shared/traced-lines.js';

const SECTION_MARK = /-8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([a-z][\w-]*)[ \t]*\]/i;
const ESCAPED_MARK = /;(-{1,80}8<-)/;
const MAX_SPANS = 100;

/** Splits `file:3:5,8:` or `file:section`. */
export function readSelector(name: string): { path: string; spans?: string[]; section?: string } {
  const colon = /^https?:\/\//i.test(name) ? -1 : name.indexOf(':');
  if (colon === -1) return { path: name };
  const [path, selector] = [name.slice(0, colon).trim(), name.slice(colon + 1)];
  return /^[\d:,-]*$/.test(selector) ? { path, spans: selector.split(',', MAX_SPANS) } : { path, section: selector };
}

/** `3` runs from that line to the end, and a negative number counts from the end. */
export function selectLines(lines: Line[], spans: string[]): Line[] {
  // pymdownx counts the empty line after a file's last line break.
  const total = lines.length + 1;
  return spans.flatMap((span) => {
    const [first = 0, last = 0] = span.split(':').map(Number);
    const start = first < 0 ? Math.max(0, total + first) : Math.max(0, first - 1);
    return lines.slice(start, last < 0 ? Math.max(0, total + 1 + last) : last || total);
  });
}

export function selectSection(lines: Line[], name: string): Line[] | undefined {
  const isMark = (line: Line, kind: string): boolean => {
    const mark = markOf(line);
    return mark?.[1]?.toLowerCase() === kind && mark[2] === name;
  };
  const start = lines.findIndex((line) => isMark(line, 'start'));
  const end = lines.findIndex((line, index) => index > start && isMark(line, 'end'));
  return start === -1 ? undefined : withoutSectionMarks(lines.slice(start + 1, end === -1 ? undefined : end));
}

/** Drops the lines that mark sections. A `;` before a mark keeps it, and goes. */
export function withoutSectionMarks(lines: Line[]): Line[] {
  return lines.flatMap((line) => {
    if (!SECTION_MARK.test(line.text)) return line;
    return markOf(line) ? [] : { ...line, text: line.text.replace(ESCAPED_MARK, '$1') };
  });
}

function markOf({ text }: Line): RegExpExecArray | null {
  const mark = SECTION_MARK.exec(text);
  return mark && !ESCAPED_MARK.test(text) ? mark : null;
}
