import type { JsonObject } from '../../core/json.js';
import { textOf } from '../../source/read-data.js';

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

/** For `passedOver`: what a site's `<head>` loaded that ours does not. */
export function codeInHead(head: HeadTag[]): string[] {
  const hasScripts = head.some(({ tag }) => tag === 'script');
  const hasStyles = head.some(({ tag, attributes }) => tag === 'style' || attributes.rel === 'stylesheet');
  return [...(hasScripts ? ['the scripts in "head"'] : []), ...(hasStyles ? ['the styles in "head"'] : [])];
}

const SERVICES = ['GitHub', 'GitLab', 'LinkedIn', 'YouTube', 'TikTok', 'RSS', 'QQ', 'WeChat', 'npm', 'Open Collective'];

/** The title of a social link that has only an icon: the icon's name, or else the link's host. */
export function serviceName(icon: string | undefined, url: string): string {
  if (icon === undefined || !/^[\w.-]+$/.test(icon)) return /^\w+:\/\/(?:www\.)?([^/?#]+)/.exec(url)?.[1] ?? url;
  const name = icon.toLowerCase().replace(/\.com$/, '');
  const known = SERVICES.find((service) => service.replace(' ', '').toLowerCase() === name);
  return known ?? name.charAt(0).toUpperCase() + name.slice(1);
}
