import type { SidebarEntry, Sidebars } from '../../../config/config.js';
import { joinPath } from '../../../core/paths.js';
import type { Project, PublishedPage } from '../../../source/conventions.js';
import { Expander } from './expander.js';
import { foldersOf } from './nav-folders.js';

/** Fills in the folders and patterns of the written sidebars. With none, the folders give it, in MkDocs' order. */
export function sidebarsOf(written: Sidebars, pages: PublishedPage[], project: Project): Sidebars {
  const folders = foldersOf(pages, project);
  const root = folders.get('');
  if (!root) return written;
  const lists = Object.entries(written);
  if (lists.length > 0) {
    const expand = (entries: SidebarEntry[]): SidebarEntry[] =>
      new Expander(folders, pages, project).list(entries, root);
    return Object.fromEntries(lists.map(([path, entries]) => [path, expand(entries)]));
  }
  const hasSummary = project.tree.kind(joinPath(project.sourceFolder, 'SUMMARY.md')) === 'file' && !root.nav;
  return hasSummary ? written : { '/': new Expander(folders, pages, project).contentsOf(root) };
}
