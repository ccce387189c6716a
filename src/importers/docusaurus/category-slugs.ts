import GithubSlugger from 'github-slugger';
import type { JsonObject } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import { textOf } from '../../source/read-data.js';

/** Names the generated pages of one version's categories. Labels that repeat are numbered. */
export function categorySlugger(): (label: string, link: JsonObject) => string {
  const slugger = new GithubSlugger();
  return (label, link) => joinPath(textOf(link.slug) ?? `category/${slugger.slug(label)}`);
}
