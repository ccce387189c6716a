import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';
import { textOf } from '../../source/read-data.js';

export function listOf(value: JsonValue | undefined): JsonValue[] {
  return Array.isArray(value) ? value : [];
}

export function objectsOf(value: JsonValue | undefined): JsonObject[] {
  return listOf(value).filter(isJsonObject);
}

/** The object without the keys that say nothing: undefined, an empty list or an empty object. */
export function withoutEmpty<Values extends object>(values: Values): { [Key in keyof Values]: Values[Key] & {} } {
  const isEmpty = (value: unknown): boolean =>
    value === undefined || (typeof value === 'object' && value !== null && Object.keys(value).length === 0);
  return Object.fromEntries(Object.entries(values).filter(([, value]) => !isEmpty(value))) as never;
}

const ENTITIES: Record<string, string> = {
  amp: '&',
  apos: "'",
  bull: '•',
  copy: '©',
  gt: '>',
  hearts: '♥',
  hellip: '…',
  lt: '<',
  mdash: '—',
  middot: '·',
  nbsp: ' ',
  ndash: '–',
  quot: '"',
  rarr: '→',
  reg: '®',
  rsquo: '’',
  trade: '™',
};

/** The words of a title that its generator shows as HTML. */
export function wordsOf(html: JsonValue | undefined): string | undefined {
  const words = textOf(html)
    ?.replace(/<\/?(?:br|div|li|p)\b[^<>]*>/gi, ' ')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&(?:#(\d{1,6})|#x([\da-f]{1,5})|([a-z]{2,6}));/gi, (whole, decimal, hex, name: string) =>
      name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex, 16)),
    );
  return textOf(words?.replace(/\s+/g, ' '));
}
