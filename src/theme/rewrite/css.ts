import type { UrlMapper } from './url-mapper.js';

export const CSS_COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
export const CSS_STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`;
export const CSS_URL = String.raw`\burl\(\s*(?:${CSS_STRING}|[^\s"'()]+)\s*\)`;

// A string is a URL after `@import`, and in `image-set()`, where a resolution or a type follows it.
const TOKEN = new RegExp(
  String.raw`${CSS_COMMENT}|(${CSS_URL}|@import\s*(?:${CSS_STRING})|(?:${CSS_STRING})(?=\s*(?:[\d.]+x\b|type\()))|${CSS_STRING}`,
  'gi',
);
const URL_PARTS = /^((?:url\(|@import)?\s*(?:["']|&quot;|&#39;)?)(.*?)((?:["']|&quot;|&#39;)?\s*\)?)$/is;

/** The URL in `url(…)` or in a string. */
export function urlIn(token: string): string {
  return URL_PARTS.exec(token)?.[2]?.trim() ?? '';
}

export function rewriteCss(css: string, mapUrl: UrlMapper): string {
  return css.replace(TOKEN, (token, reference?: string) => {
    if (reference === undefined) return token;
    const [, before = '', url = '', after = ''] = URL_PARTS.exec(reference) ?? [];
    return before + mapUrl(url, true) + after;
  });
}

const COMMENT_OR_LITERAL = new RegExp(`(${CSS_COMMENT})|${CSS_URL}|${CSS_STRING}`, 'gi');
const LITERAL_OR_SPACE = new RegExp(String.raw`(${CSS_URL}|${CSS_STRING})|\s*([{};,])\s*|:\s+|\s{2,}`, 'gi');

/** Without comments, and without the white space that Prettier puts between tokens. For the bundled theme only. */
export function compactCss(css: string): string {
  return css
    .replace(COMMENT_OR_LITERAL, (token, comment?: string) => (comment === undefined ? token : ''))
    .replace(LITERAL_OR_SPACE, (token, literal?: string, mark?: string) => literal ?? mark ?? (token.trim() || ' '))
    .replaceAll(';}', '}')
    .trim();
}
