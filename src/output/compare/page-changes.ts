import { notice, type Diagnostic } from '../../core/diagnostic.js';
import { nameOf } from '../../core/paths.js';
import type { FileChanges } from '../../repository/git/file-changes.js';
import { hasAnchor } from '../../site/links/fragments.js';
import type { Page, Site } from '../../site/site.js';
import { realFileOf } from '../../site/versions/dates.js';
import type { ChangedPage, Changes } from '../build-report.js';
import { outputPathOf, sectionsOf, type Side } from '../changes/page-sections.js';
import { pagesInTree, type Successors, type WrittenPage } from './successors.js';

const IDS_SHOWN = 5;

export interface PageChange {
  kind: 'added' | 'changed' | 'moved' | 'removed';
  before?: Page;
  now?: WrittenPage;
  /** Whether a removed page's file is gone. If it is not, the page is kept back now, and its text must not be shown. */
  isDeleted?: boolean;
}

/** The two sites, for what compares their pages. */
export function sidesOf(before: Site | undefined, now: Site, successors: Successors): { before?: Side; now: Side } {
  const moves = new Map([...successors].flatMap(([old, page]) => (old.url === page.url ? [] : [[old.url, page.url]])));
  return { before: before && { site: before, moves }, now: { site: now } };
}

export function pageChanges(
  sides: { before?: Side; now: Side },
  successors: Successors,
  { touched, renames }: FileChanges,
): PageChange[] {
  const { before, now } = sides;
  const touchedCopies = new Set(
    now.site.versions.flatMap(({ copies }) => [...touched].flatMap((file) => copies.get(file) ?? [])),
  );
  const showsTouchedCopy = (page: WrittenPage): boolean => {
    const links = touchedCopies.size > 0 ? now.site.links.get(page) : undefined;
    if (!links) return false;
    const inText = links.holes.filter((_, index) => page.content.document.summary.holes[index]?.kind === 'image');
    return [...inText, links.cover, links.heroImage?.src].some(
      (url) => url !== undefined && touchedCopies.has(outputPathOf(now.site, url) ?? ''),
    );
  };
  const keysOf = (side: Side, page: Page): string =>
    sectionsOf(side, page)
      .map(({ key }) => key)
      .join();
  const isChanged = (old: Page, page: WrittenPage): boolean => {
    const { input, document } = page.content;
    if (input.sourceFile !== undefined && touched.has(realFileOf(page.edition.version, input.sourceFile))) return true;
    // The store gives both sites the same Document unless something that it read differs. Even then the difference
    // may be one that nobody sees, such as the line on which a function starts.
    const mayDiffer = old.content?.document !== document || showsTouchedCopy(page);
    return mayDiffer && before !== undefined && keysOf(before, old) !== keysOf(now, page);
  };

  const earlierOf = new Map([...successors].map(([old, page]) => [page, old]));
  const todays = pagesInTree(now.site).flatMap((page): PageChange | [] => {
    const old = earlierOf.get(page);
    if (!old) return { kind: 'added', now: page };
    if (old.url !== page.url) return { kind: 'moved', before: old, now: page };
    return isChanged(old, page) ? { kind: 'changed', before: old, now: page } : [];
  });
  // A file that is gone may have moved to a place that is kept back, such as `_drafts`. Git misses some such moves.
  const { tree } = now.site.current;
  const published = new Set(pagesInTree(now.site).map(({ content }) => content.file));
  const otherNames = new Set([...touched].filter((file) => !published.has(file) && tree.kind(file)).map(nameOf));
  const isGone = (file: string): boolean => !tree.kind(file) && !renames.has(file) && !otherNames.has(nameOf(file));
  const removed = pagesInTree(before?.site).flatMap((old): PageChange | [] => {
    const file = old.content.input.sourceFile;
    const isDeleted = file !== undefined && isGone(file);
    return successors.has(old) ? [] : { kind: 'removed', before: old, isDeleted };
  });
  return [...todays, ...removed];
}

export function listsOf(changes: PageChange[], site: Site): Pick<Changes, 'added' | 'changed' | 'moved' | 'removed'> {
  const entryOf = ({ before, now }: PageChange): ChangedPage => {
    const { content, title, url } = (now ?? before) as WrittenPage;
    return { file: site.displayPath(content.file), title, url };
  };
  const ofKind = (wanted: PageChange['kind']): PageChange[] => changes.filter(({ kind }) => kind === wanted);
  return {
    added: ofKind('added').map(entryOf),
    changed: ofKind('changed').map(entryOf),
    moved: ofKind('moved').map((change) => ({ ...entryOf(change), from: change.before?.url ?? '' })),
    removed: ofKind('removed').map(entryOf),
  };
}

/** One notice for each page that lost headings' ids. A link to the title's lands at the top all the same. */
export function removedAnchors(successors: Successors): Diagnostic[] {
  return [...successors].flatMap(([old, { content }]) => {
    const ids = (old.content?.document.summary.headings ?? [])
      // A symbol that is gone is among the API changes.
      .filter(({ id, level, kind }, index) => id !== '' && !kind && !(index === 0 && level === 1))
      .map(({ id }) => id)
      .filter((id) => !hasAnchor(content.document.summary, id));
    if (ids.length === 0) return [];
    const more = ids.length > IDS_SHOWN ? ` and ${ids.length - IDS_SHOWN} more` : '';
    const shown = ids.slice(0, IDS_SHOWN).map((id) => `"#${id}"`);
    const message = `This page no longer has ${shown.join(', ')}${more}, so links from elsewhere land at its top. To keep one, put <a id="${ids[0]}"></a> where it should lead.`;
    return notice('anchor-removed', message, { file: content.file });
  });
}
