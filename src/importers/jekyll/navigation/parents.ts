import type { SidebarEntry } from '../../../config/config.js';
import { objectsOf, type JsonValue } from '../../../core/json.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { wordsOf } from '../../shared/values.js';
import type { JekyllDocument } from '../document.js';
import { usesJustTheDocs } from '../layouts.js';
import type { Settings } from '../settings.js';

export interface NavPage extends JekyllDocument {
  /** How a sidebar names the page. */
  link: string;
  /** Ours, which may come from a heading. */
  title: string;
}

export function usesParents(pages: NavPage[], settings: Settings): boolean {
  if (usesJustTheDocs(settings)) return true;
  return pages.some(({ values: page }) => page.nav_order !== undefined || page.has_children !== undefined);
}

/** The sidebar of Just the Docs, in which a page names its `parent` by title. */
export function sidebarByParents(pages: NavPage[], settings: Settings): SidebarEntry[] {
  const inCollection = (name: string | undefined): SidebarEntry[] =>
    treeOf(
      pages.filter(({ collection }) => collection?.name === name),
      settings,
    );
  const outside = objectsOf(settings.values.nav_external_links).flatMap(({ title, url }) =>
    textOf(url) ? [{ title: textOf(title), link: textOf(url) }] : [],
  );
  const own = inCollection(undefined);
  const collections = Object.entries(objectAt(settings.values, 'just_the_docs', 'collections'));
  const groups = collections.flatMap(([name, written]): SidebarEntry[] => {
    const options = objectAt(written);
    const items = options.nav_exclude === true ? [] : inCollection(name);
    if (items.length === 0 || (collections.length === 1 && own.length === 0)) return items;
    return [{ title: textOf(options.name) ?? name, items, collapsed: options.nav_fold === true }];
  });
  return [...own, ...outside, ...groups];
}

function treeOf(pages: NavPage[], { values: site }: Settings): SidebarEntry[] {
  const titleOf = ({ values, title }: NavPage): string | undefined =>
    textOf(values.title) ?? (site.titles_from_headings ? title : undefined);
  const byParent = new Map<string | undefined, NavPage[]>();
  const listed = pages.filter((page) => titleOf(page) && page.values.nav_exclude !== true && !page.values.redirect_to);
  for (const page of sorted(listed, site.nav_sort === 'case_insensitive')) {
    const parent = textOf(page.values.parent);
    const siblings = byParent.get(parent) ?? [];
    byParent.set(parent, siblings);
    siblings.push(page);
  }
  const topTitles = new Set(byParent.get(undefined)?.map(titleOf));
  const placed = new Set<NavPage>();

  const entryOf = (page: NavPage, ancestors: (string | undefined)[]): SidebarEntry => {
    const title = titleOf(page);
    const isChild = ({ values }: NavPage): boolean => {
      const [grandparent, ancestor] = [textOf(values.grand_parent), textOf(values.ancestor)];
      if (grandparent && grandparent !== textOf(page.values.parent)) return false;
      if (ancestor) return ancestor === title || ancestors.includes(ancestor);
      return Boolean(grandparent) || ancestors.length === 0 || !topTitles.has(title);
    };
    const candidates = page.values.has_children === false ? [] : (byParent.get(title) ?? []);
    const children = candidates.filter((child) => !placed.has(child) && isChild(child));
    for (const child of children) placed.add(child);
    if (['desc', 'reversed'].includes(textOf(page.values.child_nav_order) ?? '')) children.reverse();
    const items = children.map((child) => entryOf(child, [...ancestors, title]));
    return { title: wordsOf(title) ?? title, link: page.link, ...(items.length > 0 && { items }) };
  };
  return (byParent.get(undefined) ?? []).map((page) => entryOf(page, []));
}

/** Pages with a `nav_order` come before those with only a title, and within each, numbers come before text. */
function sorted(pages: NavPage[], ignoresCase: boolean): NavPage[] {
  const keyOf = ({ values, title }: NavPage): [rank: number, key: string | number] => {
    // A whole float such as `2.0` was read as text, so that Liquid prints it as Ruby does.
    const order = /^-?\d+\.0$/.test(textOf(values.nav_order) ?? '') ? Number(values.nav_order) : values.nav_order;
    const value: JsonValue = order ?? values.title ?? title;
    const rank = (values.nav_order ?? null) === null ? 2 : 0;
    if (typeof value === 'number') return [rank, value];
    const text = textOf(value) ?? '';
    return [rank + 1, ignoresCase ? text.toLowerCase() : text];
  };
  return pages
    .map((page) => ({ page, key: keyOf(page) }))
    .sort(({ key: a }, { key: b }) => a[0] - b[0] || Number(a[1] > b[1]) - Number(a[1] < b[1]))
    .map(({ page }) => page);
}
