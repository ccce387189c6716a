import type { NamedSymbol, SourceLine, SymbolLink } from '../document.js';

export type Attributes = Record<string, string>;

export interface Element {
  type: 'element';
  tag: string;
  attributes: Attributes;
  children: Node[];
  place: SourceLine;
  /** Written in Markdown, as a bare address or as HTML, or added by a plugin. Added links need no resolving. */
  origin: 'markdown' | 'autolink' | 'raw' | 'added';
  /** For attributes written elsewhere than the tag: on a later line, or in a link reference definition. */
  attributePlaces?: Record<string, SourceLine>;
  /** The translation key of its `aria-label`. */
  label?: string;
  /** What it adds to a heading's id, if that is not its text. */
  idText?: string;
  /** A control, such as a footnote's number, whose text is no part of the prose. */
  isControl?: boolean;
  /** It stands for cards of the pages below this one, which only the whole site knows. */
  isChildList?: boolean;
  /** The symbol whose heading or anchor it is. */
  symbol?: NamedSymbol;
  /** The symbol that an `a` leads to, in place of an `href`. */
  symbolLink?: SymbolLink;
  /** It stands for a link to these lines of the file in `place`, such as `L21-L30`. */
  sourceLines?: string;
}

export interface Text {
  type: 'text';
  text: string;
  place: SourceLine;
}

/** Balanced HTML that is written as it is, and the plain text that stands for it. */
export interface Markup {
  type: 'markup';
  html: string;
  text: string;
  /** What it adds to a heading's id, if that is not its text. */
  idText?: string;
}

/** Words in the page's language. */
export interface Label {
  type: 'label';
  key: string;
  place: SourceLine;
}

export type Node = Element | Text | Markup | Label;

export function element(tag: string, attributes: Attributes, place: SourceLine, children: Node[] = []): Element {
  return { type: 'element', tag, attributes, children, place, origin: 'markdown' };
}

export function added(tag: string, attributes: Attributes, place: SourceLine, children: Node[] = []): Element {
  return { type: 'element', tag, attributes, children, place, origin: 'added' };
}

export function text(content: string, place: SourceLine): Text {
  return { type: 'text', text: content, place };
}

export function markup(html: string, plain: string): Markup {
  return { type: 'markup', html, text: plain };
}

export function hasClass(node: Node | undefined, name: string): boolean {
  return node?.type === 'element' && (node.attributes.class?.split(/\s+/).includes(name) ?? false);
}

export function addClass({ attributes }: Element, name: string): void {
  attributes.class = attributes.class ? `${attributes.class} ${name}` : name;
}

export function isBlank(node: Node): boolean {
  return node.type === 'text' && node.text.trim() === '';
}

/** From 1 to 6, or 0 for any other element. */
export function headingLevel({ tag }: Element): number {
  return tag.length === 2 && tag[0] === 'h' ? Number(tag[1]) || 0 : 0;
}

/** Visits the elements below `parent` in reading order. */
export function visitElements(parent: Element, visit: (element: Element) => void): void {
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    visit(child);
    visitElements(child, visit);
  }
}
