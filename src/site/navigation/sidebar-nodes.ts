import type { SidebarEntry } from '../../config/config.js';
import { warning } from '../../core/diagnostic.js';
import { didYouMean } from '../../core/nearest.js';
import { joinPath, pathWithin } from '../../core/paths.js';
import { sitePathOf } from '../../source/mounts.js';
import { splitLocale } from '../contents/locales.js';
import type { LinkChecker } from '../links/link-checker.js';
import { resolveLink } from '../links/resolve-link.js';
import type { Edition, NavigationNode, Page, WrittenSidebar } from '../site.js';
import { isFolder, type Folder } from './folders.js';
import { createNode, flatten, navigationTitleOf } from './nodes.js';

/** What an edition's sidebars are made from. */
export interface SidebarSources {
  checker: LinkChecker;
  edition: Edition;
  root: Folder;
  /** Each folder's own page. */
  indexes: ReadonlyMap<Folder, Page>;
  /** The generated page of each entry that asked for one. */
  indexPages: ReadonlyMap<SidebarEntry, Page>;
}

/** Turns folders and written entries into a sidebar's nodes. */
export class SidebarNodes {
  private readonly sources: SidebarSources;
  /** By path, outermost last. */
  readonly folders = new Map<string, Folder>();

  constructor(sources: SidebarSources) {
    this.sources = sources;
    const note = (folder: Folder): void => {
      for (const entry of folder.entries) if (isFolder(entry)) note(entry);
      this.folders.set(folder.path, folder);
    };
    note(sources.root);
  }

  /** What a folder holds: by its `SUMMARY.md`, or else in its own order. */
  inFolder(folder: Folder): NavigationNode[] {
    const { edition, root, indexes } = this.sources;
    const summary = edition.version.writtenSidebars.get(edition.locale)?.summaries.get(folder.path);
    if (summary) return this.written(summary);
    const nodes = folder.entries.flatMap((entry) => (isFolder(entry) ? this.ofFolder(entry) : ofPage(entry)));
    const index = folder === root || folder.isBook ? indexes.get(folder) : undefined;
    return index ? [...ofPage(index), ...nodes] : nodes;
  }

  /** An entry that names no page is dropped, with a warning. */
  written(sidebar: WrittenSidebar): NavigationNode[] {
    return sidebar.entries.flatMap((entry) => this.ofEntry(entry, sidebar));
  }

  /** The generated reference that none of the `shown` nodes leads to, which a written sidebar cannot have known. */
  unlistedReference(shown: NavigationNode[]): NavigationNode[] {
    const { folders = [], pages = [] } = this.sources.edition.version.reference ?? {};
    if (folders.length === 0) return [];
    const generated = new Set(pages);
    const listed = shown.flatMap((node) => flatten(node)).flatMap(({ page }) => page?.content?.input ?? []);
    const listedPaths = listed.filter((input) => generated.has(input)).map(({ path }) => path);
    return folders.flatMap((path) => {
      const folder = this.folders.get(path);
      const isListed = listedPaths.some((listedPath) => pathWithin(path, listedPath) !== undefined);
      return folder && path !== '' && !isListed ? this.ofFolder(folder) : [];
    });
  }

  /** A link to the first page of a generated reference brings the others with it. */
  private referenceBelow(page: Page | undefined): NavigationNode[] {
    const path = this.sources.edition.version.reference?.folders.find((one) => page?.key === `${one}/index`);
    const folder = path === undefined ? undefined : this.folders.get(path);
    return folder ? this.inFolder(folder) : [];
  }

  private ofFolder(folder: Folder): NavigationNode[] {
    if (folder.isTranslation) return [];
    const { title } = folder;
    const index = this.sources.indexes.get(folder);
    if (folder.isBook) return index ? [createNode({ title, url: index.url })] : [];
    const children = this.inFolder(folder);
    const page = index?.content?.meta.inNavigation === false ? undefined : index;
    return children.length > 0 || page?.content || page?.type === 'post_index'
      ? [createNode({ title, page }, children)]
      : [];
  }

