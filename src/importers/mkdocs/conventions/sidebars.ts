import { Minimatch } from 'minimatch';
import type { SidebarEntry, Sidebars } from '../../../config/config.js';
import { joinPath, nameOf, pathWithin } from '../../../core/paths.js';
import { isExternalUrl } from '../../../core/urls.js';
import type { Project, PublishedPage } from '../../../source/conventions.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { pathFrom } from '../../shared/files.js';
import { isIndex } from '../addresses.js';
import { switchOf } from '../options.js';
import { foldersOf, isFolder, titleOfFolder, type Folder } from './nav-folders.js';
import { ignoreMatcher, regexMatcher, type Matcher } from './patterns.js';

type Child = Folder | PublishedPage;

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

/** Turns one sidebar's folders and patterns into pages, giving each page one place. */
class Expander {
  private readonly folders: Map<string, Folder>;
  private readonly pages: Map<string, PublishedPage>;
  private readonly project: Project;
  private readonly isUnlisted: Matcher;
  /** What has its place already, and so is not among "the rest". */
  private readonly placed = new Set<Child | undefined>();
  private readonly opened = new Set<Folder>();

  constructor(folders: Map<string, Folder>, pages: PublishedPage[], project: Project) {
    this.folders = folders;
    this.pages = new Map(pages.map((page) => [page.path, page]));
    this.project = project;
    this.isUnlisted = ignoreMatcher(project.options.not_in_nav);
  }

  contentsOf(folder: Folder): SidebarEntry[] {
    if (this.opened.has(folder)) return [];
    this.opened.add(folder);
    if (!folder.nav) return this.matching(readPattern('...'), folder, folder);
    const rest = switchOf(folder.settings.append_unmatched) ? [{ folder: '...' }] : [];
    const entries = this.list([...folder.nav, ...rest], folder);
    const index = objectAt(this.project.options.folder_nav).implicit_index ? folder.children[0] : undefined;
    return index && isIndex(index.path) && !this.placed.has(index) ? [...this.entryOf(index), ...entries] : entries;
  }

  /** Named pages take their places first, then the patterns in order, and last a bare `...`. */
  list(entries: SidebarEntry[], base: Folder): SidebarEntry[] {
    const all = flatten(entries);
    for (const entry of all) this.placed.add(this.targetOf(entry, base));
    const patterns = all.filter(({ folder }) => folder !== undefined && isPattern(folder));
    const matches = new Map<SidebarEntry, SidebarEntry[]>();
    for (const entry of patterns.toSorted((a, b) => Number(a.folder === '...') - Number(b.folder === '...'))) {
      matches.set(entry, this.matching(readPattern(entry.folder ?? ''), base, base));
    }

    const expand = (entry: SidebarEntry): SidebarEntry[] => {
      const target = this.targetOf(entry, base);
      const { folder, ...own } = entry;
      if (target && isFolder(target) && folder === undefined) return this.sectionOf(target, entry.title);
      const added = target && isFolder(target) ? this.contentsOf(target) : matches.get(entry);
      const items = [...(entry.items?.flatMap(expand) ?? []), ...(added ?? [])];
      if (added && !entry.title && !entry.link) return items;
      if (added && items.length === 0 && !entry.link) return [];
      return [{ ...(added ? own : entry), link: this.linkOf(entry.link, base), ...(items.length > 0 && { items }) }];
    };
    return entries.flatMap(expand);
  }

  private targetOf({ link, folder }: SidebarEntry, base: Folder): Child | undefined {
    if (folder !== undefined) return isPattern(folder) ? undefined : this.folders.get(joinPath(base.path, folder));
    if (link === undefined || isExternalUrl(link) || link.startsWith('/')) return undefined;
    const path = joinPath(base.path, link);
    return this.pages.get(path) ?? (this.project.options.folder_nav ? this.folders.get(path) : undefined);
  }

  private linkOf(link: string | undefined, base: Folder): string | undefined {
    if (link === undefined || isExternalUrl(link) || link.startsWith('/')) return link;
    const page = this.pages.get(joinPath(base.path, link));
    return page ? pathFrom(this.project.sourceFolder, page.file) : base.path === '' ? link : joinPath(base.path, link);
  }

