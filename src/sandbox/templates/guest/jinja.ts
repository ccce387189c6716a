// What Jinja has and Nunjucks lacks: Python's truth, methods and printing, and a few filters and tests.
import { Markup, nunjucks, splitArguments, type Callable } from './nunjucks.js';

type Mapping = Record<string, unknown>;

/** The start, stop and step of a slice. */
class Bounds {
  constructor(readonly parts: (number | null | undefined)[]) {}
}

export function isMapping(value: unknown): value is Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Markup);
}

/** `props.items` is a method where there is no such key. Unless it is called, it counts as the missing value that was meant. */
const mappingMethods = new WeakSet<object>();

export function isMissing(value: unknown): boolean {
  return value === undefined || (typeof value === 'function' && mappingMethods.has(value));
}

export function isTrue(value: unknown): boolean {
  if (typeof value === 'function') return !isMissing(value);
  if (typeof value !== 'object' || value === null) return Boolean(value);
  return isMapping(value) ? Object.keys(value).length > 0 : (value as unknown[]).length > 0;
}

export function pythonText(value: unknown, isInside = false): string {
  if (value === null || value === undefined) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (Array.isArray(value)) return `[${value.map((item) => pythonText(item, true)).join(', ')}]`;
  if (!isMapping(value)) return isInside && typeof value === 'string' ? `'${value}'` : String(value);
  const pairs = Object.entries(value).map(([key, item]) => `'${key}': ${pythonText(item, true)}`);
  return `{${pairs.join(', ')}}`;
}

function strip(text: string, characters: string | undefined, sides: 'start' | 'end' | 'both'): string {
  const isStripped = (character = ''): boolean => (characters ?? ' \t\r\n').includes(character);
  let [start, end] = [0, text.length];
  while (sides !== 'end' && start < end && isStripped(text[start])) start++;
  while (sides !== 'start' && start < end && isStripped(text[end - 1])) end--;
  return text.slice(start, end);
}

const TEXT_METHODS = {
  upper: (text: string) => text.toUpperCase(),
  lower: (text: string) => text.toLowerCase(),
  title: nunjucks.filters.title,
  capitalize: nunjucks.filters.capitalize,
  strip: (text: string, characters?: string) => strip(text, characters, 'both'),
  lstrip: (text: string, characters?: string) => strip(text, characters, 'start'),
  rstrip: (text: string, characters?: string) => strip(text, characters, 'end'),
  startswith: (text: string, start: string) => text.startsWith(start),
  endswith: (text: string, end: string) => text.endsWith(end),
  removeprefix: (text: string, start: string) => (text.startsWith(start) ? text.slice(start.length) : text),
  ljust: (text: string, width: number, fill?: string) => text.padEnd(width, fill),
  rjust: (text: string, width: number, fill?: string) => text.padStart(width, fill),
  splitlines: (text: string) => text.replace(/\n$/, '').split('\n'),
  join: (text: string, items: unknown[]) => items.join(text),
  replace: (text: string, old: string | RegExp, by: string) =>
    old instanceof RegExp ? text.replace(old, by) : text.split(old).join(by),
  split(text: string, at?: string | RegExp, most = Infinity) {
    const parts = at === undefined ? text.trim().split(/\s+/) : text.split(at);
    return parts.length > most + 1 ? [...parts.slice(0, most), parts.slice(most).join(String(at ?? ' '))] : parts;
  },
  format(text: string, ...all: unknown[]) {
    const [args, named] = splitArguments(all);
    let next = 0;
    return text.replace(/\{(\w*)\}/g, (_, key: string) => pythonText(named[key] ?? args[key ? Number(key) : next++]));
  },
};

const LIST_METHODS = {
  append: (list: unknown[], item: unknown) => (list.push(item), ''),
  extend: (list: unknown[], items: unknown[]) => (list.push(...items), ''),
  index: (list: unknown[], item: unknown) => list.indexOf(item),
  count: (list: unknown[], item: unknown) => list.filter((other) => other === item).length,
};

const MAPPING_METHODS = {
  items: Object.entries,
  keys: Object.keys,
  values: Object.values,
  get: (mapping: Mapping, key: string, usual: unknown = null) => (mapping[key] === undefined ? usual : mapping[key]),
  update: (mapping: Mapping, more: Mapping) => (Object.assign(mapping, more), ''),
};

function slice(whole: string | unknown[], [start, stop, step]: Bounds['parts']): unknown {
  const isBackward = (step ?? 1) < 0;
  const part = isBackward
    ? [...whole.slice((stop ?? -whole.length - 1) + 1, start === -1 ? undefined : (start ?? Infinity) + 1)].reverse()
    : [...whole.slice(start ?? 0, stop ?? undefined)];
  const stepped = part.filter((_, at) => at % Math.abs(step ?? 1) === 0);
  return typeof whole === 'string' ? stepped.join('') : stepped;
}

