import type { Edition, Page } from '../../site/site.js';

const FOLDERS = new Map([
  ['category', 'categories'],
  ['tag', 'tags'],
  ['author', 'authors'],
]);

/** The pages that list all categories, all tags and all authors. */
export function taxonomiesOf(edition: Edition): Page[] {
  return [...FOLDERS.values()].flatMap((folder) => indexOf(edition, folder) ?? []);
}

/** For the page of one category, tag or author: the page that lists them all. */
export function taxonomyOf({ edition, type }: Page): Page | undefined {
  const folder = FOLDERS.get(type);
  return folder === undefined ? undefined : indexOf(edition, folder);
}

function indexOf(edition: Edition, folder: string): Page | undefined {
  // A generated page's key is its route.
  return edition.byKey.get(`/${folder}/`);
}
