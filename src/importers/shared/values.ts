import { decodeHTMLStrict } from 'entities/decode';
import type { JsonValue } from '../../core/json.js';
import { textOf } from '../../source/read-data.js';

/** The object without the keys that say nothing: undefined, an empty list or an empty object. */
export function withoutEmpty<Values extends object>(values: Values): { [Key in keyof Values]: Values[Key] & {} } {
  const isEmpty = (value: unknown): boolean =>
    value === undefined || (typeof value === 'object' && value !== null && Object.keys(value).length === 0);
  return Object.fromEntries(Object.entries(values).filter(([, value]) => !isEmpty(value))) as never;
}

/** HTML without the parts that a browser does not show as text. */
export function shownHtml(html: string): string {
  return html.replace(/<(script|style|svg)\b[^<>]*>[^]*?(?:<\/\1\s*>|$)|<!--[^]*?(?:-->|$)/gi, (whole, tag?: string) =>
    // A tag that is never closed is the subject of a title, as in "The <script> block".
    tag !== undefined && !new RegExp(`</${tag}\\s*>$`, 'i').test(whole) ? whole : '',
  );
}

/** The words of a title that its generator shows as HTML. */
export function wordsOf(html: JsonValue | undefined): string | undefined {
  const words = shownHtml(textOf(html) ?? '')
    .replace(/<\/?(?:br|div|li|p)\b[^<>]*>/gi, ' ')
    .replace(/<\/?[a-z][^<>]*>/gi, '');
  return textOf(decodeHTMLStrict(words).replace(/\s+/g, ' '));
}
