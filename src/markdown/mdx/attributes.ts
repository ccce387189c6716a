import type { AnyNode } from 'acorn';
import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';
import { LIMITS } from '../../core/limits.js';
import type { ComponentTag } from '../components/component-tag.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { countOutput } from '../counting.js';
import type { Attributes } from '../tree/nodes.js';
import { isWords, literalValue } from './literals.js';
import type { JsxTag } from './read-jsx.js';
import { scopeOf } from './scope.js';

/** What acorn-jsx makes of markup. */
interface JsxNode {
  type: string;
  value?: string;
  expression?: AnyNode;
  children?: JsxNode[];
}

const HTML_NAMES = new Map([
  ['classname', 'class'],
  ['htmlfor', 'for'],
]);
/** A number is in pixels, except for these. */
const UNITLESS =
  /^(?:flex(?:Grow|Shrink)?|fontWeight|lineHeight|opacity|order|zIndex|aspectRatio|columns|columnCount)$/;

/** By name as written. */
export function attributeValues(tag: JsxTag, place: SourceLine, page: PageState): [string, JsonValue | undefined][] {
  return [...tag.attributes].map(([name, written]) => {
    if (typeof written !== 'object') return [name, written];
    const value = valueOfAttribute(written, place, page);
    if (typeof value === 'string') countOutput(page, value.length);
    return [name, value];
  });
}

export function valueOfAttribute(written: AnyNode, place: SourceLine, page: PageState): JsonValue | undefined {
  return literalValue(written, place, page) ?? wordsOf(written as JsxNode, place, page, 0);
}

export function componentTagOf(
  tag: JsxTag,
  values: [string, JsonValue | undefined][],
  place: SourceLine,
  page: PageState,
): ComponentTag {
  const { name, isSelfClosing } = tag;
  const imported = scopeOf(place.file, page).imports.get(name);
  const attributes = Object.fromEntries(values.map(([key, value]) => [key.toLowerCase(), value]));
  return { name, attributes, imported, isSelfClosing, isJsx: true, place };
}

/** As HTML spells them. Those that only speak to a framework are left out. */
export function htmlAttributes(tag: ComponentTag): Attributes {
  const attributes: Attributes = {};
  for (const [written, value] of Object.entries(tag.attributes)) {
    if (/^(?:key|slot|(?:client|is):.*)$/.test(written)) continue;
    const name = HTML_NAMES.get(written) ?? written;
    if (name === 'style' && isJsonObject(value)) attributes.style = styleOf(value);
    else if (isWords(value)) attributes[name] = String(value);
    else if (value === true) attributes[name] = name.startsWith('aria-') ? 'true' : '';
  }
  return attributes;
}

function styleOf(style: JsonObject): string {
  const declarations = Object.entries(style).flatMap(([name, value]) => {
    const unit = typeof value === 'number' && value !== 0 && !UNITLESS.test(name) ? 'px' : '';
    return isWords(value) ? `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}: ${value}${unit}` : [];
  });
  return declarations.join('; ');
}

/** The text of markup, as in `title={<>Use <b>this</b></>}`. Undefined for anything else. */
function wordsOf(node: JsxNode, place: SourceLine, page: PageState, depth: number): string | undefined {
  if (depth > LIMITS.nesting) return undefined;
  if (node.type === 'JSXText') return node.value?.replace(/\s+/g, ' ');
  if (node.type === 'ParenthesizedExpression') return wordsOf(node.expression as JsxNode, place, page, depth + 1);
  if (node.type === 'JSXExpressionContainer') {
    const value = literalValue(node.expression, place, page);
    if (isWords(value)) countOutput(page, String(value).length);
    return isWords(value) ? String(value) : undefined;
  }
  const words = node.children?.map((child) => wordsOf(child, place, page, depth + 1));
  return words?.includes(undefined) ? undefined : words?.join('');
}
