import type { SourceLine } from '../../../markdown/document.js';
import { LineCounter } from '../../../markdown/lines.js';

export interface Piece {
  kind: 'text' | 'tag' | 'output';
  /** Without delimiters. */
  content: string;
  written: string;
  place: SourceLine;
}

const OPENER = /\{[{%]/g;
const MAX_OUTPUT_LENGTH = 2000;
const VERBATIM_MARK = /\{%-?\s*(end)?(raw|comment)\b[^%]{0,200}?(-?)%\}/g;

/**
 * Cuts a template up as Ruby's Liquid does, which unlike liquidjs pays no heed to quotes. An opener that never closes
 * is text. `raw` becomes text too, and a comment is left out, even one that never ends.
 */
export function piecesOf(source: string, start: SourceLine): Piece[] {
  const pieces: Piece[] = [];
  const lines = new LineCounter(source, start);
  const lastTagEnd = source.lastIndexOf('%}');
  let textStart = 0;
  const addText = (end: number, trimsEnd: boolean): void => {
    const text = source.slice(textStart, end);
    const content = trimsEnd ? text.trimEnd() : text;
    if (content) pieces.push({ kind: 'text', content, written: content, place: lines.at(textStart) });
  };
  const resumeAt = (offset: number, trims: boolean): void => {
    textStart = offset;
    while (trims && /\s/.test(source.charAt(textStart))) textStart++;
    OPENER.lastIndex = textStart;
  };

  resumeAt(0, false);
  for (let opener = OPENER.exec(source); opener; opener = OPENER.exec(source)) {
    const { index } = opener;
    const kind = opener[0] === '{%' ? 'tag' : 'output';
    const end =
      kind === 'output' ? outputEnd(source, index) : index + 2 <= lastTagEnd && source.indexOf('%}', index + 2) + 2;
    if (!end) continue;
    const written = source.slice(index, end);
    const content = written.slice(2, -2).replace(/^-|-$/g, '').trim();
    addText(index, written[2] === '-');
    resumeAt(end, written.at(-3) === '-');

    const name = kind === 'tag' ? /^\w*/.exec(content)?.[0] : undefined;
    if (name !== 'raw' && name !== 'comment') pieces.push({ kind, content, written, place: lines.at(index) });
    else {
      const found = endOf(name, source, end);
      if (name === 'raw') addText(found?.index ?? source.length, false);
      if (!found) pieces.push({ kind, content: `${name}_unclosed`, written, place: lines.at(index) });
      resumeAt(found ? found.index + found[0].length : source.length, found?.[3] === '-');
    }
  }
  addText(source.length, false);
  return pieces;
}

/** The tag that ends a block whose text is not read. A comment may hold other comments, and `raw` blocks. */
function endOf(block: 'raw' | 'comment', source: string, start: number): RegExpExecArray | undefined {
  const open: string[] = [block];
  VERBATIM_MARK.lastIndex = start;
  for (let mark = VERBATIM_MARK.exec(source); mark; mark = VERBATIM_MARK.exec(source)) {
    const [, isEnd, name = ''] = mark;
    if (isEnd && name === open.at(-1)) open.pop();
    else if (!isEnd && open.at(-1) === 'comment') open.push(name);
    if (open.length === 0) return mark;
  }
  return undefined;
}

function outputEnd(source: string, start: number): number | false {
  const rest = source.slice(start + 2, start + MAX_OUTPUT_LENGTH);
  const length = rest.indexOf('}}');
  return length !== -1 && !rest.slice(0, length).includes('\n\n') && start + length + 4;
}
