import type { Diagnostic } from '../../core/diagnostic.js';
import { isMarkdown, leavesRoot, parentOf } from '../../core/paths.js';
import { ignoredByGit } from '../../repository/git/file-changes.js';
import { resolveLink } from '../../site/links/resolve-link.js';
import type { Site } from '../../site/site.js';
import { pagesInTree } from './successors.js';

/**
 * The faults of links that lead to a file which an earlier step generates. Git does not have that file as it was, so
 * both sides of a comparison see today's, and a link that this change broke would look as if it had always been broken.
 */
export function faultsAtGeneratedFiles(site: Site, faults: Diagnostic[], touched: ReadonlySet<string>): Diagnostic[] {
  const ofLinks = faults.filter(({ code }) => /^(?:link|image)-/.test(code));
  const places = new Set(ofLinks.map(({ file, line }) => `${file}:${line}`));
  if (places.size === 0) return [];

  const broken = pagesInTree(site).flatMap((page) =>
    page.content.document.summary.holes.flatMap(({ kind, raw, file, line }) => {
      const place = `${site.displayPath(file)}:${line}`;
      if ((kind !== 'link' && kind !== 'image' && kind !== 'media') || !places.has(place)) return [];
      const {
        fault,
        sought,
        page: target,
      } = resolveLink(site, { edition: page.edition, page, folder: parentOf(file) }, raw, kind);
      const path = target?.content?.input.sourceFile ?? sought;
      if (!fault || path === undefined || leavesRoot(path)) return [];
      // A link may name a page by its address, which has no extension.
      const isAddress = !target && !isMarkdown(path) && kind === 'link';
      return { place, message: fault.message, paths: isAddress ? [path, `${path.replace(/\.html$/, '')}.md`] : [path] };
    }),
  );

  const { tree } = site.current;
  const ignored = ignoredByGit(
    tree.origin.root,
    broken.flatMap(({ paths }) => paths),
  );
  const touchedFolders = new Set([...touched].map(parentOf));
  /** A step may also write files that git neither tracks nor ignores. */
  const isUntracked = (path: string): boolean => {
    let existing = path;
    while (existing !== '' && tree.kind(existing) === undefined) existing = parentOf(existing);
    return existing !== '' && !tree.isTracked(existing) && !touched.has(existing) && !touchedFolders.has(existing);
  };
  const generated = broken.filter(({ paths }) => paths.some((path) => ignored.has(path) || isUntracked(path)));
  const keys = new Set(generated.map(({ place, message }) => `${place} ${causeOf(message)}`));
  return ofLinks.filter(({ file, line, message }) => keys.has(`${file}:${line} ${causeOf(message)}`));
}

/** A message's suggestion depends on how many were made before it. */
function causeOf(message: string): string {
  return message.split('. ', 1)[0] ?? '';
}
