// A page's HTML as a small tree that is safe to show in the report, and in which equal things have equal keys.
import { parseDocument } from 'htmlparser2';
import { escapeHtml } from '../../core/escape.js';
import { hashOf } from '../../core/hash.js';
import { BLOCK_TAGS, setOf, TABLE_PARTS, VOID_TAGS } from '../../markdown/tree/tags.js';

export interface ShownElement {
  tag: string;
  attributes: Record<string, string>;
  children: ShownNode[];
  /** Two elements that readers could not tell apart have the same key. */
  key: string;
  /** For an `img` whose file is in the site. */
  picture?: Picture;
}

export type ShownNode = ShownElement | string;

export interface Picture {
  path: string;
  bytes: Uint8Array;
}

/** What only the page's site knows. */
export interface Surroundings {
  pictureAt(url: string): Picture | undefined;
  /** The address that a link has today, so that a link to a page which moved does not count as changed. */
  addressOf(url: string): string;
}

type Parsed = ReturnType<typeof parseDocument>['children'][number];

/** These run code, load something or act on the whole report. A page whose HTML is trusted may have them. */
const LEFT_OUT = setOf(
  'script style link meta base title template noscript source track animate set animatemotion annotation',
);
/** These would ask a host for their content, so they are shown as their address. */
const EMBEDS = setOf('iframe frame video audio object embed');
const KEPT_ATTRIBUTES = setOf(`alt checked class colspan dir href lang open rowspan start type width height display
  mathvariant data-kind data-line data-method viewbox d points x y x1 x2 y1 y2 cx cy r rx ry fill stroke transform`);
/** These change with the lines of a file or the words of a heading, and are no part of the text. */
const CONTROLS = /\bzp-(?:permalink|api-source|footnote-back)\b/;

export function shownNodes(html: string, around: Surroundings): ShownNode[] {
  return fromParsed(parseDocument(html).children, around, false);
}

function fromParsed(parsed: Parsed[], around: Surroundings, keepsSpace: boolean): ShownNode[] {
  const nodes = parsed.flatMap((node): ShownNode | ShownNode[] => {
    if (node.nodeType === 3) return keepsSpace ? node.data : node.data.replace(/[ \t\r\n]+/g, ' ');
    if (!('attribs' in node) || LEFT_OUT.has(node.name.toLowerCase()) || CONTROLS.test(node.attribs.class ?? ''))
      return [];
    const { name, attribs } = node;
    if (EMBEDS.has(name)) return shownElement('code', {}, [`${name}: ${embeddedAddress(node)}`]);
    if (name === 'img') return imageOf(attribs, around);
    const children = fromParsed(node.children, around, keepsSpace || name === 'pre');
    if (
      !/^[a-z][a-z\d-]*$/i.test(name) ||
      /^(?:html|head|body|main|form|picture|textarea|xmp|plaintext|noembed|noframes)$/.test(name)
    )
      return children;
    return shownElement(name, keptAttributes(name, attribs, around), children);
  });
  return keepsSpace || !nodes.some(isBlock) ? nodes : nodes.filter((node, index) => !isGap(node, nodes, index));
}

function embeddedAddress({ attribs, children }: Extract<Parsed, { attribs: object }>): string {
  const sources = children.flatMap((child) => ('attribs' in child ? (child.attribs.src ?? []) : []));
  return attribs.src ?? attribs.data ?? sources.join(', ');
}

function isGap(node: ShownNode, siblings: ShownNode[], index: number): boolean {
  const isEdge = (other: ShownNode | undefined): boolean => other === undefined || isBlock(other);
  return node === ' ' && (isEdge(siblings[index - 1]) || isEdge(siblings[index + 1]));
}

function keptAttributes(tag: string, written: Record<string, string>, around: Surroundings): Record<string, string> {
  const { href, ...attributes } = Object.fromEntries(
    Object.entries(written).filter(([name, value]) => KEPT_ATTRIBUTES.has(name.toLowerCase()) && !/url\(/i.test(value)),
  );
  // Nothing in the report is a link into the site, so an address is only shown.
  if (tag === 'a' && href !== undefined) attributes.title = around.addressOf(href);
  if (tag === 'input') attributes.disabled = '';
  return attributes;
}

function imageOf({ src = '', alt = '', width }: Record<string, string>, around: Surroundings): ShownElement {
  const picture = around.pictureAt(src);
  const attributes = { alt, title: src.slice(0, 200), ...(width && { width }) };
  // A picture that only moved is the same picture.
  return { tag: 'img', attributes, children: [], picture, key: hashOf('img', alt, picture?.bytes ?? src) };
}

export function shownElement(tag: string, attributes: Record<string, string>, children: ShownNode[]): ShownElement {
  return { tag, attributes, children, key: hashOf(startTag({ tag, attributes }), JSON.stringify(children.map(keyOf))) };
}

export function keyOf(node: ShownNode): string {
  return typeof node === 'string' ? node : node.key;
}

export function isBlock(node: ShownNode): node is ShownElement {
  return typeof node !== 'string' && (BLOCK_TAGS.has(node.tag) || TABLE_PARTS.has(node.tag));
}

export function hasClass(node: ShownNode | undefined, name: string): node is ShownElement {
  return typeof node === 'object' && (node.attributes.class?.split(' ').includes(name) ?? false);
}

export function textOf(node: ShownNode): string {
  if (typeof node === 'string') return node;
  return node.tag === 'img'
    ? (node.attributes.alt ?? '')
    : node.children.map(textOf).join(node.children.some(isBlock) ? ' ' : '');
}

export function startTag({ tag, attributes }: Pick<ShownElement, 'tag' | 'attributes'>): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  return `<${tag}${written.join('')}>`;
}

export function endTag({ tag }: Pick<ShownElement, 'tag'>): string {
  return VOID_TAGS.has(tag) ? '' : `</${tag}>`;
}
