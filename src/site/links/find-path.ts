import { about, notice, warning } from '../../core/diagnostic.js';
import { didYouMean } from '../../core/nearest.js';
import { joinPath, leavesRoot, LONGEST_PATH, parentOf } from '../../core/paths.js';
import { decodeLeniently } from '../../core/urls.js';
import { absentSubmoduleAt, SUBMODULE_FIX } from '../../source/checkout-gaps.js';
import { filesAt, sitePathOf } from '../../source/mounts.js';
import { splitLocale } from '../contents/locales.js';
import { copyFolderOf } from '../copies.js';
import { defaultEdition } from '../editions.js';
import type { Locale, SitePaths } from '../site.js';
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
  const { version } = origin.edition;
  const [isFolder, isRooted] = [namesFolder(path), path.startsWith('/')];
  const found = (kind === 'link' ? followSteps : findEmbedded)(site, origin, path, kind);
  if (found?.url) return kind === 'link' ? found : (fileOfPage(site, found) ?? found);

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

/** A notebook is a page to a link, and a file to a download. */
function fileOfPage(site: SitePaths, { page }: Target): Target | undefined {
  const copy = page?.content && page.edition.version.copies.get(page.content.file);
  return copy === undefined ? undefined : findOutput(site, copy, false);
}

function namesFolder(path: string): boolean {
  return /(?:^|\/)\.{0,2}$/.test(path);
}

function followSteps(site: SitePaths, origin: Origin, path: string, kind: LinkKind): Target | undefined {
  const isFolder = namesFolder(path);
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
  const { policy } = origin.edition.version;
  return firstOf(path.startsWith('/') ? policy.rootedLinks : policy.relativeLinks, (step) => STEPS[step](search));
}

/** A translation shows its own picture, `menu.de.png` for `menu.png`, or else the one that the original shows. */
function findEmbedded(site: SitePaths, origin: Origin, path: string, kind: LinkKind): Target | undefined {
  if (site.locales.length < 2) return followSteps(site, origin, path, kind);
  const { edition, page } = origin;
  const fileAt = (from: Origin, name: string): Target | undefined => {
    const found = followSteps(site, from, name, kind);
    return found?.copy && found;
  };
  const inLanguage = ({ code }: Locale): string => path.replace(/\.\w+$/, `.${code}$&`);
  const own = fileAt(origin, inLanguage(edition.locale)) ?? followSteps(site, origin, path, kind);
  if (own) return own;
  // The original may be missing, and its folder still have the picture.
  const { mounts, defaultLocaleFolder } = edition.version;
  const original = page && defaultEdition(edition.version).byKey.get(page.key)?.content;
  const place = splitLocale(sitePathOf(mounts, origin.folder) ?? '', site.locales).path;
  const folders = [
    ...(original ? [parentOf(original.file)] : []),
    ...filesAt(mounts, joinPath(defaultLocaleFolder, place)),
  ];
  return firstOf(folders, (folder) =>
    firstOf([path, inLanguage(site.locales[0])], (name) => fileAt({ ...origin, folder }, name)),
  );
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
