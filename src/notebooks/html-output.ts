import { DomUtils, parseDocument } from 'htmlparser2';
import { isAllowedAttribute } from '../markdown/html/allow-list.js';
import type { Pictures } from './pictures.js';

type HtmlElement = ReturnType<typeof DomUtils.findAll>[number];

export const USUAL_ALT = 'Output of the code';
/** These dress or drive an output, and say nothing by themselves. */
const MACHINERY = /^(?:script|style|link|meta|title|noscript|svg|button|canvas)$/;
const SHOWS_WITHOUT_TEXT = /^(?:img|video|audio|iframe|table)$/;

/**
 * An output's HTML without its scripts and styles, with its tags closed and its pictures as files. Undefined if
 * nothing is left to see.
 */
export function staticHtml(html: string, pictures: Pictures): string | undefined {
  const root = parseDocument(html);
  const all = (): HtmlElement[] => DomUtils.findAll(() => true, root.children);
  // A script would fill such a frame or picture, and the words around it only say that it has not.
  if (all().some(({ name, attribs }) => /^(?:iframe|img)$/.test(name) && !attribs.src)) return undefined;
  for (const drawing of all().filter(isDrawing)) makePicture(drawing, pictures);
  for (const element of all()) tidy(element, pictures);
  const isVisible = DomUtils.textContent(root).trim() !== '' || all().some(({ name }) => SHOWS_WITHOUT_TEXT.test(name));
  return isVisible ? DomUtils.getOuterHTML(root, { encodeEntities: 'utf8' }) : undefined;
}

/** Any other SVG is a button's icon, a part of a drawing or a store of shapes. */
function isDrawing({ name, attribs, parent }: HtmlElement): boolean {
  for (let above = parent; above; above = above.parent) {
    if ('name' in above && MACHINERY.test(above.name)) return false;
  }
  return name === 'svg' && ('width' in attribs || 'viewbox' in attribs);
}

function makePicture(drawing: HtmlElement, pictures: Pictures): void {
  Object.assign(drawing.attribs, {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
  });
  const src = pictures.add({ 'image/svg+xml': DomUtils.getOuterHTML(drawing) })?.url ?? '';
  Object.assign(drawing, { name: 'img', attribs: { src }, children: [] });
}

function tidy(element: HtmlElement, pictures: Pictures): void {
  const { name, children } = element;
  const attribs = Object.fromEntries(Object.entries(element.attribs).filter(([key]) => isAllowedAttribute(name, key)));
  element.attribs = attribs;
  if (attribs.src) attribs.src = pictures.addUrl(attribs.src);
  if (name === 'img') attribs.alt ??= USUAL_ALT;
  if (name === 'iframe') attribs.title ??= USUAL_ALT;
  if (/^(?:html|head|body)$/.test(name)) element.name = 'div';
  // A data frame's corner heads nothing, and a link that a stylesheet filled has no name.
  if (name === 'th' && DomUtils.textContent(element).trim() === '') element.name = 'td';
  if (MACHINERY.test(name) || (name === 'a' && attribs.href && children.length === 0)) DomUtils.removeElement(element);
}
