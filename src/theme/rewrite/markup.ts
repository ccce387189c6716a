import { Tokenizer } from 'htmlparser2';
import { rewriteCss } from './css.js';
import { rewriteScript } from './script.js';
import { looksLikePath, type UrlMapper } from './url-mapper.js';

const URL_ATTRIBUTES = new Set(['href', 'src', 'action', 'formaction', 'poster', 'data', 'cite', 'xlink:href']);
const URL_DATA_ATTRIBUTE = /^data-(?:.*-)?(?:url|href|src|path|link|base|root|home)$/;

type Rewrite = (text: string, mapUrl: UrlMapper) => string;

/** Maps the URLs in attributes, inline styles and inline scripts. Every other byte stays as it is. */
export function rewriteMarkup(markup: string, mapUrl: UrlMapper): string {
  let output = '';
  let copiedTo = 0;
  let tag = '';
  let attribute = '';
  let rewriteText: Rewrite | undefined;

  const replace = (start: number, end: number, rewrite: Rewrite): void => {
    const written = markup.slice(start, end);
    const rewritten = rewrite(written, mapUrl);
    if (rewritten === written) return;
    output += markup.slice(copiedTo, start) + rewritten;
    copiedTo = end;
  };
  const rewriteValue: Rewrite = (value) => rewriteAttribute(tag, attribute, value, mapUrl);
  const endText = (): void => {
    rewriteText = undefined;
  };
  const ignore = (): void => undefined;

  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname(start, end) {
        tag = markup.slice(start, end).toLowerCase();
        rewriteText = tag === 'script' ? rewriteScript : tag === 'style' ? rewriteCss : undefined;
      },
      onattribname(start, end) {
        attribute = markup.slice(start, end).toLowerCase();
      },
      onattribdata(start, end) {
        const isTemplate = tag === 'script' && attribute === 'type' && /template|html/i.test(markup.slice(start, end));
        if (isTemplate) rewriteText = rewriteMarkup;
        replace(start, end, rewriteValue);
      },
      ontext(start, end) {
        if (rewriteText) replace(start, end, rewriteText);
      },
      onclosetag: endText,
      onselfclosingtag: ignore,
      onattribend: ignore,
      onattribentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onopentagend: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(markup);
  tokenizer.end();
  return output + markup.slice(copiedTo);
}

function rewriteAttribute(tag: string, name: string, value: string, mapUrl: UrlMapper): string {
  if (!value.includes('/')) return value;
  if (URL_ATTRIBUTES.has(name) || URL_DATA_ATTRIBUTE.test(name)) return mapUrl(value.trim(), true);
  if (name.endsWith('srcset')) {
    return value.replace(/(^\s*|,\s*)(\/[^\s,]*)/g, (_, gap: string, url: string) => gap + mapUrl(url, true));
  }
  if (name === 'style') return rewriteCss(value, mapUrl);
  if (name.startsWith('on')) return rewriteScript(value, mapUrl);
  if (tag === 'option' && name === 'value' && (value === '/' || looksLikePath(value))) return mapUrl(value, false);
  if (name !== 'content' && !name.startsWith('data-')) return value;
  const [, refresh, target] = /^(\d+\s*;\s*url=)(.*)$/i.exec(value) ?? [];
  if (refresh && target) return refresh + mapUrl(target, true);
  return looksLikePath(value) || /^https?:\S+$/.test(value) ? mapUrl(value, false) : value;
}