/** What `holder.key` and `holder[key]` give. */
export function memberLookup(holder: unknown, key: unknown): unknown {
  if (holder === undefined || holder === null) return undefined;
  const value = holder instanceof Markup ? holder.val : holder;
  const isSequence = typeof value === 'string' || Array.isArray(value);
  if (isSequence && key instanceof Bounds) return slice(value, key.parts);
  if (isSequence && typeof key === 'number') return value.at(key);
  const member = (value as Mapping)[key as string];
  if (!isSequence && member !== undefined && typeof member !== 'function') return member;
  const methods = typeof value === 'string' ? TEXT_METHODS : isSequence ? LIST_METHODS : MAPPING_METHODS;
  const method = Object.hasOwn(methods, key as string) ? (methods as Mapping)[key as string] : undefined;
  if (!method || !(isSequence || member === undefined)) return nunjucks.runtime.memberLookup(value, key);
  const bound = (...args: unknown[]): unknown => (method as Callable)(value, ...args);
  if (!isSequence) mappingMethods.add(bound);
  return bound;
}

function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return isMapping(value) ? Object.keys(value) : [...String(value ?? '')];
}

function attributeOf(item: unknown, path: unknown): unknown {
  return String(path).split('.').reduce(memberLookup, item);
}

function byAttribute(isKept: boolean) {
  return (items: unknown, path: string, test?: string, ...args: unknown[]): unknown[] =>
    itemsOf(items).filter((item) => {
      const value = attributeOf(item, path);
      return (test === undefined ? isTrue(value) : named(TESTS, 'test', test)(value, ...args)) === isKept;
    });
}

/** Most of Nunjucks' filters take no named argument, as in `indent(width=2)`. People name them in their order. */
function byPosition(name: string): Callable {
  return (...all) => {
    const [args, keywords] = splitArguments(all);
    return nunjucks.filters[name]?.(...args, ...Object.values(keywords));
  };
}

export function named(table: Record<string, unknown>, kind: string, name: string): Callable {
  if (!Object.hasOwn(table, name)) throw new Error(`there is no ${kind} "${name}"`);
  return table[name] as Callable;
}

export const TESTS: Record<string, unknown> = {
  ...nunjucks.tests,
  none: (value: unknown) => value === null,
  true: (value: unknown) => value === true,
  false: (value: unknown) => value === false,
  boolean: (value: unknown) => typeof value === 'boolean',
  integer: Number.isInteger,
  sequence: (value: unknown) => typeof value === 'string' || Array.isArray(value),
  in: nunjucks.runtime.inOperator,
  '==': nunjucks.tests.eq,
  '!=': nunjucks.tests.ne,
};

export const FILTERS: Record<string, unknown> = {
  ...nunjucks.filters,
  // The compiler writes these.
  _truth: isTrue,
  _bounds: (parts: Bounds['parts']) => new Bounds(parts),
  _items: itemsOf,
  _pairs: (value: unknown) => (isMapping(value) ? Object.entries(value) : itemsOf(value)),
  _attempt(wanted: () => unknown, fallback: (cause?: string) => unknown) {
    let value: unknown;
    try {
      value = wanted();
    } catch (thrown) {
      // QuickJS throws this for the end of its stack or memory, which is no fault of one expression.
      if ((thrown as Error).name === 'InternalError') throw thrown;
      return fallback((thrown as Error).message);
    }
    return value === undefined || typeof value === 'function' ? fallback() : value;
  },
  _ifDefined(this: unknown, value: unknown, name: string, ...args: unknown[]) {
    const filter = named(FILTERS, 'filter', name);
    return value === undefined ? undefined : filter.call(this, value, ...args);
  },
  plus(a: unknown, b: unknown) {
    if (typeof a === 'number' && typeof b === 'number') return a + b;
    return Array.isArray(a) ? a.concat(b ?? []) : pythonText(a) + pythonText(b ?? '');
  },
  concat: (a: unknown, b: unknown) => pythonText(a) + pythonText(b ?? ''),
  ...Object.fromEntries(['default', 'indent', 'join', 'round', 'truncate'].map((name) => [name, byPosition(name)])),
  urlencode: (text: unknown) => String(nunjucks.filters.urlencode?.(text)).replaceAll('%2F', '/'),
  count: nunjucks.filters.length,
  items: (value: unknown) => Object.entries(value ?? {}),
  tojson: (value: unknown) => JSON.stringify(value),
  unique: (items: unknown) => [...new Set(itemsOf(items))],
  min: (items: number[]) => items.reduce((least, item) => (item < least ? item : least)),
  max: (items: number[]) => items.reduce((most, item) => (item > most ? item : most)),
  format: (text: string, ...args: unknown[]) =>
    text.replace(/%(?:\.(\d+))?([sdf%])/g, (_, places: string | undefined, kind: string) => {
      if (kind === '%') return '%';
      const value = args.shift();
      return kind === 's' ? pythonText(value) : Number(value).toFixed(kind === 'd' ? 0 : Number(places ?? 6));
    }),
  selectattr: byAttribute(true),
  rejectattr: byAttribute(false),
  map(items: unknown, ...all: unknown[]) {
    const [[filter, ...args], { attribute }] = splitArguments(all);
    if (attribute !== undefined) return itemsOf(items).map((item) => attributeOf(item, attribute));
    return itemsOf(items).map((item) => named(FILTERS, 'filter', String(filter))(item, ...args));
  },
};

export const GLOBALS: Record<string, unknown> = {
  ...nunjucks.globals,
  True: true,
  False: false,
  None: null,
  dict: (...all: unknown[]) => splitArguments(all)[1],
  namespace: (...all: unknown[]) => splitArguments(all)[1],
};
