import { memoize } from '../../core/memoize.js';
import { isMarkdown, joinPath, leavesRoot } from '../../core/paths.js';
import { filesAt, sitePathOf } from '../../source/mounts.js';
import { splitLocale } from '../contents/locales.js';
import { defaultEdition, sameLanguageIn } from '../editions.js';
import type { Content, Edition, Page, SitePaths, SiteVersion } from '../site.js';
import type { Origin, Target } from './target.js';

/** The pages that a symlink brings into the site, by the file that it leads to. */
const linkedContentsOf = memoize(({ tree, contents }: SiteVersion) => {
  return new Map(
    tree.realPath
      ? [...contents.values()].map((content): [string, Content] => [tree.realPath?.(content.file) ?? '', content])
      : [],
  );
});

/** What a host would serve at `path`, which is decoded and starts at the site's root. */
export function findOutput(site: SitePaths, path: string, isFolder: boolean): Target | undefined {
  if (leavesRoot(path)) return undefined;
  const index = joinPath(path, 'index.html');
  const candidates = isFolder
    ? [index, `${path}.html`]
    : [path, `${path}.html`, index, path.replace(/\.html$/, '/index.html')];
  for (const candidate of candidates) {
    const claim = site.table.get(candidate);
    if (claim?.kind === 'page') return pageTarget(claim.page);
    if (claim?.kind === 'redirect') return { url: claim.redirect.to, page: claim.redirect.page };
    if (!claim) continue;
    const spelt = site.table.respell(candidate);
    const url = site.urls.file(candidate === index ? spelt.replace(/index\.html$/, '') : spelt);
    return { url, copy: claim.kind === 'copy' ? claim : undefined };
  }
  return undefined;
}

/** What the site makes of the repository's `file`: a page, a folder's page or a copy. */
export function findSource(site: SitePaths, origin: Origin, file: string, isFolder: boolean): Target | undefined {
  const { version } = origin.edition;
  const exact = findFile(site, origin, file);
  const path = exact ? undefined : sitePathOf(version.mounts, file);
  if (path === undefined) return exact ?? findInCurrent(site, origin, file, isFolder);

  const local = splitLocale(path, site.locales);
  const edition =
    version.editions.find(({ locale }) => locale === local.locale && locale !== site.locales[0]) ?? origin.edition;
  // What a translation's folder lacks, the default language's or the root may have; and what one mount lacks, another.
  const paths = local.locale ? new Set([joinPath(version.defaultLocaleFolder, local.path), local.path]) : [path];
  const namesakes = [...paths].flatMap((each) => filesAt(version.mounts, each));
  const inAny = (change: (name: string) => string): Target | undefined =>
    findFile(site, origin, change(file)) ??
    firstOf(namesakes, (name) =>
      name === file ? undefined : findFile(site, { ...origin, edition, page: undefined }, change(name)),
    );
  if (isMarkdown(file)) return inAny((name) => name);

  const asPage = (): Target | undefined =>
    firstOf(['.md', '.mdx'], (extension) => inAny((name) => name.replace(/\.html$/, '') + extension));
  const asFolder = (): Target | undefined => findFolder(edition, local.path.replace(/(?:^|\/)index(?:\.html)?$/, ''));
  return inAny((name) => name) ?? (isFolder ? (asFolder() ?? asPage()) : (asPage() ?? asFolder()));
}

/** Versions in one working tree share the further folders, which are published with the current one. */
function findInCurrent(site: SitePaths, origin: Origin, file: string, isFolder: boolean): Target | undefined {
  const { version } = origin.edition;
  if (version.isCurrent || version.ref !== undefined) return undefined;
  return findSource(site, { ...origin, edition: sameLanguageIn(site.current, origin.edition) }, file, isFolder);
}

function findFile(site: SitePaths, origin: Origin, file: string): Target | undefined {
  const { version } = origin.edition;
  const content = version.contents.get(file) ?? linkedContentsOf(version).get(file);
  if (content) {
    const page = version.pageOf.get(content);
    return page && pageTarget(inReadersLanguage(origin, page));
  }
  const outputPath = version.copies.get(file);
  return outputPath === undefined ? undefined : findOutput(site, outputPath, false);
}

/** A link to a default-language page stays in the reader's language, unless it leads to this page's original. */
export function inReadersLanguage({ edition, page: from }: Origin, page: Page): Page {
  const { version } = page.edition;
  if (page.edition !== defaultEdition(version) || (from?.key === page.key && !from.isFallback)) return page;
  return sameLanguageIn(version, edition).byKey.get(page.key) ?? page;
}

function findFolder(edition: Edition, folder: string): Target | undefined {
  const page = edition.byKey.get(joinPath(folder, 'index')) ?? edition.folderPages.get(folder);
  return page && pageTarget(page);
}

export function pageTarget(page: Page): Target {
  return { url: page.url, page };
}

/** The first answer that `find` has for any of `items`. */
export function firstOf<Item>(items: readonly Item[], find: (item: Item) => Target | undefined): Target | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}
