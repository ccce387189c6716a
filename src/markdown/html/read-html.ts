import { Tokenizer } from 'htmlparser2';
import type { SourceLine } from '../document.js';
import { LineCounter } from '../lines.js';
import type { Attributes } from '../tree/nodes.js';

export interface Tag {
  type: 'start' | 'end';
  /** As written, in its own case. */
  name: string;
  attributes: Attributes;
  attributePlaces: Record<string, SourceLine>;
  isSelfClosing: boolean;
  source: string;
  place: SourceLine;
}

export type HtmlPiece = Tag | { type: 'text' | 'comment'; text: string; place: SourceLine };

const ATTRIBUTE_NAME = /^[^\s"'<>/=]+$/;

/** The tags and text of a piece of HTML, which need not be balanced. */
export function readHtml(html: string, start: SourceLine, onTag: () => void): HtmlPiece[] {
  const pieces: HtmlPiece[] = [];
  const lines = new LineCounter(html, start);
  let cursor = 0;
  let tag: Tag;
  let attribute = { name: '', value: '', place: start };

  function addText(text: string, end: number): void {
    const last = pieces.at(-1);
    if (last?.type === 'text') last.text += text;
    else pieces.push({ type: 'text', text, place: lines.at(cursor) });
    cursor = end;
  }

  function startTag(type: Tag['type'], from: number, to: number): void {
    onTag();
    const [name, place] = [html.slice(from, to), lines.at(from)];
    tag = { type, name, attributes: {}, attributePlaces: {}, isSelfClosing: false, source: '', place };
  }

  function endTag(last: number, isSelfClosing = false): void {
    pieces.push(Object.assign(tag, { isSelfClosing, source: html.slice(cursor, last + 1) }));
    cursor = last + 1;
  }

  function addComment(from: number, last: number, closerLength = 0): void {
    const isRealComment = html.startsWith('<!--', cursor);
    if (isRealComment) pieces.push({ type: 'comment', text: html.slice(from, last - closerLength), place: start });
    cursor = last + 1;
  }

  const tokenizer = new Tokenizer(
    {},
    {
      // Only a script or a style sheet hides the tags in it. A `<title>` is more often a word in a sentence.
      isInForeignContext: () => !/^<(?:script|style)/i.test(html.slice(cursor, cursor + 7)),
      ontext: (from, to) => addText(html.slice(from, to), to),
      ontextentity: (codePoint, to) => addText(String.fromCodePoint(codePoint), to),
      onopentagname: (from, to) => startTag('start', from, to),
      onattribname(from, to) {
        attribute = { name: html.slice(from, to).toLowerCase(), value: '', place: lines.at(from) };
      },
      onattribdata: (from, to) => (attribute.value += html.slice(from, to)),
      onattribentity: (codePoint) => (attribute.value += String.fromCodePoint(codePoint)),
      onattribend() {
        const { name, value, place } = attribute;
        if (name in tag.attributes || !ATTRIBUTE_NAME.test(name)) return;
        tag.attributes[name] = value;
        tag.attributePlaces[name] = place;
      },
      onopentagend: (last) => endTag(last),
      onselfclosingtag: (last) => endTag(last, true),
      onclosetag(from, to) {
        startTag('end', from, to);
        const last = html.indexOf('>', to);
        endTag(last === -1 ? html.length : last);
      },
      oncomment: addComment,
      oncdata: addComment,
      ondeclaration: addComment,
      onprocessinginstruction: addComment,
      // A tag that never ends is text.
      onend: () => cursor < html.length && addText(html.slice(cursor), html.length),
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return pieces;
}
