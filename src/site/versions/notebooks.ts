import { joinPath, nameOf, parentOf } from '../../core/paths.js';
import { notebookPage } from '../../notebooks/notebook-page.js';
import { notAPage } from '../../notebooks/read-notebook.js';
import type { PageInput } from '../../source/page-input.js';
import type { SiteContext, VersionSource } from '../site.js';

/** A version's notebooks as pages. None takes the address of a page or a file that its author put beside it. */
export function notebooksOf(site: SiteContext, { tree, files, policy, report }: VersionSource): PageInput[] {
  const rules = policy.notebooks;
  const taken = new Set([...files.pages.values(), ...files.publicFiles].map(({ path }) => path));
  return files.notebooks.flatMap((found) => {
    const stem = found.path.replace(/\.\w+$/, '');
    const readme = nameOf(stem) === 'index' ? [joinPath(parentOf(stem), 'README.md')] : [];
    const isHomeTaken = stem === 'index' && site.loaded.config.front_page.type !== 'auto';
    const rival = isHomeTaken ? 'the front page' : [`${stem}.html`, ...readme].find((path) => taken.has(path));
    if (rival === undefined) return rules ? notebookPage(tree, found, rules, report) : [];
    report(notAPage(found.file, `${nameOf(rival)} has its address`, 'Rename one of them').diagnostic);
    return [];
  });
}
