import type { SidebarEntry } from '../../../config/config.js';
import { listOf, type JsonObject } from '../../../core/json.js';
import { joinPath, nameOf, parentOf } from '../../../core/paths.js';
import type { Project, PublishedPage } from '../../../source/conventions.js';
import { isSecretPath } from '../../../source/publication/secrets.js';
import { objectAt, readDataFile, textOf, textsOf, type DataFile } from '../../../source/read-data.js';
import { isIndex, isPagePath } from '../addresses.js';
import { readNav } from '../nav.js';
import { folderSettingsOf } from '../reference/module-pages.js';
import { readLiterateNav } from './literate-nav.js';

/** A folder with pages in or below it, and what its own navigation file says. */
export interface Folder {
  path: string;
  children: (Folder | PublishedPage)[];
  /** With those that it inherits. */
  settings: JsonObject;
  nav?: SidebarEntry[];
}

const INHERITED = [
  'order',
  'sort_type',
  'order_by',
  'ignore_case',
  'collapse_single_pages',
  'sort',
  'ignore',
  'append_unmatched',
  'flatten_single_child_sections',
];

export function isFolder(child: Folder | PublishedPage): child is Folder {
  return 'children' in child;
}

/** Every folder by its path, with its children in the order that MkDocs and its plugins give them. */
export function foldersOf(pages: PublishedPage[], project: Project): Map<string, Folder> {
  const folders = new Map<string, Folder>();
  const folderAt = (path: string, onDisk: string): Folder => {
    let folder = folders.get(path);
    if (folder) return folder;
    const parent = path === '' ? undefined : folderAt(parentOf(path), parentOf(onDisk));
    folder = describe(path, onDisk, parent?.settings ?? objectAt(project.options.folder_nav), project);
    parent?.children.push(folder);
    folders.set(path, folder);
    return folder;
  };
  for (const page of pages) folderAt(parentOf(page.path), parentOf(page.file)).children.push(page);
  for (const folder of folders.values()) folder.children.sort(comparerOf(folder.settings));
  return folders;
}

function describe(path: string, onDisk: string, above: JsonObject, project: Project): Folder {
  const inherited = Object.fromEntries(Object.entries(above).filter(([key]) => INHERITED.includes(key)));
  const folder: Folder = { path, children: [], settings: { ...inherited, ...folderSettingsOf(path, project.options) } };
  const name = textOf(objectAt(project.options.folder_nav).file);
  if (name === undefined) return folder;
  if (isPagePath(name)) return { ...folder, nav: readLiterateNav(joinPath(onDisk, name), project) };

  const data = readFolderFile(project, onDisk, name);
  if (!data) return folder;
  const { nav, arrange } = data.values;
  const written = nav ?? (arrange && (textsOf(arrange).includes('...') ? arrange : [...listOf(arrange), '...']));
  const entries = written ? readNav(written, (pointer) => ({ file: data.file, line: data.lines[pointer] })) : undefined;
  return { ...folder, settings: { ...inherited, ...data.values }, nav: entries };
}

const natural = new Intl.Collator('en', { numeric: true });

/** The index page, then the other pages, then the folders. */
function comparerOf(settings: JsonObject): (a: Folder | PublishedPage, b: Folder | PublishedPage) => number {
  const sort = objectAt(settings.sort);
  const direction = (sort.direction ?? settings.order) === 'desc' ? -1 : 1;
  const isNatural = (sort.type ?? settings.sort_type) === 'natural';
  const byTitle = (sort.by ?? settings.order_by) === 'title';
  // The settings of awesome-pages sort pages and folders as one list.
  const isMixed = sort.sections === 'mixed' || Boolean(settings.order ?? settings.order_by);
  const rankOf = (child: Folder | PublishedPage): number =>
    isFolder(child) ? (isMixed ? 2 : sort.sections === 'first' ? 1 : 3) : isIndex(child.path) ? 0 : 2;
  const keyOf = (child: Folder | PublishedPage): string => {
    const key = (byTitle && (isFolder(child) ? textOf(child.settings.title) : child.title)) || nameOf(child.path);
    return (sort.ignore_case ?? settings.ignore_case) ? key.toLowerCase() : key;
  };
  return (a, b) => {
    const [first, second] = [keyOf(a), keyOf(b)];
    const order = isNatural ? natural.compare(first, second) : Number(first > second) - Number(first < second);
    return rankOf(a) - rankOf(b) || direction * order;
  };
}

export function titleOfFolder({ path, settings }: Folder): string {
  const words = nameOf(path).replace(/[-_]/g, ' ').trim() || path;
  return (
    textOf(settings.title) ?? (words === words.toLowerCase() ? words.charAt(0).toUpperCase() + words.slice(1) : words)
  );
}

/** A folder's own settings. Such a file is hidden by custom, so it is read whether or not git tracks it. */
export function readFolderFile({ tree, report }: Project, folder: string, name: string): DataFile | undefined {
  return name.includes('/') || isSecretPath(name) ? undefined : readDataFile(tree, folder, [name], report);
}
