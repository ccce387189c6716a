import { notice, type Diagnostic } from '../../core/diagnostic.js';
import { hasAnchor } from '../../site/links/fragments.js';
import type { Site } from '../../site/site.js';
import { realFileOf } from '../../site/versions/dates.js';
import type { ChangedPage, Changes } from '../build-report.js';
import { pagesInTree, type Successors, type WrittenPage } from './successors.js';

const IDS_SHOWN = 5;

/** `touched` are the files of the repository that differ. */
export function pageChanges(
  before: Site | undefined,
  now: Site,
  successors: Successors,
  touched: ReadonlySet<string>,
): Pick<Changes, 'added' | 'changed' | 'moved' | 'removed'> {
  const entryOf = ({ content, title, url }: WrittenPage): ChangedPage => {
    return { file: now.displayPath(content.file), title, url };
  };
  const isEdited = ({ content: { file, document }, edition }: WrittenPage): boolean =>
    [realFileOf(edition.version, file), ...document.summary.includes.map(({ path }) => path)].some((path) =>
      touched.has(path),
    );
  const kept = new Set(successors.values());
  const pairs = [...successors];
  return {
    added: pagesInTree(now)
      .filter((page) => !kept.has(page))
      .map(entryOf),
    changed: pairs.filter(([old, page]) => old.url === page.url && isEdited(page)).map(([, page]) => entryOf(page)),
    moved: pairs
      .filter(([old, page]) => old.url !== page.url)
      .map(([old, page]) => ({ ...entryOf(page), from: old.url })),
    removed: pagesInTree(before)
      .filter((page) => !successors.has(page))
      .map(entryOf),
  };
}

/** One notice for each page that lost headings' ids. A link to the title's lands at the top all the same. */
export function removedAnchors(successors: Successors): Diagnostic[] {
  return [...successors].flatMap(([old, { content }]) => {
    const ids = (old.content?.document.summary.headings ?? [])
      .filter(({ id, level }, index) => id !== '' && !(index === 0 && level === 1))
      .map(({ id }) => id)
      .filter((id) => !hasAnchor(content.document.summary, id));
    if (ids.length === 0) return [];
    const more = ids.length > IDS_SHOWN ? ` and ${ids.length - IDS_SHOWN} more` : '';
    const shown = ids.slice(0, IDS_SHOWN).map((id) => `"#${id}"`);
    const message = `This page no longer has ${shown.join(', ')}${more}, so links from elsewhere land at its top. To keep one, put <a id="${ids[0]}"></a> where it should lead.`;
    return notice('anchor-removed', message, { file: content.file });
  });
}
