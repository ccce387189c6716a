import type { FenceInfo, Mark } from './fence-info.js';

const TAGS: Record<Mark, string> = { marked: 'mark', added: 'ins', removed: 'del' };
const TAG_OR_TEXT = /<[^>]*>|[^<]+/g;
const CHARACTER = /&[#\w]+;|[^]/g;

/** Marks each phrase in one line's highlighted `html`, whose text is `plain`. A phrase may span several tokens. */
export function markPhrases(html: string, plain: string, phrases: FenceInfo['phrases'] = []): string {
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
