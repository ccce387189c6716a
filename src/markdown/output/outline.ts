import type { Heading, Section } from '../document.js';
import { headingLevel, visitElements, type Element } from '../tree/nodes.js';
import { collapseSpace, plainText, separatesWords } from '../tree/plain-text.js';
import { TextBuffer } from './text-buffer.js';

export interface PageStructure {
  headings: Heading[];
  anchors: string[];
  sections: Section[];
}

export function outline(root: Element, file: string): PageStructure {
  const headings: Heading[] = [];
  const anchors: string[] = [];
  let section: Section = { id: '', heading: '', text: '' };
  const sections = [section];
  const prose = new TextBuffer();

  function noteAnchors({ tag, attributes: { id, name } }: Element): void {
    if (id) anchors.push(id);
    if (tag === 'a' && name && name !== id) anchors.push(name);
  }

  function startSection(heading: Element): void {
    const { id = '' } = heading.attributes;
    const { place, origin } = heading;
    const text = plainText(heading) || plainText(heading, true);
    const included = place.file !== file && { file: place.file };
    headings.push({ level: headingLevel(heading), id, text, raw: origin === 'raw', line: place.line, ...included });
    section.text = collapseSpace(prose.take());
    section = { id, heading: text, text: '' };
    sections.push(section);
    visitElements(heading, noteAnchors);
  }

  function read(parent: Element): void {
    for (const node of parent.children) {
      if (node.type === 'label') continue;
      if (node.type !== 'element') prose.add(node.text);
      else if (headingLevel(node)) startSection(node);
      else {
        noteAnchors(node);
        const space = separatesWords(node.tag) ? ' ' : '';
        prose.add(space);
        if (node.isControl) visitElements(node, noteAnchors);
        else read(node);
        prose.add(space);
      }
    }
  }

  read(root);
  section.text = collapseSpace(prose.take());
  return { headings, anchors, sections: sections[0]?.text ? sections : sections.slice(1) };
}
