import { joinPath, nameOf, parentOf } from '../../core/paths.js';
import { filesAt } from '../../source/mounts.js';
import { readDataFile, textOf, type DataFile } from '../../source/read-data.js';
import { isListed } from '../editions.js';
import { compareOrder, compareText, naturalKey, orderPrefixOf, titleFromName } from '../names.js';
import type { Blog, Edition, Page } from '../site.js';

/** A folder of an edition that has pages in or below it. Posts are not among them. */
export interface Folder {
  /** As in a page's key. */
  path: string;
  title: string;
  description?: string;
  isBook: boolean;
  /** It is in another language than the folder around it, which therefore does not list it. */
  isTranslation: boolean;
  /** Its own page, if the user wrote one or it is a blog. */
  index?: Page;
  /** In sidebar order. */
  entries: (Folder | Page)[];
  order?: number;
}

export function isFolder(entry: Folder | Page): entry is Folder {
  return 'entries' in entry;
}

export function buildFolders(edition: Edition, blogs: Blog[]): Folder {
  const folders = new Map<string, Folder>();
  const folderAt = (path: string): Folder => {
    let folder = folders.get(path);
    if (!folder) {
      folder = describeFolder(edition, path);
      folders.set(path, folder);
      if (path !== '') folderAt(parentOf(path)).entries.push(folder);
    }
    return folder;
  };

  for (const page of edition.pages) {
    if (!isListed(page) || page.type === 'post') continue;
    const folder = folderAt(parentOf(page.key));
    if (folder.index !== page) folder.entries.push(page);
  }
  for (const blog of blogs) {
    const folder = folderAt(blog.folder);
    folder.index = blog.index;
    if (!blog.index.content) folder.title = blog.index.title;
  }
  for (const folder of folders.values()) folder.entries = sorted(folder.entries, edition);
  return folderAt('');
}

/** A settings file of a folder, from the edition's language if that has its own. */
export function readFolderFile(edition: Edition, folder: string, names: string[]): DataFile | undefined {
  const { tree, mounts, defaultLocaleFolder, report } = edition.version;
  const paths = [...new Set([edition.locale.code, defaultLocaleFolder, ''])].map((localeFolder) =>
    joinPath(localeFolder, folder),
  );
  for (const inRepository of paths.flatMap((path) => filesAt(mounts, path))) {
    const found = readDataFile(tree, inRepository, names, report);
    if (found) return found;
  }
  return undefined;
}

function describeFolder(edition: Edition, path: string): Folder {
  const found = edition.byKey.get(joinPath(path, 'index'));
  const index = found && (path === '' || isListed(found)) && found.type !== 'post' ? found : undefined;
  const book =
    path === '' ? undefined : readFolderFile(edition, path, ['book.yml', 'book.yaml', 'kb.yml', 'kb.yaml'])?.values;
  const category = readFolderFile(edition, path, ['_category_.json', '_category_.yml'])?.values;
  const content = index?.content;
  // An inferred title names the first section of an index page, which says less than the folder's name.
  const indexTitle = content?.meta.navigationTitle ?? (content?.titleIsInferred ? undefined : content?.title);
  const order = book?.order ?? category?.position;
  return {
    path,
    title: textOf(book?.title) ?? textOf(category?.label) ?? indexTitle ?? titleFromName(nameOf(path)),
    description: textOf(book?.description),
    isBook: book !== undefined,
    isTranslation: edition.version.conventions.translatedFolders?.includes(path) ?? false,
    index,
    entries: [],
    order: typeof order === 'number' ? order : content?.meta.order,
  };
}

/**
 * Sorts by `order` or number prefix. Then come pages before folders, each by name, and last the generated reference.
 */
function sorted(entries: (Folder | Page)[], { version }: Edition): (Folder | Page)[] {
  return entries
    .map((entry) => {
      const name = nameOf(isFolder(entry) ? entry.path : entry.key);
      const order = (isFolder(entry) ? entry.order : entry.content?.meta.order) ?? orderPrefixOf(name);
      // A prefix orders folders and pages as one list, and a folder that holds one page reads as a page.
      const isGroup = isFolder(entry) && entry.entries.length > 0 && !/^[\d[]/.test(name);
      const isReference = isFolder(entry) && version.reference?.folders.includes(entry.path);
      const rank = isReference ? 3 : name.startsWith('[') ? 0 : isGroup ? 2 : 1;
      return { entry, order, key: `${rank}${naturalKey(name)}` };
    })
    .sort((a, b) => compareOrder(a.order, b.order) || compareText(a.key, b.key))
    .map(({ entry }) => entry);
}
