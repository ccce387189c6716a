import type { JsonValue } from '../../core/json.js';
import { joinPath, pathWithin } from '../../core/paths.js';
import { objectAt, textOf } from '../../source/read-data.js';

const PARAMETER = /\[(?:\.\.\.)?\w+\]/;

/** Astro's `redirects`. One with a parameter at its end stands for each of the pages, whose `ids` are given. */
export function redirectsOf(
  written: JsonValue | undefined,
  ids: string[],
  isDirectory: boolean,
): Record<string, string> {
  const pairs = Object.entries(objectAt(written)).flatMap(([from, target]): [string, string][] => {
    const to = textOf(target) ?? textOf(objectAt(target).destination);
    if (to === undefined) return [];
    if (!PARAMETER.test(from)) return [[from, to]];
    const folder = joinPath(to.split(PARAMETER)[0] ?? '');
    return ids.flatMap((id): [string, string][] => {
      const rest = pathWithin(folder, id);
      const matches = rest !== undefined && (from.includes('[...') || (rest !== '' && !rest.includes('/')));
      return matches && PARAMETER.test(to) ? [[from.replace(PARAMETER, () => rest), `/${id}`]] : [];
    });
  });
  const pages = new Set(ids);
  const addressOf = (path: string): string =>
    path && isDirectory && !path.endsWith('.html') ? `/${path}/` : `/${path}`;
  return Object.fromEntries(
    pairs.flatMap(([from, to]) =>
      PARAMETER.test(from) || pages.has(joinPath(from)) ? [] : [[addressOf(joinPath(from)), to]],
    ),
  ) as Record<string, string>;
}
