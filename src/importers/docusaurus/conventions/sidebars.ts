import type { SidebarEntry, Sidebars } from '../../../config/config.js';
import { memoize } from '../../../core/memoize.js';
import { joinPath, nameOf, parentOf, pathWithin } from '../../../core/paths.js';
import type { Language, PublishedPage } from '../../../source/conventions.js';
import { objectAt, readDataFile, textOf } from '../../../source/read-data.js';
import { categorySlugger } from '../category-slugs.js';
import { addressesOf } from '../names.js';
import { findSection, translationOf, type Section } from '../options.js';
import { folderEntries, type FolderContext } from '../folder-entries.js';
import type { SiteVersion } from './site-version.js';

/** Expands folders, translates labels, and drops the entries of pages that are drafts or unlisted. */
export function finishSidebars(
  written: Sidebars,
  pages: PublishedPage[],
  language: Language,
  version: SiteVersion,
): Sidebars {
  const { sourceFolder, tree, report } = version.project;
  const listed = pages.filter(({ frontMatter }) => frontMatter.unlisted !== true);
  const pagesByFile = new Map(
    listed.map((page) => [joinPath(version.sectionOf(page)?.source ?? '', page.pathInFolder), page]),
  );
  const labels = translatedLabels(language, version);
  const contextOf = memoize((section: Section): FolderContext => {
    const slugOf = categorySlugger();
    const pathOf = (slug: string): string => version.pathIn(section, { code: '', isDefault: true }, slug);
    return {
      tree,
      report,
      from: sourceFolder,
      section,
      pages: listed.filter((page) => version.sectionOf(page) === section),
      indexAddress: (label, link) => addressesOf(pathOf(slugOf(label, link)), version.options.addresses)[0],
    };
  });

  /** Undefined for a folder that is no part of the docs, which is left to our own rules. */
  const expand = (folder: string): SidebarEntry[] | undefined => {
    const path = joinPath(sourceFolder, folder);
    const section = findSection(version.options, path)?.section;
    if (section?.type !== 'docs') return undefined;
    const context = contextOf(section);
    return folderEntries(pathWithin(section.source, path) ?? '', context.pages, context);
  };

  const finish = (entry: SidebarEntry): SidebarEntry[] => {
    const expanded = entry.folder === undefined ? undefined : expand(entry.folder);
    const items = [...(entry.items ?? []), ...(expanded ?? [])].flatMap(finish);
    if (expanded && entry.title === undefined) return items;
    const file = joinPath(sourceFolder, entry.link ?? '');
    const page = pagesByFile.get(file);
    const isHidden = !page && tree.kind(file) === 'file' && /\.mdx?$/.test(file) && findSection(version.options, file);
    const finished = { ...entry, items, title: labels.get(entry.title ?? '') ?? entry.title };
    if (expanded) delete finished.folder;
    if (isHidden) delete finished.link;
    if (entry.index !== undefined && !language.isDefault) finished.index = `/${language.code}${entry.index}`;
    const wasGroup = entry.items !== undefined || expanded !== undefined;
    if (items.length > 0 || finished.folder !== undefined) return [finished];
    if (finished.link === undefined && (wasGroup || isHidden)) return [];
    // A doc's own label beats the one in the sidebars file.
    const title = wasGroup ? finished.title : (textOf(page?.frontMatter.sidebar_label) ?? finished.title);
    return [{ ...finished, title, items: undefined }];
  };

  return Object.fromEntries(Object.entries(written).map(([path, entries]) => [path, entries.flatMap(finish)]));
}

/** From the JSON file that lies beside each translation of the docs. */
function translatedLabels({ code }: Language, { options, project }: SiteVersion): Map<string, string> {
  const labels = new Map<string, string>();
  const languageFolder = options.translations[code];
  if (languageFolder === undefined) return labels;
  for (const section of options.sections.filter(({ type }) => type === 'docs').reverse()) {
    const folder = translationOf(section, languageFolder);
    const values = readDataFile(project.tree, parentOf(folder), [`${nameOf(folder)}.json`], project.report)?.values;
    for (const [key, value] of Object.entries(values ?? {})) {
      const label = /^sidebar\..+?\.(?:category|link|doc)\.(.+)$/.exec(key)?.[1];
      const message = textOf(objectAt(value).message);
      if (label !== undefined && message !== undefined) labels.set(label, message);
    }
  }
  return labels;
}
