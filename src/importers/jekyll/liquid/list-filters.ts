// An include that every page uses often searches or sorts `site.pages`. All pages get the same list, and no filter
// changes a list, so what is worked out from one is kept with it. A site then costs no more per page as it grows.
import { toValue, toValueSync, Value, type Context, type Liquid } from 'liquidjs';
import { stateOf } from '../../../markdown/plugin.js';
import { textOf } from './filters.js';
import { numeric } from './numbers.js';

type Filter = (this: { context: Context }, input: unknown, ...args: unknown[]) => unknown;
type Group = { name: unknown; items: unknown[] };

/** A page must list each document whose text it reads, so what depends on these properties is never kept. */
const READS_TEXT = /\b(?:content|excerpt|output)\b/;
/** The start of `item.parent == page.title`, which an `and` may follow. */
const EQUALITY = /^\s*(\w+)\.([\w.-]+)\s*==\s*("[^"]*"|'[^']*'|[\w.-]+)\s*(?:$|and\s)/;

const resultsOf = stateOf(() => new Map<string, unknown>());

/** Calls `compute` once for each list and `key`. */
export function keptWith<Result>(list: object, key: string, compute: () => Result): Result {
  if (READS_TEXT.test(key)) return compute();
  const results = resultsOf(list);
  if (!results.has(key)) results.set(key, compute());
  return results.get(key) as Result;
}

export function addListFilters(liquid: Liquid): void {
  const builtIn = (name: string): Filter => {
    const filter = liquid.filters[name] as Filter;
    return function (input, ...args) {
      return toValueSync(filter.call(this, input, ...args));
    };
  };
  const [where, whereExp] = [builtIn('where'), builtIn('where_exp')];

  const matching: Filter = function (input, property, given) {
    // `nil` comes as an object, as `empty` and `blank` do.
    const wanted = toValue(given) === null ? null : given;
    const isPlain = Array.isArray(input) && typeof property === 'string' && isScalar(wanted);
    return isPlain ? itemsWith(input, property, wanted) : where.call(this, input, property, wanted);
  };
  const filters: Record<string, Filter> = {
    where: matching,
    find(input, property, wanted) {
      return (matching.call(this, input, property, wanted) as unknown[])[0];
    },
    where_exp(input, name, condition) {
      return whereExp.call(
        this,
        candidatesOf(input, textOf(name), textOf(condition), this.context, liquid),
        name,
        condition,
      );
    },
    sort: kept('sort', sort),
    group_by: kept('group_by', withSizes(builtIn('group_by'))),
    group_by_exp: withSizes(builtIn('group_by_exp')),
    ...Object.fromEntries(
      ['map', 'reverse', 'uniq', 'compact', 'sort_natural'].map((name) => [name, kept(name, builtIn(name))]),
    ),
  };
  for (const [name, filter] of Object.entries(filters)) liquid.registerFilter(name, filter);
}

function kept(name: string, filter: Filter): Filter {
  return function (input, ...args) {
    const compute = (): unknown => filter.call(this, input, ...args);
    return Array.isArray(input) && args.every(isScalar)
      ? keptWith(input, JSON.stringify([name, args]), compute)
      : compute();
  };
}

function withSizes(group: Filter): Filter {
  return function (input, ...args) {
    const groups = group.call(this, input, ...args) as Group[];
    return groups.map(({ name, items }) => ({ name: name ?? '', items, size: items.length }));
  };
}

function isScalar(value: unknown): boolean {
  return value === undefined || value === null || typeof value !== 'object';
}

/** Jekyll's `where` compares values as text, and looks inside a value that is a list. */
function itemsWith(list: unknown[], property: string, wanted: unknown): unknown[] {
  const keyOf = (value: unknown): string | null =>
    value === undefined || value === null ? null : textOf(numeric(value));
  const index = keptWith(list, `where ${property}`, () => {
    const itemsByKey = new Map<string | null, unknown[]>();
    for (const item of list) {
      const value = ownValue(item, property) ?? property.split('.').reduce(ownValue, item);
      for (const key of new Set([value].flat().map(keyOf))) {
        if (!itemsByKey.has(key)) itemsByKey.set(key, []);
        itemsByKey.get(key)?.push(item);
      }
    }
    return itemsByKey;
  });
  return index.get(keyOf(wanted)) ?? [];
}

/** The items that may meet a condition. That is all of them, unless the condition starts with a simple equality. */
function candidatesOf(input: unknown, name: string, condition: string, context: Context, liquid: Liquid): unknown {
  const [, item, property = '', other = ''] = EQUALITY.exec(condition) ?? [];
  const isSimple = item === name && other.split('.')[0] !== name && !/\b(?:size|first|last)\b/.test(property);
  if (!Array.isArray(input) || !isSimple || /^(?:empty|blank)$/.test(other)) return input;
  const wanted: unknown = toValue(toValueSync(new Value(other, liquid).value(context)));
  return isScalar(wanted) ? itemsWith(input, property, wanted) : input;
}

/** Jekyll's sorts an object's pairs too, reads numbers in text, and puts what lacks the property first. */
function sort(input: unknown, property?: unknown, nils?: unknown): unknown {
  if (typeof input !== 'object' || input === null) return input;
  const names = textOf(property).split('.').filter(Boolean);
  const keyOf = (item: unknown): string | number | undefined => {
    const value = numeric(names.reduce(ownValue, names.length === 0 && Array.isArray(item) ? item[0] : item));
    if (value === undefined || value === null) return undefined;
    const text = textOf(value);
    return typeof value === 'number' || (names.length > 0 && /^-?\d+(?:\.\d+)?$/.test(text)) ? Number(text) : text;
  };
  const absent = nils === 'last' ? 1 : -1;
  return (Array.isArray(input) ? input : Object.entries(input))
    .map((item: unknown) => ({ item, key: keyOf(item) }))
    .sort(({ key: a }, { key: b }) =>
      a === undefined || b === undefined
        ? absent * (Number(a === undefined) - Number(b === undefined))
        : Number(a > b) - Number(a < b),
    )
    .map(({ item }) => item);
}

function ownValue(parent: unknown, name: string): unknown {
  const hasIt = typeof parent === 'object' && parent !== null && Object.hasOwn(parent, name);
  return hasIt ? (parent as Record<string, unknown>)[name] : undefined;
}