  private ofEntry(entry: SidebarEntry, sidebar: WrittenSidebar): NavigationNode[] {
    const { edition, indexes, indexPages } = this.sources;
    const folder = entry.folder === undefined ? undefined : this.folderOf(entry, sidebar);
    const children = [
      ...(entry.items ?? []).flatMap((item) => this.ofEntry(item, sidebar)),
      ...(folder ? this.inFolder(folder) : []),
    ];
    const translated = entry.titles?.[edition.locale.code];
    const { description, badge, number } = entry;
    const details = { description, badge, number, isExpanded: entry.collapsed === false };
    const linked = entry.link === undefined ? undefined : this.linkOf(entry.link, entry, sidebar);
    if (linked) {
      const { page } = linked;
      // A sidebar in the default language would hide the titles of translated pages.
      const written = sidebar.locale === edition.locale || !page?.content || page.isFallback ? entry.title : undefined;
      const title = translated ?? (written || (page ? navigationTitleOf(page) : (entry.link ?? '')));
      return [
        createNode(
          {
            ...details,
            ...(linked.url === undefined ? { page } : { url: linked.url }),
            title,
            isByAddress: /^\/(?!.*\.mdx?$)/.test(entry.link ?? ''),
          },
          children.length > 0 || linked.url !== undefined ? children : this.referenceBelow(page),
        ),
      ];
    }
    const title = translated ?? entry.title;
    const folderPage = folder && folder.path !== '' && !folder.isBook ? indexes.get(folder) : undefined;
    const page = indexPages.get(entry) ?? folderPage;
    if (!title) return folderPage?.content ? [...ofPage(folderPage), ...children] : children;
    return children.length > 0 || page?.content ? [createNode({ ...details, title, page }, children)] : [];
  }

  /** `url` is set where the link is not simply to a page. */
  private linkOf(
    link: string,
    entry: SidebarEntry,
    sidebar: WrittenSidebar,
  ): { page?: Page; url?: string } | undefined {
    const { checker, edition } = this.sources;
    const { page, url, fault, isUnpublished, suggestion } = checker.use(
      resolveLink(checker.site, { edition, folder: sidebar.folder }, link, 'link'),
    );
    if (page || !fault) return page && (fault || url === page.url) ? { page } : { page, url };
    if (!isUnpublished)
      this.reportEntry(`"${link}" names no page, so it is left out.${didYouMean(suggestion)}`, entry, sidebar);
    return undefined;
  }

  private folderOf(entry: SidebarEntry, sidebar: WrittenSidebar): Folder | undefined {
    const { edition, checker } = this.sources;
    const written = entry.folder?.normalize() ?? '';
    const inRepository = joinPath(sidebar.folder, written);
    const paths = [sitePathOf(edition.version.mounts, inRepository), joinPath(written)];
    const [folder] = paths.flatMap((path) =>
      path === undefined ? [] : (this.folders.get(splitLocale(path, checker.site.locales).path) ?? []),
    );
    if (!folder && edition.version.tree.kind(inRepository) !== 'folder')
      this.reportEntry(`"${written}" names no folder, so it is left out.`, entry, sidebar);
    return folder;
  }

  /** The default language has said it already for a sidebar that others borrow. */
  private reportEntry(problem: string, { place }: SidebarEntry, sidebar: WrittenSidebar): void {
    const { edition } = this.sources;
    if (sidebar.locale === edition.locale)
      edition.version.report(warning('navigation-entry', `The navigation entry ${problem}`, place));
  }
}

function ofPage(page: Page): NavigationNode[] {
  if (page.content?.meta.inNavigation === false) return [];
  const isBareHome = page.type === 'front_page' && !page.content;
  return [createNode({ title: isBareHome ? page.edition.translate('title.home') : navigationTitleOf(page), page })];
}
