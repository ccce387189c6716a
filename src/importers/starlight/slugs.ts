import { slug } from 'github-slugger';
import type { JsonObject } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import { textOf } from '../../source/read-data.js';

export const PAGE_EXTENSION = /\.(?:md|mdx|mdoc|markdown|mdown|mkdn|mkd|mdwn)$/;

/** The id that Astro gives a file of a collection, which is its address. It is empty for the home page. */
export function idOf(path: string, frontMatter: JsonObject = {}, keepsNames = false): string {
  const segments = path.replace(/\.\w+$/, '').split('/');
  const id = textOf(frontMatter.slug) ?? segments.map((segment) => (keepsNames ? segment : slug(segment))).join('/');
  return joinPath(id).replace(/(?:^|\/)index$/, '');
}
