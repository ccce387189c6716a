import type { JsonObject } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import { decodeLeniently, isExternalUrl, splitUrl } from '../../core/urls.js';
import { objectAt } from '../../source/read-data.js';
import type { Settings } from './load-config.js';
import { rewriterOf, rulesFor, type Rewrite } from './rewrites.js';

/** The Markdown files of a project, and where VitePress published each. */
export interface Pages {
  rules: JsonObject;
  rewrite: Rewrite;
  /** Each page's path in the folder of pages, by the path that it is published at. */
  files: Map<string, string>;
}

export async function placePages(paths: string[], settings: Settings, file: string): Promise<Pages> {
  const inputs = paths.map((path) => [path]);
  const results = await settings.call('/rewrites', inputs);
  const moved = (path: string, index: number): [string, string] => [path, joinPath(String(results?.[index] || path))];
  const rules = results ? rulesFor(new Map(paths.map(moved))) : objectAt(settings.values.rewrites);
  const rewrite = rewriterOf(rules, { file });
  return { rules, rewrite, files: new Map(paths.map((path) => [rewrite(path), path])) };
}

/** A link of the theme's, as the file that it leads to where there is one, so that it holds under any routes. */
export function linkTo(link: string, { files }: Pages): string {
  if (isExternalUrl(link)) return link;
  const { path, query, fragment } = splitUrl(link);
  const stem = joinPath(decodeLeniently(path)).replace(/\.(?:md|html)$/, '');
  const candidates = [`${stem}.md`, joinPath(stem, 'index.md')];
  if (path.endsWith('/')) candidates.reverse();
  const file = candidates.map((candidate) => files.get(candidate)).find(Boolean);
  return file === undefined || /[%#?]/.test(file) ? link.replace(/^(?:\.?\/)?/, '/') : file + query + fragment;
}
