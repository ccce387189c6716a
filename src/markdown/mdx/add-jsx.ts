import type { ComponentTag } from '../components/component-tag.js';
import { endComponentTag, startComponentTag } from '../components/open-tags.js';
import { hidesUntilClosed, isConfigured, readComponent } from '../components/read-component.js';
import type { SourceLine } from '../document.js';
import { addEndTag, addHtmlTag, addRawText } from '../html/add-html.js';
import type { Tag } from '../html/read-html.js';
import { closedTagsOf } from '../html/closed-tags.js';
import type { PageState } from '../page-state.js';
import { text } from '../tree/nodes.js';
import { attributeValues, componentTagOf, htmlAttributes } from './attributes.js';
import { copyAsFence, importedMarkdown, importedPicture, isRawImport } from './imported-files.js';
import { isWords, literalValue } from './literals.js';
import { addPartInLine } from './parts.js';
import type { Jsx, JsxExpression, JsxTag } from './read-jsx.js';
import { scopeOf } from './scope.js';
import { replaceInCopy } from '../includes/hidden-text.js';

/** The attributes whose loss a reader would notice. */
const SHOWN =
  /^(?:alt|caption|code|description|href|items|label|link|set:html|src|srcset|summary|text|title|to|values?)$/;

export function isComponentName(name: string, page: PageState): boolean {
  return /^[A-Z]|\./.test(name) || isConfigured(name, page);
}

/** Adds a tag or an expression to the page's tree. `isInline`: whether it stands in a line of text. */
export async function addJsx(jsx: Jsx, isInline: boolean, place: SourceLine, page: PageState): Promise<void> {
  if (jsx.type === 'expression') return addExpression(jsx, place, page);
  if (jsx.name === '') return;
  const part = isConfigured(jsx.name, page) ? undefined : importedMarkdown(jsx.name, place, page);
  if (part) return jsx.type === 'start' ? addPartInLine(jsx, part, place, page) : undefined;
  if (jsx.type === 'start') return addStartTag(jsx, isInline, place, page);
  if (!endComponentTag(jsx.name, page)) addEndTag(htmlTag(jsx, place), page);
}

function addExpression({ expression, source }: JsxExpression, place: SourceLine, page: PageState): void {
  if (!expression) return replaceInCopy(source, page);
  // The content of a part's tag follows the part.
  if (/^\{\s*props\.children\s*\}$/.test(source)) return;
  const value = literalValue(expression, place, page);
  if (typeof value === 'string' && isRawImport(expression, place, page)) copyAsFence(source, value, '', place, page);
  else if (!isWords(value)) replaceInCopy(source, page);
  else if (!/Literal$/.test(expression.type)) replaceInCopy(source, page, String(value));
  if (isWords(value)) addRawText(String(value), place, page);
  else if (value !== null && typeof value !== 'boolean') noteExpression(place, page);
}

async function addStartTag(jsx: JsxTag, isInline: boolean, place: SourceLine, page: PageState): Promise<void> {
  const isClosed = closedTagsOf(page).has(jsx.name.toLowerCase()) || hidesUntilClosed(jsx.name, page);
  const isComponent = isComponentName(jsx.name, page);
  const isDeliberate = isClosed || jsx.isSelfClosing || scopeOf(place.file, page).imports.has(jsx.name);
  // As in `List<Item>`.
  if (isComponent && !isDeliberate && jsx.attributes.size === 0) return page.tree.append(text(jsx.source, place));

  const tag = componentTagOf(jsx, attributeValues(jsx, place, page), place, page);
  const component = isComponent ? (importedPicture(tag, page) ?? readComponent(tag, page)) : undefined;
  const showsAttributes = !component || !(component.unknownName || /^(?:children|hidden|plain)$/.test(component.kind));
  const { code, lang = '' } = component?.kind === 'code' ? component.attributes : {};
  if (code && isRawImport(jsx.attributes.get('code'), place, page)) copyAsFence(jsx.source, code, lang, place, page);
  if (showsAttributes && losesAttribute(tag)) noteExpression(place, page);
  if (component)
    return startComponentTag({ ...tag, isSelfClosing: tag.isSelfClosing || !isClosed }, component, isInline, page);
  addHtmlTag({ ...htmlTag(jsx, place), attributes: htmlAttributes(tag) }, isClosed, page);
}

function losesAttribute({ attributes }: ComponentTag): boolean {
  return Object.entries(attributes).some(([name, value]) => value === undefined && SHOWN.test(name));
}

function htmlTag({ type, name, isSelfClosing, source }: JsxTag, place: SourceLine): Tag {
  return { type, name, attributes: {}, attributePlaces: {}, isSelfClosing, source, place };
}

function noteExpression(place: SourceLine, page: PageState): void {
  const advice = 'It is left out. Write its value instead, or \\{ for a brace that is text.';
  if (!page.tree.isHidden) page.noteForeign('A JavaScript expression', advice, place);
}
