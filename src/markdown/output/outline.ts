import type { Heading } from '../document.js';
import { headingLevel, visitElements, type Element, type Node } from '../tree/nodes.js';
import { collapseSpace, plainText, separatesWords } from '../tree/plain-text.js';
import { blockId, isKeptFromSearch, isListOfLinks, namingElement } from './section-starts.js';
import type { Section } from './section.js';
import { TextBuffer } from './text-buffer.js';

export interface PageStructure {
  headings: Heading[];
  anchors: string[];
  sections: Section[];
}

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
    headings.push({ level, id, text, raw: origin === 'raw', line: place.line, ...included });
    startSection({ id, heading: text, text: '' });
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
