import type { SourceLine } from '../document.js';
import { removeUnsafeUrls } from '../html/safe-url.js';
import type { PageState } from '../page-state.js';
import { addInline } from '../tokens.js';
import { addClass, element, isBlank, text, visitElements, type Element } from '../tree/nodes.js';
import { BLOCK_TAGS } from '../tree/tags.js';
import { toneOf, type Opener } from './component.js';
import { openFigure } from './figure.js';
import { afterContent } from './last-steps.js';
import { safeLink } from './titles.js';

export const openBadge: Opener = ({ title, attributes }, place, page) => {
  const tone = toneOf(attributes.variant ?? attributes.type ?? '');
  const badge = element('small', { class: tone ? `zp-badge zp-badge--${tone}` : 'zp-badge' }, place);
  // Words in an attribute are no part of a heading's id.
  page.tree.open(title ? { ...badge, isControl: true } : badge);
  if (!title) return;
  if (attributes.text) return page.tree.append(text(attributes.text, place));
  return addInline(title, place, page);
};

export const openKeys: Opener = ({ title }, place, page) => {
  page.tree.open(element('kbd', {}, place));
  return title ? addInline(title, place, page) : undefined;
};

export const addImage: Opener = async (component, place, page) => {
  const { src = '', dark, alt = '', width, height, caption } = component.attributes;
  if (caption && !component.isInline) page.tree.leaveParagraph();
  if (caption) await openFigure({ ...component, title: undefined, attributes: { caption } }, place, page);
  const add = (source: string, onlyIn?: string): void => {
    const image = element('img', { src: source, alt, ...(width && { width }), ...(height && { height }) }, place);
    if (onlyIn) addClass(image, `zp-${onlyIn}-only`);
    removeUnsafeUrls(image, page);
    page.tree.append(image);
  };
  add(src, dark && 'light');
  if (dark) add(dark, 'dark');
};

/** A link or a button around the content. With no content, it shows its title or its address. */
export const openLink: Opener = ({ kind, title, attributes }, place, page) => {
  const { href, variant = attributes.theme ?? 'primary' } = attributes;
  if (!href) return;
  const link = safeLink(href, place, page);
  if (kind === 'button')
    addClass(link, /^(?:primary|brand)$/.test(variant) ? 'zp-button zp-button--primary' : 'zp-button');
  const box = element('span', {}, place);
  page.tree.open(box);
  afterContent(page, () => linkContent(box, link, title, page));
};

async function linkContent(box: Element, link: Element, title: string | undefined, page: PageState): Promise<void> {
  const [only, ...others] = box.children.filter((node) => !isBlank(node));
  const words = only?.type === 'element' && only.tag === 'p' && others.length === 0 ? only : box;
  const tags = tagsIn(words);
  if (only && !tags.some((tag) => tag === 'a' || BLOCK_TAGS.has(tag))) {
    link.children = words.children;
    return void Object.assign(box, link);
  }
  await addOwnWords(link, title, link.place, page);
  if (!only) return void Object.assign(box, link);
  // A link can hold no other link, so it follows such content.
  if (tagsIn(box).some((tag) => BLOCK_TAGS.has(tag))) box.tag = 'div';
  box.children.push(text(' ', link.place), link);
}

async function addOwnWords(
  link: Element,
  title: string | undefined,
  place: SourceLine,
  page: PageState,
): Promise<void> {
  page.tree.enter(link);
  if (title) await addInline(title, place, page);
  else page.tree.append(text(link.attributes.href ?? '', place));
  page.tree.close(link);
}

function tagsIn(parent: Element): string[] {
  const tags = new Set<string>();
  visitElements(parent, ({ tag }) => tags.add(tag));
  return [...tags];
}
