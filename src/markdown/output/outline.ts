import { isExternalUrl } from '../../core/urls.js';
import type { Heading, NamedSymbol } from '../document.js';
import { headingLevel, isBlank, visitElements, type Element, type Node } from '../tree/nodes.js';
import { collapseSpace, plainText, separatesWords } from '../tree/plain-text.js';
import type { Section } from './section.js';
import { TextBuffer } from './text-buffer.js';

export interface PageStructure {
  headings: Heading[];
  anchors: string[];
  sections: Section[];
}

const FEWEST_LINKS = 3;
/** The share of a list's text that must be in links. */
const LEAST_LINKED = 0.6;
const LONGEST_NAME = 100;

export function outline(root: Element, file: string): PageStructure {
  const headings: Heading[] = [];
  const anchors: string[] = [];
  const sections: Section[] = [];
  const prose = new TextBuffer();
  let section: Section = { id: '', heading: '', text: '' };
  /** The element whose text is the section's heading, and so no part of its prose. */
  let name: Element | undefined;
  /** Only the outermost list is measured, which keeps deep lists linear. */
  let listDepth = 0;
  /** The level of the heading whose part of the page is kept out of search, or 0. */
  let excludedLevel = 0;
  let isInExcludedElement = false;

  function noteAnchors({ tag, attributes: { id, name } }: Element): void {
    if (id) anchors.push(id);
    if (tag === 'a' && name && name !== id) anchors.push(name);
  }

  function startSection(next: Section): void {
    section.text = collapseSpace(prose.take());
    if (section.text || section.heading || (section.id && !section.continues)) sections.push(section);
    if (excludedLevel > 0 || isInExcludedElement) next.isExcluded = true;
    section = next;
  }

  function readHeading(heading: Element): void {
    const { id = '' } = heading.attributes;
    const { place, origin } = heading;
    const level = headingLevel(heading);
    const text = plainText(level > 1 ? withoutBadges(heading) : heading) || plainText(heading, true);
    const included = place.file !== file && { file: place.file };
    if (excludedLevel === 0 || level <= excludedLevel) excludedLevel = isKeptFromSearch(heading) ? level : 0;
    const {
      symbol,
      children: [first],
    } = heading;
    const entry: Heading = { level, id, text, raw: origin === 'raw', line: place.line, ...included };
    if (first?.type === 'label') entry.label = first.key;
    // Search shows `Oven.cool`, and the outline has `cool` below `Oven`.
    headings.push(symbol ? { ...entry, text: symbol.title, kind: symbol.kind } : entry);
    startSection({ id, heading: text, text: '', ...(symbol && { names: queriesFor(symbol) }) });
    visitElements(heading, noteAnchors);
  }

  /** Reads a block as a section of its own, then goes back to the one around it. */
  function readApart(block: Element, apart: Section): void {
    const around = section;
    startSection(apart);
    readContent(block);
    // A term is explained after it, and a heading inside the block has started a section that goes on.
    if (block.tag === 'dt' || section !== apart) return;
    startSection({ id: around.id, heading: '', text: '', continues: true });
  }

  function readExcluded(element: Element): void {
    const rest: Section = { id: section.id, heading: '', text: '', continues: true };
    isInExcludedElement = true;
    startSection({ ...rest });
    readContent(element);
    isInExcludedElement = false;
    startSection(rest);
  }

  function readElement(element: Element): void {
    if (!isInExcludedElement && isKeptFromSearch(element)) return readExcluded(element);
    if (listDepth === 0 && isListOfLinks(element)) {
      return readApart(element, { id: section.id, heading: '', text: '', continues: true, isLinks: true });
    }
    const id = section.isLinks ? undefined : blockId(element);
    // An anchor alone in its paragraph is another name for the heading beside it.
    if (!id || id === section.id || plainText(element) === '') return readContent(element);
    name = namingElement(element);
    readApart(element, { id, heading: name ? plainText(name) : '', text: '', continues: true });
  }

  function readContent(element: Element): void {
    noteAnchors(element);
    // A symbol that is shown without a heading is found at the heading above it.
    if (element.symbol) section.names = [...(section.names ?? []), ...queriesFor(element.symbol)];
    const space = separatesWords(element.tag) ? ' ' : '';
    const depth = element.tag === 'ul' || element.tag === 'ol' ? 1 : 0;
    prose.add(space);
    listDepth += depth;
    if (element.isControl || element === name) visitElements(element, noteAnchors);
    else readChildren(element);
    listDepth -= depth;
    prose.add(space);
  }

  function readChildren(parent: Element): void {
    for (const node of parent.children) {
      if (node.type === 'label') continue;
      if (node.type !== 'element') prose.add(node.text);
      else if (headingLevel(node)) readHeading(node);
      else readElement(node);
    }
  }

  readChildren(root);
  startSection(section);
  return { headings, anchors, sections };
}

/** A badge such as "Deprecated" says something of a section, and is no part of its name. */
function withoutBadges(parent: Element): Element {
  const children = parent.children.flatMap((child): Node[] => {
    if (child.type !== 'element') return [child];
    return /\bbadge\b/i.test(child.attributes.class ?? '') ? [] : [withoutBadges(child)];
  });
  return { ...parent, children };
}

/** Pagefind's attribute counts too, since moved pages already have it. */
function isKeptFromSearch({ attributes }: Element): boolean {
  return attributes['data-search-exclude'] !== undefined || attributes['data-pagefind-ignore'] !== undefined;
}

/** A list that is mostly links, or an index: each item a link within the site, with a few words about it. */
function isListOfLinks(element: Element): boolean {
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
function blockId(element: Element): string | undefined {
  const { tag } = element;
  if (tag === 'tr') return ownId(element) ?? childElements(element).map(openingId).find(Boolean);
  return tag === 'p' || tag === 'li' || tag === 'dt' ? openingId(element) : undefined;
}

/** The element that names a block as a heading would: a row's first cell, or a term itself. */
function namingElement(block: Element): Element | undefined {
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

/**
 * What a reader would type to find a symbol. A plain word such as `close` counts only for a class, a function or the
 * like: as the name of a member or a module, it is more likely a question for the guides.
 */
function queriesFor({ name, aliases, kind, language }: NamedSymbol): string[] {
  if (language === 'openapi') return kind === 'tag' ? [] : [name, ...aliases, ...(name.match(/\/.*/) ?? [])];
  const parts = name.split('.');
  const endings = parts.map((_, index) => parts.slice(index).join('.'));
  const isMinor = /^(?:module|namespace|constructor|method|property|attribute|member)$/.test(kind);
  const isPlainWord = (ending: string): boolean => /^_*[a-z]+_*$/.test(ending) && ending !== name;
  return [...endings.filter((ending) => !(isMinor && isPlainWord(ending))), ...aliases];
}
