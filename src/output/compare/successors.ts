import { groupBy } from '../../core/group-by.js';
import { nameOf } from '../../core/paths.js';
import type { Content, Page, Site } from '../../site/site.js';

export type WrittenPage = Page & { content: Content };

/** What became of each page of an earlier site. A removed page has no entry. */
export type Successors = ReadonlyMap<Page, WrittenPage>;

/** The pages that come from the working tree's files, each in its own language. */
export function pagesInTree(site: Site | undefined): WrittenPage[] {
  return (site?.versions ?? [])
    .filter(({ ref }) => ref === undefined)
    .flatMap(({ pageOf }) => [...pageOf.values()] as WrittenPage[]);
}

/** Pairs pages by their file, and then, since git misses a move that rewrites much, by what else they share. */
export function findSuccessors(before: Site | undefined, now: Site, renames: ReadonlyMap<string, string>): Successors {
  const successors = new Map<Page, WrittenPage>();
  const unpaired = { before: new Set(pagesInTree(before)), now: new Set(pagesInTree(now)) };
  const pairBy = (keyOf: (page: WrittenPage) => string, oldKeyOf = keyOf): void => {
    const candidates = groupBy(unpaired.now, keyOf);
    for (const [key, [page, rival]] of groupBy(unpaired.before, oldKeyOf)) {
      const [successor, other] = candidates.get(key) ?? [];
      if (!page || !successor || rival || other) continue;
      successors.set(page, successor);
      unpaired.before.delete(page);
      unpaired.now.delete(successor);
    }
  };
  pairBy(
    ({ content }) => content.file,
    ({ content }) => renames.get(content.file) ?? content.file,
  );
  pairBy(({ content }) => content.file);
  pairBy(({ url }) => url);
  pairBy(({ edition, title }) => `${edition.prefix}\0${title}`);
  pairBy(({ edition, content }) => `${edition.prefix}\0${ownNameOf(content)}`);
  return successors;
}

/** Every folder has an index, so that name says nothing. */
function ownNameOf({ key }: Content): string {
  return nameOf(key.replace(/\/index$/, ''));
}
