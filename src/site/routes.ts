import { hashOf } from '../core/hash.js';
import { joinPath, leavesRoot, MARKDOWN_EXTENSION } from '../core/paths.js';
import type { Route } from '../core/urls.js';
import { stripOrderPrefix } from './names.js';

/** One segment of a route. A name with no letter or digit, such as `+++`, gets a stable stand-in. */
export function slugOf(name: string): string {
  const slug = name
    .toLowerCase()
    .normalize()
    .replace(/(?:[^\p{L}\p{N}\p{M}.-]\p{M}*)+/gu, '-')
    .replace(/^-+|(?<!-)-+$/g, '');
  return /^\.*$/.test(slug) ? hashOf(name).slice(0, 8) : slug;
}

/** The route of a page's key, such as `01-cli/tool` or `01-cli/index`. */
export function routeOfKey(key: string, stripsOrderPrefix: boolean): Route {
  return routeOfSegments(key.split('/').map((name) => slugOf(stripsOrderPrefix ? stripOrderPrefix(name) : name)));
}

const SYMBOL_NAMES = new Map(
  Object.entries({
    '+': 'plus',
    '#': 'sharp',
    '&': 'and',
    '@': 'at',
    '*': 'star',
    $: 'dollar',
    '%': 'percent',
    '!': 'bang',
    '=': 'equals',
    '~': 'tilde',
    '^': 'caret',
  }),
);

/** `c++` as `c-plus-plus`, for a key whose route would otherwise be another page's. */
export function withSymbolsSpelt(key: string): string {
  return key.replace(/[+#&@*$%!=~^]/g, (symbol) => ` ${SYMBOL_NAMES.get(symbol)} `);
}

export function routeOfSegments(segments: string[]): Route {
  return `/${segments.join('/')}`.replace(/\/index$/, '/');
}

/** A `slug` starts at the route of the page's folder, or at the root after a `/`. Undefined if it leaves the site. */
export function routeOfSlug(slug: string, folderRoute: Route): Route | undefined {
  const path = joinPath(slug.startsWith('/') ? '' : folderRoute, slug.replace(/\.(?:md|html)$/, ''));
  if (leavesRoot(path)) return undefined;
  if (path === '') return '/';
  return routeOfSegments([...path.split('/').map(slugOf), ...(slug.endsWith('/') ? ['index'] : [])]);
}

/** The route that `@v0` gave a file, which sites link to. Undefined where it had none. */
export function firstReleaseRoute(path: string): Route | undefined {
  const segments = path
    .replace(MARKDOWN_EXTENSION, '')
    .toLowerCase()
    .split('/')
    .map((name) => name.replace(/[^a-z\d.-]+/g, '-').replace(/^-+|(?<!-)-+$/g, ''));
  return segments.some((segment) => /^\.*$/.test(segment)) ? undefined : routeOfSegments(segments);
}
