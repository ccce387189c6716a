import { VIRTUAL_ROOT } from '../protocol.js';

/** What a stand-in becomes in a string, so that whatever is made from that string is known to be unknown. */
export const UNKNOWN_TEXT = '\uf8fe\uf8fd';

/** The package behind each stand-in, and behind each object that one handed back. */
const standIns = new WeakMap<object, string>();
const handedBack = new WeakMap<object, string[]>();
const listsGiven = new WeakMap<object, unknown[]>();
const possibleKeys = new WeakMap<object, string[]>();

let uses = 0;

/** Grows whenever a stand-in is made, which tells whether some code has met one. */
export function standInCount(): number {
  return uses;
}

export function originOf(value: unknown): string | undefined {
  return typeof value === 'function' ? standIns.get(value) : undefined;
}

/** The packages that handed an object back, the first one first. */
export function makersOf(value: unknown): string[] {
  return handedBack.get(value as object) ?? [];
}

export function listGivenTo(value: unknown): unknown[] | undefined {
  return listsGiven.get(value as object);
}

/** The only keys that an unknown object can have, where those are known. */
export function possibleKeysOf(value: unknown): string[] | undefined {
  return possibleKeys.get(value as object);
}

export function isUnknown(value: unknown): boolean {
  return originOf(value) !== undefined || (typeof value === 'string' && value.indexOf(UNKNOWN_TEXT) >= 0);
}

interface Lineage {
  /** The property that it was read from. */
  name?: string;
  isAwaited?: boolean;
  /** Whether it is part of an item of an unknown list. Its own lists are then empty, so that a walk of a tree ends. */
  isInItem?: boolean;
  /** The only keys that it can have. */
  keys?: string[];
}

/** An inert value that allows whatever is done to it. */
export function standIn(origin: string, lineage: Lineage = {}): unknown {
  const { name = '', isAwaited, keys } = lineage;
  // Spreading leaves this key behind, as a sign that others are missing. Each is its own, so that it keeps its place.
  const sign = UNKNOWN_TEXT + uses++;
  const proxy: object = new Proxy(function () {}.bind(null), {
    get(_, key) {
      if (key === sign) return standIn(origin, { keys });
      return key === 'then' && isAwaited ? undefined : propertyOf(origin, lineage, key);
    },
    set: () => true,
    apply: (_, __, args: unknown[]) => resultOf(origin, name, args),
    construct: () => standIn(origin) as object,
    ownKeys: () => [sign],
    getOwnPropertyDescriptor: (_, key) =>
      key === sign ? { value: standIn(origin, { keys }), enumerable: true, configurable: true } : undefined,
  });
  standIns.set(proxy, origin);
  if (keys) possibleKeys.set(proxy, keys);
  return proxy;
}

function propertyOf(origin: string, { name = '', isInItem }: Lineage, key: string | symbol): unknown {
  switch (key) {
    case '__esModule':
      return true;
    case Symbol.toPrimitive:
    case 'toString':
    case 'toJSON':
      return () => UNKNOWN_TEXT;
    case Symbol.iterator:
    case Symbol.asyncIterator:
      return () => (isInItem ? [] : [standIn(origin, { isInItem: true })]).values();
    case 'forEach':
      return (visit: unknown) => {
        try {
          if (!isInItem) (visit as (item: unknown) => void)(standIn(origin, { isInItem: true }));
        } catch {
          // The real item may be one that the function can take.
        }
      };
    // A compiled import is called through `call`.
    case 'call':
      return (_: unknown, ...args: unknown[]) => resultOf(origin, name, args);
    case 'apply':
      return (_: unknown, args: unknown[] = []) => resultOf(origin, name, args);
    case 'then':
      return (resolve: (value: unknown) => void) =>
        String(resolve).includes('[native code]')
          ? resolve(standIn(origin, { name, isAwaited: true }))
          : standIn(origin);
    default:
      return typeof key === 'symbol' ? undefined : standIn(origin, { name: key === 'default' ? name : key, isInItem });
  }
}

function resultOf(origin: string, name: string, args: unknown[]): unknown {
  const [first, ...others] = args;
  const isWrapper = /^(?:define|with)[A-Z]/.test(name);
  if (isWrapper && (typeof first === 'function' || Array.isArray(first) || first instanceof Promise)) return first;
  if (!isPlainObject(first)) {
    const unknown = standIn(origin) as object;
    if (Array.isArray(first)) listsGiven.set(unknown, first);
    return unknown;
  }
  // Given several objects, a package may well merge them, so the first is not the whole result.
  const merged = others.filter((other) => isPlainObject(other) || (!isWrapper && isUnknown(other))) as object[];
  const changesFirst = merged.length === 0 || isWrapper || /merge|assign|defaults|extend/i.test(`${origin} ${name}`);
  const result = changesFirst ? first : { ...first };
  const keys = merged.flatMap((other) => (isUnknown(other) ? UNKNOWN_TEXT : Object.keys(other)));
  if (keys.length > 0) Object.assign(result, standIn(origin, { keys: keys.some(isUnknown) ? undefined : keys }));
  handedBack.set(result, [...new Set([...makersOf(result), origin.replace(`${VIRTUAL_ROOT}/`, '')])]);
  // What the package really gives may be a list, to be spread.
  Reflect.defineProperty(result, Symbol.iterator, { value: () => [standIn(origin)].values(), configurable: true });
  return result;
}

function isPlainObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** A module of which we have a part. The rest are stand-ins. */
export function withStandIns(origin: string, members: object): object {
  if (!(UNKNOWN_TEXT in members)) Object.assign(members, { [UNKNOWN_TEXT]: UNKNOWN_TEXT });
  const proxy: object = new Proxy(members, {
    get(target, key) {
      if (key in target || typeof key === 'symbol' || key === 'then') return Reflect.get(target, key) as unknown;
      return key === '__esModule' ? true : key === 'default' ? proxy : standIn(origin, { name: key });
    },
  });
  return proxy;
}
