import { isJsonObject, type JsonValue } from '../../core/json.js';

/**
 * The keys of a generator's config that an importer neither reads nor knows to be harmless, as dotted paths.
 *
 * `known` holds dotted paths with white space between them, in which `*` is any one key. `theme.name` covers that key
 * and all below it, and leaves the other keys of `theme` to be named. A list stands for its items, so `nav.title` is
 * the title of each. A key with an empty value sets nothing, and is not named.
 */
export function unreadKeys(values: JsonValue | undefined, known: string, prefix = ''): string[] {
  const paths = known.split(/\s+/).flatMap((path) => (path === '' ? [] : [path.split('.')]));
  return [...new Set(keysOutside(values, paths, prefix))];
}

function keysOutside(value: JsonValue | undefined, known: string[][], prefix: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keysOutside(item, known, prefix));
  if (!isJsonObject(value)) return [];
  return Object.entries(value).flatMap(([key, child]) => {
    const name = prefix === '' ? key : `${prefix}.${key}`;
    const below = known.filter(([first]) => first === key || first === '*').map((path) => path.slice(1));
    if (isEmpty(child) || below.some((path) => path.length === 0)) return [];
    return below.length === 0 ? name : keysOutside(child, below, name);
  });
}

function isEmpty(value: JsonValue): boolean {
  return value === null || value === '' || (typeof value === 'object' && Object.keys(value).length === 0);
}