  /** The children of `folder` that have no place yet and match the pattern, which starts from `base`. */
  private matching(pattern: NavPattern, folder: Folder, base: Folder): SidebarEntry[] {
    const isIgnored = ignoreMatcher(folder.settings.ignore);
    return folder.children.flatMap((child) => {
      const path = `${pathWithin(base.path, child.path)}${isFolder(child) ? '/' : ''}`;
      if (this.placed.has(child) || this.isHidden(child) || isIgnored(path)) return [];
      if (pattern.matches(path) && !(pattern.isFlat && pattern.isDeep && isFolder(child))) return this.entryOf(child);
      if (!isFolder(child) || !pattern.isDeep) return [];
      const items = this.matching(pattern, child, base);
      return pattern.isFlat || items.length === 0 ? items : [{ title: titleOfFolder(child), items }];
    });
  }

  private isHidden(child: Child): boolean {
    if (isFolder(child)) return switchOf(child.settings.hide) === true;
    const { navigation, unlisted, nav_exclude } = child.frontMatter;
    const isNavFile = nameOf(child.path) === objectAt(this.project.options.folder_nav).file && !isIndex(child.path);
    const isLeftOut = navigation === false || unlisted === true || nav_exclude === true || child.path === '404.md';
    return isNavFile || isLeftOut || this.isUnlisted(child.path);
  }

  private entryOf(child: Child): SidebarEntry[] {
    this.placed.add(child);
    return isFolder(child) ? this.sectionOf(child) : [{ link: pathFrom(this.project.sourceFolder, child.file) }];
  }

  /** A folder's index page is its section's own, and names it if nothing else does. */
  private sectionOf(folder: Folder, chosenTitle?: string): SidebarEntry[] {
    const { settings } = folder;
    const items = this.contentsOf(folder);
    const [first, ...rest] = items;
    const title = chosenTitle ?? textOf(settings.title);
    const collapses = settings.collapse ?? settings.collapse_single_pages ?? settings.flatten_single_child_sections;
    if (!first || this.isHidden(folder)) return [];
    if (rest.length === 0 && switchOf(collapses)) return items;
    const hasIndex = !first.title && !first.items && isIndex((first.link ?? '').replace(/\.[\w-]+(?=\.md$)/, ''));
    if (hasIndex) return [{ ...first, title, ...(rest.length > 0 && { items: rest }) }];
    return [{ title: title ?? titleOfFolder(folder), items }];
  }
}

function flatten(entries: SidebarEntry[]): SidebarEntry[] {
  return entries.flatMap((entry) => [entry, ...flatten(entry.items ?? [])]);
}

/** An entry of a `nav` that stands for many pages. */
interface NavPattern {
  /** Takes a path from the folder of the `nav`. A folder's ends in a slash. */
  matches: Matcher;
  /** Whether it looks into folders that do not match. */
  isDeep: boolean;
  /** Whether what it finds there loses its sections. */
  isFlat: boolean;
}

function isPattern(written: string): boolean {
  return written.startsWith('...') || written.includes('*');
}

/** Reads a glob, or awesome-pages' `...`, `... | glob`, `... | regex=…` and `... | flat`. */
function readPattern(written: string): NavPattern {
  const [isRest, flat, kind, filter = written] =
    /^\.\.\.\s*(\|\s*flat\b\s*)?(?:\|\s*(glob=|regex=)?)?(.*)$/.exec(written) ?? [];
  const isFlat = !isRest || flat !== undefined;
  if (filter === '') return { matches: () => true, isDeep: true, isFlat };
  if (kind === 'regex=') return { matches: regexMatcher(`.*?(?:${filter})`), isDeep: false, isFlat };
  const glob = new Minimatch(filter.replace(/^\.\//, ''), { nobrace: true, noext: true });
  return { matches: (path) => glob.match(path), isDeep: /\/.|\*\*/.test(filter), isFlat };
}
