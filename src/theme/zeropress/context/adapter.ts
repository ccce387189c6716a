import { hasBasePath } from '../../base-path.js';
import { isRootUrl } from '../../rewrite/url-mapper.js';
import type { Translate } from '../../theme.js';

/** What turning the context into the ZeroPress runtime's needs. */
export interface Adapter {
  /** A URL as it would be at a host's root. */
  local(url: string): string;
  translate: Translate;
}

export function withoutBasePath(url: string, base: string): string {
  if (!isRootUrl(url) || !hasBasePath(url, base)) return url;
  const local = url.slice(base.length);
  // Themes know the home page as "/", whatever the route style.
  return local === '/index.html' ? '/' : local.startsWith('/') ? local : `/${local}`;
}

/** For what every page shares: it is computed once for each list, so no page costs more as the site grows. */
export function oncePerList<Item, Value>(
  compute: (list: Item[], adapter: Adapter) => Value,
): (list: Item[], adapter: Adapter) => Value {
  const known = new WeakMap<Item[], Value>();
  return (list, adapter) => {
    const value = known.get(list) ?? compute(list, adapter);
    known.set(list, value);
    return value;
  };
}

export function mapValues<From, To>(
  record: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}
