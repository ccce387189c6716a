import { isJsonObject, type JsonObject, type JsonValue } from '../../../core/json.js';

/** Undefined is a name that nothing defines. */
export type Value = JsonValue | undefined;

/** Thrown for what only MkDocs could work out. Its message names the kind for the warning. */
export class Unknown extends Error {}

const MAX_TEXT_LENGTH = 1_000_000;
const MAX_RANGE = 10_000;

/** Only these objects may be changed. Any other is shared with the next page. */
const namespaces = new WeakSet<JsonObject>();

export function asNamespace(values: JsonObject): JsonObject {
  namespaces.add(values);
  return values;
}

export function isNamespace(value: Value): value is JsonObject {
  return isJsonObject(value) && namespaces.has(value);
}

export function isTrue(value: Value): boolean {
  return typeof value === 'object' && value !== null ? Object.keys(value).length > 0 : Boolean(value);
}

/** As Python prints it. */
export function show(value: Value): string {
  if (value === undefined || value === null) return value === null ? 'None' : '';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'object') throw new Unknown('A list or an object that is shown whole');
  return String(value);
}

/** What a loop goes through. */
export function itemsOf(value: Value): JsonValue[] {
  return Array.isArray(value) ? value : isJsonObject(value) ? Object.keys(value) : [];
}

/** A template can double a text at each step, so its length is checked before it is made. */
function joinWithin(parts: string[], separator: string): string {
  const length = parts.reduce((sum, part) => sum + part.length + separator.length, 0);
  if (length > MAX_TEXT_LENGTH) throw new Unknown('A text of over a million characters');
  return parts.join(separator);
}

function rangeOf(from: number, to: number): number[] {
  if (to - from > MAX_RANGE) throw new Unknown(`A range of over ${MAX_RANGE} numbers`);
  return Array.from({ length: to - from }, (_, index) => from + index);
}

/** `option` is the attribute to sort by, or whether to reverse. */
function sorted(items: JsonValue[], option: Value): JsonValue[] {
  const keyOf = (item: JsonValue): Value => (typeof option === 'string' && isJsonObject(item) ? item[option] : item);
  const result = items.toSorted((a, b) => compare(keyOf(a), keyOf(b)));
  return option === true ? result.reverse() : result;
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
const compare = (a: Value, b: Value): number => Number((a ?? 0) > (b ?? 0)) - Number((a ?? 0) < (b ?? 0));
const orDefault = (value: Value, other: Value = '', ifFalse?: Value): Value =>
  value === undefined || (ifFalse && !isTrue(value)) ? other : value;
const lengthOf = (value: Value): number => (typeof value === 'string' ? value.length : itemsOf(value).length);
const widthOf = (width: Value): number => Math.min(200, Math.max(0, Number(width) || 0));
const indent = (text: Value, width: Value = 4): string =>
  joinWithin(show(text).split('\n'), `\n${' '.repeat(widthOf(width))}`);

/** Jinja's operators, tests and filters, and Python's methods, by name. */
export const OPERATIONS = new Map<string, (...values: Value[]) => Value>(
  Object.entries({
    '==': (a, b) => a === b,
    '!=': (a, b) => a !== b,
    '<': (a, b) => compare(a, b) < 0,
    '<=': (a, b) => compare(a, b) <= 0,
    '>': (a, b) => compare(a, b) > 0,
    '>=': (a, b) => compare(a, b) >= 0,
    In: (a, b) => (typeof b === 'string' ? b.includes(show(a)) : itemsOf(b).includes(a ?? null)),
    Add: (a, b) => (typeof a === 'number' && typeof b === 'number' ? a + b : joinWithin([show(a), show(b)], '')),
    Concat: (a, b) => joinWithin([show(a), show(b)], ''),
    Sub: (a, b) => Number(a) - Number(b),
    Mul: (a, b) => Number(a) * Number(b),
    Div: (a, b) => Number(a) / Number(b),
    Mod: (a, b) => Number(a) % Number(b),

    'is defined': (value) => value !== undefined,
    'is undefined': (value) => value === undefined,
    'is null': (value) => value === null,
    'is string': (value) => typeof value === 'string',

    abs: (value) => Math.abs(Number(value)),
    between: (whole, start, end) =>
      (typeof whole === 'string' ? whole : itemsOf(whole)).slice(Number(start), end === null ? undefined : Number(end)),
    capitalize: (text) => capitalised(show(text)),
    count: lengthOf,
    d: orDefault,
    default: orDefault,
    dictsort: (object) => Object.entries(isJsonObject(object) ? object : {}).sort(([a], [b]) => compare(a, b)),
    endswith: (text, end) => show(text).endsWith(show(end)),
    first: (list) => itemsOf(list)[0],
    float: (value) => Number(value) || 0,
    get: (object, key, other) =>
      isJsonObject(object) && Object.hasOwn(object, show(key)) ? object[show(key)] : (other ?? null),
    indent,
    int: (value) => Math.trunc(Number(value)) || 0,
    items: (object) => Object.entries(isJsonObject(object) ? object : {}),
    join: (list, separator) => joinWithin(itemsOf(list).map(show), show(separator)),
    keys: itemsOf,
    last: (list) => itemsOf(list).at(-1),
    length: lengthOf,
    list: itemsOf,
    ljust: (text, width) => show(text).padEnd(widthOf(width)),
    lower: (text) => show(text).toLowerCase(),
    max: (list) => sorted(itemsOf(list), false).at(-1),
    min: (list) => sorted(itemsOf(list), false)[0],
    removeprefix: (text, start) => show(text).slice(show(text).startsWith(show(start)) ? show(start).length : 0),
    range: (from, to) => rangeOf(to === undefined ? 0 : Number(from), Number(to ?? from)),
    replace: (text, old, other) => joinWithin(show(text).split(show(old)), show(other)),
    reverse: (list) => itemsOf(list).toReversed(),
    rjust: (text, width) => show(text).padStart(widthOf(width)),
    safe: (text) => text,
    sort: (list, option) => sorted(itemsOf(list), option),
    split: (text, separator) => show(text).split(separator === undefined ? /\s+/ : show(separator)),
    startswith: (text, start) => show(text).startsWith(show(start)),
    string: show,
    strip: (text) => show(text).trim(),
    title: (text) => show(text).replace(/\p{L}+/gu, capitalised),
    trim: (text) => show(text).trim(),
    unique: (list) => [...new Set(itemsOf(list))],
    upper: (text) => show(text).toUpperCase(),
    urlencode: (text) => encodeURIComponent(show(text).replace(/\p{Cs}/gu, '')).replaceAll('%2F', '/'),
    values: (object) => Object.values(isJsonObject(object) ? object : {}),
  } satisfies Record<string, (...values: Value[]) => Value>),
);
