import { escapeHtml } from '../../core/escape.js';
import type { SourceLine } from '../document.js';
import { added, markup, text, type Element } from '../tree/nodes.js';
import type { FenceInfo } from './fence-info.js';
import { markLines } from './line-marks.js';

/** `code` has no trailing newline. */
export async function codeBlock(code: string, info: FenceInfo, place: SourceLine): Promise<Element> {
  const { language, title } = info;
  const lines = markLines(code, info);
  const shown = lines.map((line) => line.text).join('\n');
  const highlighted = language ? await highlight(shown, language) : undefined;
  const html = lines.map(({ text: plain, mark }, index) => {
    const line = highlighted?.[index] ?? escapeHtml(plain);
    return mark ? `<span class="zp-line zp-line--${mark}">${line}</span>` : line;
  });
  return added('div', { class: 'zp-code', ...(language && { 'data-language': language }) }, place, [
    ...(title ? [added('div', { class: 'zp-code__title' }, place, [text(title, place)])] : []),
    preformatted(html.join('\n'), shown, language, place),
  ]);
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

async function highlight(code: string, language: string): Promise<string[] | undefined> {
  highlighter ??= import('../../highlight/highlight.js');
  return (await highlighter).highlightLines(code, language);
}
