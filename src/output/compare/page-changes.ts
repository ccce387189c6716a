import { notice, type Diagnostic } from '../../core/diagnostic.js';
import { hasAnchor } from '../../site/links/fragments.js';
import type { Page, Site } from '../../site/site.js';
import { realFileOf } from '../../site/versions/dates.js';
import { idOf } from '../../source/reads.js';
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
  const kept = new Set(successors.values());
  const pairs = [...successors];
  return {
    added: pagesInTree(now)
      .filter((page) => !kept.has(page))
      .map(entryOf),
    changed: pairs
      .filter(([old, page]) => old.url === page.url && isEdited(old, page, touched))
      .map(([, page]) => entryOf(page)),
    moved: pairs
      .filter(([old, page]) => old.url !== page.url)
      .map(([old, page]) => ({ ...entryOf(page), from: old.url })),
    removed: pagesInTree(before)
      .filter((page) => !successors.has(page))
      .map(entryOf),
  };
}

/** Whether the page's own text differs, or anything that it read. */
function isEdited({ content: old }: Page, { content, edition }: WrittenPage, touched: ReadonlySet<string>): boolean {
  const { input, document } = content;
  const isTextEdited =
    input.sourceFile === undefined
      ? !old || Buffer.compare(old.input.read().bytes, input.read().bytes) !== 0
      : touched.has(realFileOf(edition.version, input.sourceFile));
  const before = new Map(old?.document.summary.reads.map((read) => [idOf(read), read.hash]));
  // Git knows best whether a file differs, since a checkout may change its line ends.
  return (
    isTextEdited ||
    document.summary.reads.some((read) =>
      read.kind === 'file' ? touched.has(read.name) : before.get(idOf(read)) !== read.hash,
    )
  );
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
