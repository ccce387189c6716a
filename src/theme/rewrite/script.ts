import jsTokens from 'js-tokens';
import { looksLikePath, type UrlMapper } from './url-mapper.js';

// Each of these matches the end of the code before a literal, with the white space left out.
const EXPECTS_URL =
  /(?:\b(?:import|from)|\b(?:import|importScripts|fetch|register|location\.(?:assign|replace))\(|\bnew(?:URL|Worker|Request)\(|\b(?:href|src|action|location|pathname)(?:[!=]?==?|:)|\b(?:url|href)(?:\|\||\?\?)|\borigin\+|\bsetAttribute\(["'](?:href|src|action)["'],)$/;
const EXPECTS_FRAGMENT =
  /(?:\+=?|\b(?:split|join|concat|replace|replaceAll|endsWith|includes|indexOf|lastIndexOf|match|RegExp)\()$/;
const LOOK_BEHIND = 40;

const LITERAL = /^(["'`}])(.*?)(["'`]|\$\{)$/s;
const URL_ATTRIBUTE = /(\s(?:href|src|action|poster)=\\?["'])(\/[^\s"'\\<>]*)/g;

/** Maps the string literals that are URLs, and the URLs in literals that hold markup. */
export function rewriteScript(script: string, mapUrl: UrlMapper): string {
  let output = '';
  let before = '';
  for (const { type, value } of jsTokens(script)) {
    output += type === 'StringLiteral' || type.includes('Template') ? rewriteLiteral(value, before, mapUrl) : value;
    if (!/Comment|WhiteSpace|LineTerminator/.test(type)) {
      // A keyword must not run into the word before it, but `new` is matched together with its class.
      const gap = /\w$/.test(before) && /^\w/.test(value) && !/\bnew$/.test(before) ? ' ' : '';
      before = (before + gap + value).slice(-LOOK_BEHIND);
    }
  }
  return output;
}

function rewriteLiteral(literal: string, before: string, mapUrl: UrlMapper): string {
  const [, open, text, close] = LITERAL.exec(literal) ?? [];
  if (open === undefined || text === undefined || close === undefined) return literal;
  if (text.includes('=') && /\s/.test(text)) {
    return literal.replace(URL_ATTRIBUTE, (_, attribute: string, url: string) => attribute + mapUrl(url, true));
  }
  if (open === '}') return /\borigin$/.test(before) ? open + mapUrl(text, true) + close : literal;
  if (EXPECTS_URL.test(before)) return open + mapUrl(text, true) + close;
  return looksLikePath(text) && !EXPECTS_FRAGMENT.test(before) ? open + mapUrl(text, false) + close : literal;
}
