import { warning } from '../../core/diagnostic.js';
import { didYouMean } from '../../core/nearest.js';
import { isMarkdown, joinPath, leavesRoot, parentOf, pathWithin } from '../../core/paths.js';
import { decodeLeniently } from '../../core/urls.js';
import { copyFolderOf } from '../copies.js';
import type { Site } from '../site.js';
import { findOutput, findSource, inReadersLanguage, pageTarget } from './find-in-site.js';
import { findOutside } from './find-outside.js';
import { suggestFile } from './suggest.js';
import type { LinkKind, Origin, Target } from './target.js';

interface Lookup {
  source(file: string): Target | undefined;
  output(path: string): Target | undefined;
  outside(file: string): Target | undefined;
}

/** Finds what the path of a URL names: first as GitHub reads it, then as the site's own URLs do. */
export function findPath(site: Site, origin: Origin, written: string, kind: LinkKind): Target {
  const path = decodeLeniently(written).normalize();
  const isFolder = /(?:^|\/)\.{0,2}$/.test(path);
  const lookup: Lookup = {
    source: (file) => findSource(site, origin, file, isFolder),
    output(outputPath) {
      const found = findOutput(site, outputPath, isFolder);
      return found?.page && found.url === found.page.url ? pageTarget(inReadersLanguage(origin, found.page)) : found;
    },
    outside: (file) => findOutside(site, origin, file, kind, path),
  };
  const isRooted = path.startsWith('/');
  const found = isRooted ? findRooted(site, origin, path, lookup) : findRelative(origin, path, lookup);
  if (found?.url) return found;

  const { version } = origin.edition;
  const file = joinPath(isRooted ? version.sourceFolder : origin.folder, path);
  const inSource = pathWithin(version.sourceFolder, file);
  const url =
    inSource === undefined
      ? written
      : site.urls.file(joinPath(copyFolderOf(version), inSource)).replace(/\/?$/, isFolder ? '/' : '');
  if (found) return { ...found, url };
  const near = suggestFile(version, file, isRooted ? version.sourceFolder : origin.folder);
  const suggestion = near && (isRooted && !leavesRoot(near) ? `/${near}` : near);
  const cause = leavesRoot(file) ? 'leads out of the repository' : 'does not exist';
  const message = `"${path}" ${cause}.${didYouMean(suggestion) || ' Correct the path, or remove it.'}`;
  return { url, suggestion, fault: kind === 'link' ? warning('link-broken', message) : warning('link-file', message) };
}

function findRelative({ folder, page, edition }: Origin, path: string, lookup: Lookup): Target | undefined {
  const file = joinPath(folder, path);
  const found = lookup.source(file);
  if (found) return found;
  // An included file may have been written for the page that includes it.
  const pageFolder = page?.content && parentOf(page.content.file);
  const included =
    pageFolder !== undefined && pageFolder !== folder ? lookup.source(joinPath(pageFolder, path)) : undefined;
  const route = page?.route ?? `${edition.prefix}/`;
  // Other generators serve `a.md` at `a/`, so their authors start one level deeper.
  const asUrl = (): Target | undefined =>
    isMarkdown(path)
      ? undefined
      : (lookup.output(joinPath(parentOf(route), path)) ?? lookup.output(joinPath(route, path)));
  const isInSource = pathWithin(edition.version.sourceFolder, file) !== undefined;
  return (
    (isInSource ? (asUrl() ?? lookup.outside(file)) : (lookup.outside(file) ?? asUrl())) ??
    included ??
    lookup.outside(`${file}.md`)
  );
}

function findRooted(site: Site, { edition }: Origin, path: string, lookup: Lookup): Target | undefined {
  const { sourceFolder, publicFolder, prefix, tree } = edition.version;
  const inRepository = (): Target | undefined => lookup.source(joinPath(path)) ?? lookup.outside(joinPath(path));
  const inSite = (rest: string): Target | undefined => {
    const asFile = (): Target | undefined =>
      lookup.source(joinPath(sourceFolder, rest)) ??
      lookup.source(joinPath(sourceFolder, edition.locale.code, rest)) ??
      lookup.source(joinPath(publicFolder, rest));
    if (isMarkdown(rest)) return asFile();
    return (
      lookup.output(joinPath(edition.prefix, rest)) ??
      lookup.output(joinPath(prefix, rest)) ??
      asFile() ??
      lookup.output(joinPath(rest))
    );
  };
  // On GitHub a root path starts at the repository, which decides it for Markdown that is there.
  if (isMarkdown(path) && tree.kind(joinPath(path)) === 'file') return inRepository();
  const withoutBase = pathWithin(joinPath(decodeLeniently(site.urls.base)), joinPath(path));
  return (
    inSite(path) ??
    (withoutBase === undefined ? undefined : inSite(withoutBase)) ??
    inRepository() ??
    lookup.outside(joinPath(sourceFolder, path)) ??
    // Where VitePress and Docusaurus keep the files that they serve from the root.
    lookup.source(joinPath(sourceFolder, 'public', path)) ??
    lookup.outside(joinPath(parentOf(sourceFolder), 'static', path))
  );
}
