import { escapeHtml } from '../../../core/escape.js';
import { ALLOWED_TAGS, isAllowedAttribute } from '../../../markdown/html/allow-list.js';
import type { PageState } from '../../../markdown/page-state.js';
import { shown, valueOf } from './expressions.js';

const ATTRIBUTE = /([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>=`]+)))?/g;
const DIRECTIVE = /^(?:v-|[:@#])|^ref$/;
/** These only guide Vue, and a page reads the same without them. */
const HARMLESS = /^(?:#|v-slot|v-(?:pre|once|cloak|else)$|:key$|ref$)/;

/** What the directives of one start tag come to. */
export interface PlainAttributes {
  /** The attributes as HTML, on as many lines as before. */
  text: string;
  /** `verbatim`: Vue leaves its content alone. `absent`: it is not in the page. */
  fate: 'shown' | 'verbatim' | 'absent';
  /** Whether a directive depends on code. */
  isDynamic: boolean;
  /** For an element with `v-if` or `v-else-if`: whether its condition is known to hold. */
  holds?: boolean;
}

/** Puts in the value of each bound attribute that is known, and takes out the other directives. */
export function plainAttributes(tag: string, written: string, page: PageState): PlainAttributes {
  const result: PlainAttributes = { text: written, fate: 'shown', isDynamic: false };
  const text = written.replace(ATTRIBUTE, (whole, name: string, ...values: (string | undefined)[]) => {
    if (!DIRECTIVE.test(name)) return whole === name && isUtility(tag, name, page) ? '' : whole;
    const bound = /^(?:v-bind)?:(?!key$)([\w-]+)$/.exec(name)?.[1];
    // `:src` alone is short for `:src="src"`.
    const value = valueOf(values[0] ?? values[1] ?? values[2] ?? bound ?? '', page);
    const isCondition = /^v-(?:if|else-if|show)$/.test(name);
    const isKnown =
      value !== undefined && (isCondition || (bound !== undefined && (value === null || typeof value !== 'object')));

    if (name === 'v-for' || (isCondition && isKnown && !value)) result.fate = 'absent';
    else if (name === 'v-pre') result.fate = 'verbatim';
    if (isCondition && name !== 'v-show') result.holds = isKnown && Boolean(value);
    result.isDynamic ||= !isKnown && !HARMLESS.test(name);
    const isKept = bound !== undefined && isKnown && value !== false && value !== null;
    return (
      (isKept ? `${bound}="${escapeHtml(shown(value)).replaceAll('\n', ' ')}"` : '') + whole.replace(/[^\n]+/g, '')
    );
  });
  // An empty line would end the tag's paragraph, and `>` alone would start a quotation.
  result.text = text.replace(/\n[ \t]*(?=\n|$)/g, '$&data-v');
  return result;
}

/** `<p text-center>` is a hook for the old theme's stylesheet, which is passed over. */
function isUtility(tag: string, name: string, { options }: PageState): boolean {
  return (
    options.html === 'safe' &&
    ALLOWED_TAGS.has(tag) &&
    name !== 'markdown' &&
    !isAllowedAttribute(tag, name.toLowerCase())
  );
}
