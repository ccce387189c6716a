import { escapeHtml } from '../../core/escape.js';
import type { SourceLine } from '../document.js';
import { added, markup, text, type Element, type Label } from '../tree/nodes.js';
import type { FenceInfo, Mark } from './fence-info.js';
import { isDiff, markLines } from './line-marks.js';

const TAGS: Record<Mark, string> = { marked: 'mark', added: 'ins', removed: 'del' };
const TAG_OR_TEXT = /<[^>]*>|[^<]+/g;
const CHARACTER = /&[#\w]+;|[^]/g;

/** `code` has no trailing newline. */
export async function codeBlock(code: string, info: FenceInfo, place: SourceLine): Promise<Element> {
  const { language, title, firstNumber, fault } = info;
  const lines = markLines(code, info);
  const shown = lines.map((line) => line.text).join('\n');
  const highlighted = await highlight(shown, info);
  const html = lines.map(({ text: plain, mark, word }, index) => {
    const phrases = word ? [...(info.phrases ?? []), { text: word, mark: 'marked' as const }] : info.phrases;
    const line = markPhrases(highlighted?.[index] ?? escapeHtml(plain), plain, phrases);
    if (!mark && firstNumber === undefined) return line;
    // The stylesheet draws the number, so that it is never selected or copied.
    const number = firstNumber === undefined ? '' : ` data-line="${firstNumber + index}"`;
    return `<span class="zp-line${mark ? ` zp-line--${mark}` : ''}"${number}>${line}</span>`;
  });
  const classes = `zp-code${isDiff(info) ? ' zp-code--diff' : ''}${info.wraps ? ' zp-code--wrap' : ''}`;
  return added('div', { class: classes, ...(language && { 'data-language': language }) }, place, [
    ...(title ? [added('div', { class: 'zp-code__title' }, place, [text(title, place)])] : []),
    ...(fault ? [faultNote(fault, place)] : []),
    preformatted(html.join('\n'), shown, language, place),
  ]);
}

/** A reader who tried the code would otherwise take its failure for a mistake of their own. */
function faultNote(fault: string, place: SourceLine): Element {
  const label: Label = { type: 'label', key: `content.${fault}`, place };
  return added('div', { class: 'zp-code__title zp-code__fault' }, place, [label]);
}

/** The source of a diagram, which the theme's script draws. */
export function diagramBlock(code: string, place: SourceLine): Element {
  return added('div', { class: 'zp-diagram' }, place, [preformatted(escapeHtml(code), code, 'mermaid', place)]);
}

function preformatted(html: string, plain: string, language: string, place: SourceLine): Element {
  const code = added('code', language ? { class: `language-${language}` } : {}, place, [markup(html, plain)]);
  return added('pre', { tabindex: '0' }, place, [code]);
}

let highlighter: Promise<typeof import('../../highlight/highlight.js')> | undefined;

async function highlight(code: string, { language, diffLanguage }: FenceInfo): Promise<string[] | undefined> {
  if (!language) return undefined;
  highlighter ??= import('../../highlight/highlight.js');
  const { highlightLines } = await highlighter;
  if (!diffLanguage) return highlightLines(code, language);
  const lines = code.split('\n');
  const signs = lines.map((line) => /^[+-]?/.exec(line)?.[0] ?? '');
  const withoutSigns = lines.map((line, index) => line.slice(signs[index]?.length));
  return (await highlightLines(withoutSigns.join('\n'), diffLanguage))?.map((line, index) => signs[index] + line);
}

/** Marks each phrase in one line's highlighted `html`, whose text is `plain`. A phrase may span several tokens. */
function markPhrases(html: string, plain: string, phrases: FenceInfo['phrases'] = []): string {
  const found = phrases.filter(({ text }) => plain.includes(text));
  if (found.length === 0) return html;
  const tagAt = new Array<string>(plain.length).fill('');
  for (const { text, mark } of found) {
    for (let at = plain.indexOf(text); at !== -1; at = plain.indexOf(text, at + text.length)) {
      tagAt.fill(TAGS[mark], at, at + text.length);
    }
  }

  let position = 0;
  return html.replace(TAG_OR_TEXT, (piece) => {
    if (piece.startsWith('<')) return piece;
    let open = '';
    const switchTo = (tag: string): string => {
      const tags = tag === open ? '' : `${open && `</${open}>`}${tag && `<${tag}>`}`;
      open = tag;
      return tags;
    };
    const marked = piece.replace(CHARACTER, (character) => switchTo(tagAt[position++] ?? '') + character);
    return marked + switchTo('');
  });
}
