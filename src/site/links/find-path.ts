import { about, notice, warning } from '../../core/diagnostic.js';
import { didYouMean } from '../../core/nearest.js';
import { joinPath, leavesRoot, LONGEST_PATH } from '../../core/paths.js';
import { decodeLeniently } from '../../core/urls.js';
import { absentSubmoduleAt, SUBMODULE_FIX } from '../../source/checkout-gaps.js';
import { sitePathOf } from '../../source/mounts.js';
import { copyFolderOf } from '../copies.js';
import type { SitePaths } from '../site.js';
import { findOutput, findSource, firstOf, inReadersLanguage, pageTarget } from './find-in-site.js';
import { findOutside } from './find-outside.js';
import { STEPS, type Search } from './path-steps.js';
import { suggestFile } from './suggest.js';
import type { LinkKind, Origin, Target } from './target.js';

const SHOWN_LENGTH = 60;

/** Finds what the path of a URL names, or says why there is nothing. */
export function findPath(site: SitePaths, origin: Origin, written: string, kind: LinkKind): Target {
  const path = decodeLeniently(written).normalize();
  if (path.length > LONGEST_PATH) {
    return broken(
      kind,
      written,
      path,
      `"${path.slice(0, SHOWN_LENGTH)}…" is longer than any path can be. Correct it, or remove it.`,
    );
  }
  const isFolder = /(?:^|\/)\.{0,2}$/.test(path);
  const search: Search = {
    site,
    origin,
    path,
    source: (file) => findSource(site, origin, file, isFolder),
    output(outputPath) {
      const found = findOutput(site, outputPath, isFolder);
      return found?.page && found.url === found.page.url ? pageTarget(inReadersLanguage(origin, found.page)) : found;
    },
    outside: (file) => findOutside(site, origin, file, kind, path),
  };
  const isRooted = path.startsWith('/');
  const { version } = origin.edition;
  const steps = isRooted ? version.policy.rootedLinks : version.policy.relativeLinks;
  const found = firstOf(steps, (step) => STEPS[step](search));
  if (found?.url) return found;

  const start = isRooted ? version.sourceFolder : origin.folder;
  const file = joinPath(start, path);
  const inSite = isRooted && !leavesRoot(joinPath(path)) ? joinPath(path) : sitePathOf(version.mounts, file);
  const url =
    inSite === undefined
      ? written
      : site.urls.file(joinPath(copyFolderOf(version), inSite)).replace(/\/?$/, isFolder ? '/' : '');
  if (found) return { ...found, url };
  if (kind === 'link' && leadsToNeighbourSite(origin, path)) {
    const message = `"${path}" leads above this site's root, so it is kept as written and not checked. Write its whole URL if the site has moved.`;
    return { url: written, fault: notice('link-above-site', message) };
  }
  if (leavesRoot(file))
    return broken(kind, url, path, `"${path}" leads out of the repository. Correct the path, or remove it.`);
  if (absentSubmoduleAt(version.tree, file))
    return broken(kind, url, path, `"${path}" is in a submodule that is not checked out. ${SUBMODULE_FIX}`);

  const near = suggestFile(version, file, start);
  const suggestion = near && (isRooted && !leavesRoot(near) ? `/${near}` : near);
  const message = `"${path}" does not exist.${didYouMean(suggestion) || ' Correct the path, or remove it.'}`;
  return { ...broken(kind, url, path, message), suggestion, sought: file };
}

/** A generator's site may be one of several on its host, as a book is beside its API reference. */
function leadsToNeighbourSite({ edition, page }: Origin, path: string): boolean {
  if (edition.version.policy.linksAboveRoot === 'broken' || !page || !/^\.\.\/.*(?:\.html|\/)$/.test(path))
    return false;
  return leavesRoot(joinPath(page.route.slice(1, Math.max(1, page.route.lastIndexOf('/'))), path));
}

function broken(kind: LinkKind, url: string, path: string, message: string): Target {
  return {
    url,
    fault: about([path], kind === 'link' ? warning('link-broken', message) : warning('link-file', message)),
  };
}
