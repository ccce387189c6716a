import { decodeLeniently } from '../../core/urls.js';
import { homeOf } from '../../site/editions.js';
import type { Edition, Page, Site } from '../../site/site.js';
import type { CardText } from '../jobs.js';
import { fontFor, type Font } from './font.js';

/** More than any card has room for. */
const LONGEST = 400;
const SECTION_DEPTH = 2;
const TERM_TYPES = new Set(['tag', 'category', 'author']);
/** A sign such as © is text, unless a variation selector follows it. */
const EMOJI =
  /\p{Regional_Indicator}|\p{Emoji_Modifier}|\u20e3|\p{Emoji_Presentation}|\p{Extended_Pictographic}\ufe0f/gu;
const INVISIBLE = /(?![\u200c\u200d])\p{Default_Ignorable_Code_Point}|\p{Cc}|\p{Cs}/gu;
const RIGHT_TO_LEFT = /^\P{L}*[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Thaana}\p{Script=Syriac}\p{Script=Nko}]/u;

/** The words of a page's own card. Undefined if the fonts cannot draw its title. */
export function pageCardText(site: Site, page: Page, fonts: Font[]): CardText | undefined {
  const title = drawable(page.content?.meta.seoTitle ?? page.title, fonts);
  if (title === undefined) return undefined;
  if (title === '') return siteCardText(site, page.edition, fonts);
  const sections = sectionsOf(site, page)
    .flatMap((name) => drawable(name, fonts) || [])
    .filter((name) => name !== title);
  return {
    siteName: drawable(site.title, fonts) ?? '',
    section: drawable(sections.join(' / '), fonts) ?? sections.at(-1) ?? '',
    title,
    subtitle: '',
    address: addressOf(site, page.edition, fonts),
    isRightToLeft: RIGHT_TO_LEFT.test(title),
  };
}

/** For the home page, and for pages that can have no card of their own. */
export function siteCardText(site: Site, edition: Edition, fonts: Font[]): CardText {
  const name = drawable(site.title, fonts);
  const address = addressOf(site, edition, fonts);
  const home = homeOf(edition).content?.meta;
  const subtitle = drawable(home?.description || site.description || home?.hero?.tagline || '', fonts) ?? '';
  return {
    siteName: '',
    section: '',
    title: name || address,
    subtitle,
    address: name ? address : '',
    isRightToLeft: RIGHT_TO_LEFT.test(name || subtitle),
  };
}

function sectionsOf(site: Site, page: Page): string[] {
  if (TERM_TYPES.has(page.type)) return [page.edition.translate(`title.${page.type}`)];
  const blog = site.blogOf.get(page);
  if (blog) return [blog.index.title];
  const position = site.positions.get(page);
  const groups: string[] = [];
  for (let node = position?.node?.parent; node; node = node.parent)
    if (node.parent || position?.navigation.isBook) groups.unshift(node.title);
  return groups.slice(-SECTION_DEPTH);
}

function addressOf({ urls }: Site, edition: Edition, fonts: Font[]): string {
  const url = urls.absolute(urls.base + edition.prefix) ?? '';
  return drawable(decodeLeniently(url.replace(/^https?:\/\//, '')), fonts) ?? '';
}

/** The text on one line and without its emoji, which only decorate. Undefined if no font has all the rest. */
function drawable(text: string, fonts: Font[]): string | undefined {
  const plain = [...text.normalize().replace(/\s/g, ' ').replace(EMOJI, '').replace(INVISIBLE, '')]
    .slice(0, LONGEST)
    .filter((character) => !/\p{Extended_Pictographic}/u.test(character) || fontFor(character, fonts))
    .join('')
    // A joiner is part of a word's spelling, but not when it joined emoji.
    .replace(/(?<![\p{L}\p{M}])[\u200c\u200d]+/gu, '')
    .replace(/ +/g, ' ')
    .trim();
  return fontFor(plain, fonts) && plain;
}
