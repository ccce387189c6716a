import { joinPath, parentOf } from '../../../core/paths.js';
import { decodeLeniently, encodePath, isExternalUrl, splitUrl } from '../../../core/urls.js';
import { findInclude } from '../../../markdown/includes/read-include.js';
import type { PageState } from '../../../markdown/page-state.js';
import type { Plugin } from '../../../markdown/plugin.js';
import { visitElements } from '../../../markdown/tree/nodes.js';
import { pathFrom } from '../../shared/files.js';
import { findSection, optionsOfVersion, type Options } from '../options.js';

/** The path in the repository of `@site/…`. */
export function sitePath(written: string, { project }: Options): string | undefined {
  return written.startsWith('@site/') ? joinPath(project, written.slice('@site/'.length)) : undefined;
}

/** A link may name a file from `@site`, and a Markdown file from its section's folder or from the project's. */
export const fileLinks: Plugin = {
  finish(page) {
    const options = optionsOfVersion(page.options.dialect?.options ?? {}, page.options.sourceFolder);
    visitElements(page.tree.root, ({ attributes, place }) => {
      for (const name of ['href', 'src', 'poster']) {
        const url = attributes[name];
        if (url === undefined || isExternalUrl(url)) continue;
        const { path, query, fragment } = splitUrl(url);
        const written = decodeLeniently(path);
        const file = sitePath(written, options) ?? findPage(written, place.file, options, page);
        if (file !== undefined) attributes[name] = encodePath(pathFrom(parentOf(place.file), file)) + query + fragment;
      }
    });
  },
};

/** Undefined where the link needs no help. */
function findPage(path: string, from: string, options: Options, page: PageState): string | undefined {
  if (!/\.mdx?$/.test(path) || /^\.\.?\//.test(path)) return undefined;
  if (!path.startsWith('/') && findInclude({ path, folders: [parentOf(from)] }, page)) return undefined;
  const found = findSection(options, page.file);
  const folders = [...(found ? [found.folder, found.section.source] : []), options.project];
  return findInclude({ path, folders }, page);
}
