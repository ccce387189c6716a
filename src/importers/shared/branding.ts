import type { JsonObject, JsonValue } from '../../core/json.js';
import { isScriptUrl } from '../../core/urls.js';
import { textOf } from '../../source/read-data.js';
import { shownHtml, wordsOf } from './values.js';

/** An element that a generator adds to `<head>`, as our front matter writes it. */
export interface HeadTag extends JsonObject {
  tag: string;
  attributes: JsonObject;
}

export function faviconOf(head: HeadTag[]): string | undefined {
  const icon = head.find(({ tag, attributes }) => tag === 'link' && /(?:^| )icon$/.test(textOf(attributes.rel) ?? ''));
  return textOf(icon?.attributes.href);
}

export function shareImageOf(head: HeadTag[]): string | undefined {
  const image = head.find(({ attributes }) => (attributes.property ?? attributes.name) === 'og:image');
  return textOf(image?.attributes.content);
}

/** False if a tag asks search engines to leave the site out, as our `site.indexing` writes that. */
export function indexingOf(head: HeadTag[]): false | undefined {
  const forbids = ({ tag, attributes: { name, content } }: HeadTag): boolean =>
    tag === 'meta' &&
    /^(?:robots|googlebot|bingbot)$/i.test(textOf(name) ?? '') &&
    /(?:^|[\s,])(?:noindex|none)(?:$|[\s,])/i.test(textOf(content) ?? '');
  return head.some(forbids) ? false : undefined;
}

const ANALYTICS = /analytics|googletagmanager|plausible|fathom|umami|matomo|posthog|goatcounter|insights/i;

/** For `passedOver`: what a site's `<head>` loaded that ours does not. */
export function codeInHead(head: HeadTag[]): string[] {
  const scripts = head.filter(({ tag }) => tag === 'script');
  const hasAnalytics = scripts.some(({ attributes }) => ANALYTICS.test(textOf(attributes.src) ?? ''));
  const hasStyles = head.some(({ tag, attributes }) => tag === 'style' || attributes.rel === 'stylesheet');
  const scriptsName = hasAnalytics ? 'the analytics and other scripts in "head"' : 'the scripts in "head"';
  return [...(scripts.length > 0 ? [scriptsName] : []), ...(hasStyles ? ['the styles in "head"'] : [])];
}

const SERVICES = 'GitHub,GitLab,LinkedIn,YouTube,TikTok,RSS,QQ,WeChat,npm,PyPI,Open Collective'.split(',');

/** The title of a social link that has only an icon: the icon's name, or else the link's host. */
export function serviceName(icon: string | undefined, url: string): string {
  const known = (name: string): string | undefined =>
    SERVICES.find((service) => service.replace(' ', '').toLowerCase() === name);
  if (icon === undefined || !/^[\w.-]+$/.test(icon)) {
    const host = /^\w+:\/\/(?:www\.)?([^/?#]+)/.exec(url)?.[1];
    return known(host?.replace(/\.(?:com|org)$/, '') ?? '') ?? host ?? url;
  }
  const name = icon.toLowerCase().replace(/\.com$/, '');
  return known(name) ?? name.charAt(0).toUpperCase() + name.slice(1);
}

const HTML_LINK = /<a\s(?:[^<>]*?\s)?href=(?:"([^"<>]*)"|'([^'<>]*)'|([^\s"'<>]+))[^<>]*>(.*?)<\/a\s*>/is;
/** Without its year, a line such as "© 2016–" would be left hanging. */
const YEAR_SCRIPT =
  /<script\b[^<>]*>\s*document\.write\(\s*\(?new Date(?:\(\))?\)?\.get(?:UTC)?FullYear\(\)\s*\)[;\s]*<\/script\s*>/gi;

/** HTML as one line of Markdown, in which only the links are kept. `linkOf` gives an address in our spelling. */
export function lineOfHtml(
  html: JsonValue | undefined,
  linkOf: (href: string) => string | undefined = (href) => href,
): string | undefined {
  const dated = (textOf(html) ?? '').replace(YEAR_SCRIPT, String(new Date().getFullYear()));
  const parts = shownHtml(dated).split(HTML_LINK);
  // The full stops keep the spaces at either end.
  const escape = (text = ''): string =>
    (wordsOf(`.${text}.`) ?? '').slice(1, -1).replace(/[\\`*_[\]<~$]|&(?=#?\w+;)/g, '\\$&');
  let markdown = '';
  for (let at = 0; at < parts.length; at += 5) {
    const href = wordsOf(parts[at + 1] ?? parts[at + 2] ?? parts[at + 3]);
    const link = href === undefined || isScriptUrl(href) ? undefined : linkOf(href);
    const label = escape(parts[at + 4]);
    markdown += escape(parts[at]) + (link && label.trim() ? `[${label.trim()}](<${link}>)` : label);
  }
  return textOf(markdown.replace(/ {2,}/g, ' '));
}
