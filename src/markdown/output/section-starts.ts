// The blocks, other than headings, that search treats as sections of their own.
import { isExternalUrl } from '../../core/urls.js';
import { headingLevel, isBlank, type Element, type Node } from '../tree/nodes.js';
import { plainText } from '../tree/plain-text.js';

const FEWEST_LINKS = 3;
/** The share of a list's text that must be in links. */
const LEAST_LINKED = 0.6;
const LONGEST_NAME = 100;

/** Material for MkDocs' attribute, and Pagefind's, which Starlight's pages use. */
export function isKeptFromSearch({ attributes }: Element): boolean {
  return attributes['data-search-exclude'] !== undefined || attributes['data-pagefind-ignore'] !== undefined;
}

/** A list that is mostly links, or an index: each item a link within the site, with a few words about it. */
export function isListOfLinks(element: Element): boolean {
  if (element.tag !== 'ul' && element.tag !== 'ol') return false;
  const items = childElements(element);
  return (items.length >= FEWEST_LINKS && items.every(opensWithSiteLink)) || isMostlyLinks(element);
}

function opensWithSiteLink(element: Element): boolean {
  const { href } = element.attributes;
  if (element.tag === 'a') return href !== undefined && !isExternalUrl(href);
  const first = element.children.find((child) => !isBlank(child));
  return first?.type === 'element' && opensWithSiteLink(first);
}

function isMostlyLinks(element: Element): boolean {
  let links = 0;
  let linkedLength = 0;
  let length = 0;
  const measure = (node: Node, isLinked: boolean): void => {
    if (node.type === 'element') {
      const isLink = node.tag === 'a' && node.attributes.href !== undefined && node.origin !== 'autolink';
      if (isLink) links++;
      for (const child of node.children) measure(child, isLinked || isLink);
    } else if (node.type !== 'label' && !isBlank(node)) {
      length += node.text.length;
      if (isLinked) linkedLength += node.text.length;
    }
  };
  measure(element, false);
  return links >= FEWEST_LINKS && linkedLength >= LEAST_LINKED * length;
}

/** The id of a row, an item, a term or a paragraph: its own, or that of an anchor that it opens with. */
export function blockId(element: Element): string | undefined {
  const { tag } = element;
  if (tag === 'tr') return ownId(element) ?? childElements(element).map(openingId).find(Boolean);
  return tag === 'p' || tag === 'li' || tag === 'dt' ? openingId(element) : undefined;
}

/** The element that names a block as a heading would: a row's first cell, or a term itself. */
export function namingElement(block: Element): Element | undefined {
  const name = block.tag === 'tr' ? childElements(block)[0] : block.tag === 'dt' ? block : undefined;
  return name && plainText(name).length <= LONGEST_NAME && !holdsHeading(name) ? name : undefined;
}

function holdsHeading(element: Element): boolean {
  return childElements(element).some((child) => headingLevel(child) > 0 || holdsHeading(child));
}

function openingId(element: Element): string | undefined {
  if (element.isControl) return undefined;
  const id = ownId(element);
  if (id) return id;
  const first = element.children.find((child) => !isBlank(child));
  const opening = first?.type === 'element' ? openingId(first) : undefined;
  // In a cell or a term, the anchor may as well follow the name.
  if (opening || (element.tag !== 'td' && element.tag !== 'dt')) return opening;
  return childElements(element).map(openingId).find(Boolean);
}

function ownId({ tag, attributes }: Element): string | undefined {
  const id = attributes.id || (tag === 'a' && attributes.name) || undefined;
  // An id that we made, such as a footnote's, is not one that its author named a place by.
  return id?.startsWith('zp-') ? undefined : id;
}

function childElements(parent: Element): Element[] {
  return parent.children.filter((child) => child.type === 'element');
}
