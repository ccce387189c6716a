import { isMarkdown, joinPath, MARKDOWN_EXTENSION, parentOf, pathWithin } from '../../core/paths.js';
import { decodeLeniently } from '../../core/urls.js';
import { mountOf } from '../../source/mounts.js';
import type { LinkStep } from '../../source/policy.js';
import type { SitePaths } from '../site.js';
import { firstOf } from './find-in-site.js';
import type { Origin, Target } from './target.js';

/** One decoded path to find, and the three places to look for it. */
export interface Search {
  site: SitePaths;
  origin: Origin;
  path: string;
  /** A path of the repository, among the site's pages and copies. */
  source(file: string): Target | undefined;
  /** A path of the site, as a host would serve it. */
  output(path: string): Target | undefined;
  /** A path of the repository that the site lacks. */
  outside(file: string): Target | undefined;
}

/** A version's Policy says which of these are tried, and in what order. */
export const STEPS: Record<LinkStep, (search: Search) => Target | undefined> = {
  asPageAddress,
  includersNeighbour,
  besideSymlinkTarget,
  besideFile,
  outsideTheDocs,
  fromPageAddress,
  abovePageAddress,
  amongUncopiedFiles,
  besideIncludingPage,
  asMarkdownOutside,
  fromNamedSource,
  asAddressOfMarkdown,
  asRepositoryMarkdown,
  fromSiteRoot,
  withoutBasePath,
  fromRepositoryRoot,
  amongUncopiedFromSource,
  inUsualPublicFolders,
};

/** A generator leaves a link that names no file as it is, so a browser reads it from the page's address. */
function asPageAddress({ origin: { page, folder }, path, output }: Search): Target | undefined {
  if (!page?.content || page.type === 'front_page' || isMarkdown(path)) return undefined;
  if (folder !== parentOf(page.content.file)) return undefined;
  const found = output(joinPath(page.route.slice(0, page.route.lastIndexOf('/')), path));
  return found?.page && found.page !== page ? found : undefined;
}

/** A page or copy of the site beside the including page. It beats a namesake that only the repository has. */
function includersNeighbour({ origin: { page, folder }, path, source }: Search): Target | undefined {
  const pageFolder = page?.content && parentOf(page.content.file);
  if (pageFolder === undefined || pageFolder === folder) return undefined;
  return source(joinPath(pageFolder, path));
}

/** A page that is a symlink was written for the folder of its real file. */
function besideSymlinkTarget({ origin: { edition, page, folder }, path, source, outside }: Search): Target | undefined {
  const file = page?.content?.file;
  const real = file === undefined ? undefined : edition.version.tree.realPath?.(file);
  if (file === undefined || real === undefined || real === file || folder !== parentOf(file)) return undefined;
  const beside = joinPath(parentOf(real), path);
  const found = source(beside);
  return found ?? (source(joinPath(folder, path)) ? undefined : outside(beside));
}

function besideFile({ origin, path, source }: Search): Target | undefined {
  return source(joinPath(origin.folder, path));
}

function outsideTheDocs({ origin, path, outside }: Search): Target | undefined {
  const file = joinPath(origin.folder, path);
  return mountOf(origin.edition.version.mounts, file) ? undefined : outside(file);
}

/** Where `a.md` is served at `a/`, its author starts one level deeper. */
function fromPageAddress({ origin: { page, edition }, path, output }: Search): Target | undefined {
  const route = page?.route ?? `${edition.prefix}/`;
  if (isMarkdown(path)) return undefined;
  return output(joinPath(parentOf(route), path)) ?? output(joinPath(route, path));
}

/** Some generators write `a/index.html` and show it at `a`. */
function abovePageAddress({ origin: { page, edition }, path, output }: Search): Target | undefined {
  return isMarkdown(path) ? undefined : output(joinPath(page?.route ?? `${edition.prefix}/`, '..', path));
}

function amongUncopiedFiles({ origin, path, outside }: Search): Target | undefined {
  return outside(joinPath(origin.folder, path));
}

/** An included file may have been written for the page that includes it. */
function besideIncludingPage({ origin: { page, folder }, path, source, outside }: Search): Target | undefined {
  const pageFolder = page?.content && parentOf(page.content.file);
  if (pageFolder === undefined || pageFolder === folder) return undefined;
  return source(joinPath(pageFolder, path)) ?? outside(joinPath(pageFolder, path));
}

function asMarkdownOutside({ origin, path, outside }: Search): Target | undefined {
  return outside(`${joinPath(origin.folder, path)}.md`);
}

/** The user's config may lie in a project's folder, above the pages. */
function fromNamedSource({ origin: { edition, page }, path, source, outside }: Search): Target | undefined {
  const file = joinPath(edition.version.namedFolder, path);
  return page ? undefined : (source(file) ?? outside(file));
}

/** A generator that moves pages lets links name them by their new place, still ending in `.md`. */
function asAddressOfMarkdown(search: Search): Target | undefined {
  if (!isMarkdown(search.path)) return undefined;
  const asAddress = { ...search, path: search.path.replace(MARKDOWN_EXTENSION, '') };
  return search.path.startsWith('/')
    ? fromSiteRoot(asAddress)
    : (fromPageAddress(asAddress) ?? abovePageAddress(asAddress));
}

/** On GitHub a root path starts at the repository, which decides it for Markdown that is there. */
function asRepositoryMarkdown(search: Search): Target | undefined {
  const { version } = search.origin.edition;
  if (!isMarkdown(search.path) || version.tree.kind(joinPath(search.path)) !== 'file') return undefined;
  return fromRepositoryRoot(search);
}

function fromSiteRoot({ origin: { edition }, path, source, output }: Search): Target | undefined {
  const { sourceFolder, publicFolder, prefix, policy, ref } = edition.version;
  const asFile = (): Target | undefined =>
    firstOf([sourceFolder, joinPath(sourceFolder, edition.locale.code), publicFolder], (folder) =>
      source(joinPath(folder, path)),
    );
  if (isMarkdown(path)) return asFile();
  const asAddress = (): Target | undefined => output(joinPath(path));
  // Where a generator's own versions hold other folders, a root path means the same in all of them.
  const isShared = policy.rootPaths === 'at-site-root' && ref === undefined && prefix !== '';
  return (
    (isShared ? asAddress() : undefined) ??
    output(joinPath(edition.prefix, path)) ??
    output(joinPath(prefix, path)) ??
    asFile() ??
    asAddress()
  );
}

/** Ours, or the one that another generator served the site under. */
function withoutBasePath(search: Search): Target | undefined {
  const bases = [joinPath(decodeLeniently(search.site.urls.base)), search.origin.edition.version.earlierBase];
  return firstOf(bases, (base) => {
    const path = base === '' ? undefined : pathWithin(base, joinPath(search.path));
    return path === undefined
      ? undefined
      : (fromSiteRoot({ ...search, path }) ?? amongUncopiedFromSource({ ...search, path }));
  });
}

function fromRepositoryRoot({ path, source, outside }: Search): Target | undefined {
  return source(joinPath(path)) ?? outside(joinPath(path));
}

function amongUncopiedFromSource({ origin, path, outside }: Search): Target | undefined {
  return outside(joinPath(origin.edition.version.sourceFolder, path));
}

/** Other generators serve `public/` in the source, or `static/` beside it, from the root. */
function inUsualPublicFolders({ origin, path, source, outside }: Search): Target | undefined {
  const { sourceFolder } = origin.edition.version;
  return source(joinPath(sourceFolder, 'public', path)) ?? outside(joinPath(parentOf(sourceFolder), 'static', path));
}
