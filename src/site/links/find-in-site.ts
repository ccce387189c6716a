import { isMarkdown, joinPath, leavesRoot, pathWithin } from '../../core/paths.js';
import { splitLocale } from '../contents/locales.js';
import { defaultEdition } from '../editions.js';
import type { Edition, Page, Site } from '../site.js';
import type { Origin, Target } from './target.js';

/** What a host would serve at `path`, which is decoded and starts at the site's root. */
export function findOutput(site: Site, path: string, isFolder: boolean): Target | undefined {
  if (leavesRoot(path)) return undefined;
  const index = joinPath(path, 'index.html');
  for (const candidate of isFolder
    ? [index, `${path}.html`]
    : [path, `${path}.html`, index, path.replace(/\.html$/, '/index.html')]) {
    const claim = site.table.get(candidate);
    if (claim?.kind === 'page') return pageTarget(claim.page);
    if (claim?.kind === 'redirect') return { url: claim.redirect.to, page: claim.redirect.page };
    if (claim) {
      const url = site.urls.file(site.table.respell(candidate).replace(candidate === index ? /index\.html$/ : /^/, ''));
      return { url, copy: claim.kind === 'copy' ? claim : undefined };
    }
  }
  return undefined;
}

/** What the site makes of the repository's `file`: a page, a folder's page or a copy. */
export function findSource(site: Site, origin: Origin, file: string, isFolder: boolean): Target | undefined {
  const { version } = origin.edition;
  const exact = findFile(site, origin, file);
  const path = pathWithin(version.sourceFolder, file);
  if (exact || path === undefined) return exact;

  const local = splitLocale(path, site.locales);
  const edition =
    version.editions.find(({ locale }) => locale === local.locale && locale !== site.locales[0]) ?? origin.edition;
  // What a translation's folder lacks, the default language's may have.
  const original = local.locale && joinPath(version.sourceFolder, version.defaultLocaleFolder, local.path);
  const inEither = (change: (name: string) => string): Target | undefined =>
    findFile(site, origin, change(file)) ??
    (original ? findFile(site, { ...origin, edition, page: undefined }, change(original)) : undefined);
  if (isMarkdown(file)) return inEither((name) => name);

  const asPage = (): Target | undefined => inEither((name) => `${name.replace(/\.html$/, '')}.md`);
  const asFolder = (): Target | undefined => findFolder(edition, local.path.replace(/(?:^|\/)index(?:\.html)?$/, ''));
  return inEither((name) => name) ?? (isFolder ? (asFolder() ?? asPage()) : (asPage() ?? asFolder()));
}

function findFile(site: Site, origin: Origin, file: string): Target | undefined {
  const { version } = origin.edition;
  const content = version.contents.get(file);
  if (content) {
    const page = version.pageOf.get(content);
    return page && pageTarget(inReadersLanguage(origin, page));
  }
  const outputPath = version.copies.get(file);
  return outputPath === undefined ? undefined : findOutput(site, outputPath, false);
}

/** A link to a default-language page stays in the reader's language, unless it leads to this page's original. */
export function inReadersLanguage({ edition, page: from }: Origin, page: Page): Page {
  if (page.edition !== defaultEdition(edition.version) || (from?.key === page.key && !from.isFallback)) return page;
  return edition.byKey.get(page.key) ?? page;
}

function findFolder(edition: Edition, folder: string): Target | undefined {
  const page = edition.byKey.get(joinPath(folder, 'index')) ?? edition.folderPages.get(folder);
  return page && pageTarget(page);
}

export function pageTarget(page: Page): Target {
  return { url: page.url, page };
}
