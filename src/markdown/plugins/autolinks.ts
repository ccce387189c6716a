import type { StateInline } from 'markdown-it';
import type { Plugin } from '../plugin.js';
import { element, text } from '../tree/nodes.js';
import { rewriteText } from '../tree/rewrite-text.js';

const START = /^(?:www\.|(?:https?|ftp):\/\/)/i;
const NOT_BEFORE_WWW = /[^\s*_~(\u2e80-\uffff]/;
const NOT_BEFORE_SCHEME = /[a-z]/i;
const UNDERSCORE_IN_LAST_TWO_PARTS = /_[^.]*(?:\.[^.]*)?$/;
const DOMAIN = /^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,253}/u;
/** Full-width punctuation ends an address too: Chinese and Japanese put no space after one. */
const ADDRESS = /^[^\s<\u3001\u3002\u300c-\u3011\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f]+/;
const MAX_ENTITY_LENGTH = 34;
const EMAIL = /(?<![\w.+/:@-])(mailto:)?[\w.+-]+@[\w-]+(?:\.[\w-]+)+(?![\w@-]|:\w)/g;

/** Bare addresses, by GitHub's rules. markdown-it's own also link `NOTES.md`, or else leave out `www.`. */
export const autolinks: Plugin = {
  syntax(md) {
    md.inline.ruler.at('linkify', address);
  },

  finish(page) {
    if (!page.mentions(/\w@\w/)) return;
    rewriteText(page.tree.root, {
      pattern: EMAIL,
      skips: ({ tag }) => tag === 'a',
      replace([written, scheme], place) {
        // A version, as in `react@18.2.0`, is no domain.
        if (!/[a-z]$/i.test(written)) return undefined;
        const link = element('a', { href: scheme ? written : `mailto:${written}` }, place, [text(written, place)]);
        return { ...link, origin: 'autolink' };
      },
    });
  },
};

function address(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  // While a link's text is measured, an address in it must not run over the closing bracket.
  if (silent || state.linkLevel > 0 || !'whfWHF'.includes(src.charAt(pos))) return false;
  const rest = src.slice(pos, state.posMax);
  const start = START.exec(rest)?.[0];
  if (!start) return false;
  const isBare = start.endsWith('.');
  if ((isBare ? NOT_BEFORE_WWW : NOT_BEFORE_SCHEME).test(src.charAt(pos - 1))) return false;
  const domain = DOMAIN.exec(rest.slice(start.length))?.[0];
  if (!domain || UNDERSCORE_IN_LAST_TWO_PARTS.test(domain.replace(/[._]+$/, ''))) return false;

  const written = withoutTrailingPunctuation(ADDRESS.exec(rest)?.[0] ?? '');
  const open = state.push('link_open', 'a', 1);
  open.attrs = [['href', isBare ? `http://${written}` : written]];
  open.info = 'auto';
  state.push('text', '', 0).content = written;
  state.push('link_close', 'a', -1);
  state.pos += written.length;
  return true;
}

function withoutTrailingPunctuation(url: string): string {
  let unopenedBrackets = url.split(')').length - url.split('(').length;
  const hasSquareBracket = url.includes('[');
  let end = url.length;
  for (;;) {
    const last = url.charAt(end - 1);
    const entity = last === ';' && /&[a-z\d]+;$/i.exec(url.slice(Math.max(0, end - MAX_ENTITY_LENGTH), end))?.[0];
    const closesNothing = (last === ')' && unopenedBrackets-- > 0) || (last === ']' && !hasSquareBracket);
    if (entity) end -= entity.length;
    else if (closesNothing || /[?!.,:;*_~'"]/.test(last)) end--;
    else return url.slice(0, end);
  }
}
