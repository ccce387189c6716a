import { isJsonObject, type JsonObject, type JsonValue } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import type { SourceTree } from '../../../repository/source-tree.js';
import { textOf } from '../../../source/read-data.js';
import { filesBelow } from '../../shared/files.js';
import { wordsOf } from '../../shared/values.js';
import { DATA_EXTENSION, parseData } from '../data-files.js';
import type { Settings } from '../settings.js';
import { textAt } from '../source-files.js';

// Jekyll has no navigation of its own: each theme reads a list from `_data` or the config. Their shapes are alike.

export interface ListItem {
  title?: string;
  target?: string;
  children: ListItem[];
}

export interface DataList {
  /** Its file and keys, in lower case: `navigation/main`. */
  name: string;
  /** Absent for a list in the config. */
  file?: string;
  items: ListItem[];
}

const NAVIGATION = /nav|menu|sidebar|(?:^|[^a-z])toc|contents|^(?:docs|guides|tutorials|chapters|sections|outline)\b/i;
const HEADER = /main|primary|top|header|masthead|navbar/;
const TITLE_KEYS = 'title name text label page caption section heading category group'.split(' ');
const TARGET_KEYS = 'url link href path permalink external_url location slug file id'.split(' ');

export function navigationLists(tree: SourceTree, sourceFolder: string, settings: Settings): DataList[] {
  const folder = joinPath(sourceFolder, settings.dataFolder);
  const files = filesBelow(tree, folder).filter((path) => DATA_EXTENSION.test(path) && NAVIGATION.test(path));
  const inFiles = files.flatMap((path) => {
    const file = joinPath(folder, path);
    const value = parseData(textAt(tree, file), file, () => undefined);
    return listsIn(value, path.replace(DATA_EXTENSION, '')).map((list) => ({ ...list, file }));
  });
  const keys = Object.keys(settings.values).filter((key) => NAVIGATION.test(key) && key !== 'nav_external_links');
  const inConfig = keys.flatMap((key) => listsIn(settings.values[key] ?? null, key));
  return [...inFiles, ...inConfig].filter(({ name, items }) => items.length > 0 && !/footer|social/.test(name));
}

/** A short list that is flat, or whose name says so, is the row of links in the header. */
export function isHeaderList({ name, items }: DataList): boolean {
  if (/side|toc|docs/.test(name) || items.length > 8) return false;
  return HEADER.test(name) || (/nav|menu/.test(name) && items.every(({ children }) => children.length === 0));
}

function listsIn(value: JsonValue, name: string): DataList[] {
  if (Array.isArray(value)) return [{ name: name.toLowerCase(), items: itemsOf(value) }];
  if (!isJsonObject(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => listsIn(inner, `${name}/${key}`));
}

function itemsOf(list: JsonValue[]): ListItem[] {
  return list.flatMap((item): ListItem[] => {
    if (Array.isArray(item)) return itemsOf(item);
    if (!isJsonObject(item)) return textOf(item) ? [{ target: textOf(item), children: [] }] : [];
    const children = Object.values(item).flatMap((value) => (Array.isArray(value) ? itemsOf(value) : []));
    const [title, target] = [wordsOf(firstText(item, TITLE_KEYS)), firstText(item, TARGET_KEYS)];
    const [only, ...others] = Object.entries(item);
    // `- Install: /install/`
    if (!title && !target && only && others.length === 0 && /^\p{Lu}/u.test(only[0])) {
      return [{ title: only[0], target: textOf(only[1]), children }];
    }
    return target || children.length > 0 ? [{ title, target, children }] : [];
  });
}

function firstText(item: JsonObject, keys: string[]): string | undefined {
  return keys.map((key) => textOf(item[key])).find(Boolean);
}
