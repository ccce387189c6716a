import type { LoadedConfig } from '../config/config.js';
import type { Report } from '../core/diagnostic.js';
import { NOT_FOUND_ROUTE, type Urls } from '../core/urls.js';
import { addBlogs } from './blog/blogs.js';
import { addSeries } from './blog/series.js';
import { addTaxonomies } from './blog/taxonomies.js';
import { localesOf } from './contents/locales.js';
import { readContents } from './contents/read-contents.js';
import { addCopies } from './copies.js';
import { allEditions, defaultEdition, HOME_KEY, NOT_FOUND_KEY } from './editions.js';
import { checkedUrl } from './links/checked-url.js';
import { loadImageSizer } from './links/image-sizes.js';
import { resolvePageLinks } from './links/page-links.js';
import { addCollections, addMenus } from './menus.js';
import { buildFolders } from './navigation/folders.js';
import { addFolderListings } from './navigation/listings.js';
import { addNavigations } from './navigation/navigations.js';
import { OutputTable } from './output-table.js';
import { addContentPages, addPage } from './pages.js';
import { addRedirects, wantedRedirects } from './redirects.js';
import { slugOf } from './routes.js';
import { repositoryTitle } from './site-title.js';
import type { Edition, Locale, Site, SiteSettings, SiteVersion, StoredDocument, VersionSource } from './site.js';

export interface SiteInput {
  loaded: LoadedConfig;
  settings: SiteSettings;
  urls: Urls;
  /** Each with its Documents by file. One is the working tree. */
  versions: { source: VersionSource; documents: Map<string, StoredDocument> }[];
  translator(language: string): Edition['translate'];
  /** Lets the theme and the emitters claim their paths: those that beat a public file, and those that yield to one. */
  reservedPaths(site: Site): { always: string[]; unlessCopied: string[] };
  diskIgnoresCase: boolean;
  displayPath(file: string): string;
  report: Report;
}

/** Documents to Site. Paths are claimed in order of precedence, and links are resolved once all are known. */
export async function buildSite(input: SiteInput): Promise<Site> {
  const site = emptySite(input);
  for (const [index, version] of site.versions.entries()) {
    await readContents(site, version, input.versions[index]?.documents ?? new Map());
    version.editions = site.locales.map((locale) =>
      emptyEdition(site, version, locale, input.translator(locale.language)),
    );
  }
  const editions = allEditions(site);
  const main = defaultEdition(site.current);

  for (const edition of editions) addContentPages(site, edition);
  site.title ||= main.byKey.get(HOME_KEY)?.title || main.translate('title.documentation');
  for (const edition of editions)
    addPage(site, edition, { type: 'front_page', key: HOME_KEY, route: '/', title: site.title });
  for (const page of editions.flatMap(({ pages }) => pages)) page.title ||= site.title;
  addPage(site, main, {
    type: 'not_found',
    key: NOT_FOUND_KEY,
    route: NOT_FOUND_ROUTE,
    title: main.translate('title.not_found'),
  });

  const { always, unlessCopied } = input.reservedPaths(site);
  for (const path of always) site.table.claim(path, { kind: 'reserved' });
  for (const version of site.versions) addCopies(site, version);
  for (const path of unlessCopied) site.table.claim(path, { kind: 'reserved' });

  const redirects = wantedRedirects(site);
  for (const { outputPath } of redirects) site.redirectPaths.add(outputPath);
  for (const edition of editions) {
    addBlogs(site, edition, addTaxonomies(site, edition));
    addSeries(edition);
  }
  const folders = editions.map((edition) => ({ edition, root: buildFolders(edition) }));
  for (const { edition, root } of folders) addFolderListings(site, edition, root);
  for (const { edition, root } of folders) addNavigations(site, edition, root);
  addRedirects(site, redirects);

  await resolveLinks(site, editions);
  site.table.reportClashes(site.report);
  return site;
}

async function resolveLinks(site: Site, editions: Edition[]): Promise<void> {
  const pages = editions.flatMap((edition) => edition.pages);
  const hasImages = pages.some(({ content }) =>
    content?.document.summary.holes.some(({ kind }) => kind === 'image-size'),
  );
  const sizeOf = hasImages ? await loadImageSizer() : (): string => '';
  for (const page of pages) if (page.content) page.links = resolvePageLinks(site, page, page.content, sizeOf);
  for (const edition of editions) {
    addMenus(site, edition);
    addCollections(site, edition);
  }
  const { logo } = site.loaded.config.site;
  const origin = { edition: defaultEdition(site.current), folder: site.current.sourceFolder };
  site.logoUrl = logo && checkedUrl(site, origin, logo.src, 'image', site.loaded.placeOf('site', 'logo', 'src')).url;
}

function emptySite({
  loaded,
  settings,
  urls,
  versions: sources,
  diskIgnoresCase,
  displayPath,
  report,
}: SiteInput): Site {
  const versions = sources.map(({ source }): SiteVersion => ({
    ...source,
    prefix: source.path === '' ? '' : `/${source.path}`,
    contents: new Map(),
    pageOf: new Map(),
    outlines: [],
    blogFolders: new Map(),
    defaultLocaleFolder: '',
    copies: new Map(),
    editions: [],
  }));
  const current = versions.find(({ ref }) => ref === undefined);
  if (!current) throw new Error('No version is the working tree.');
  const { config } = loaded;
  return {
    loaded,
    settings,
    urls,
    title: config.site.title ?? repositoryTitle(current) ?? '',
    description: config.site.description ?? current.generators.description ?? '',
    locales: localesOf(config),
    versions,
    current,
    table: new OutputTable(diskIgnoresCase),
    redirectPaths: new Set(),
    displayPath,
    report,
  };
}

function emptyEdition(site: Site, version: SiteVersion, locale: Locale, translate: Edition['translate']): Edition {
  const isAtRoot = locale === site.locales[0] && version.defaultLocaleFolder === '';
  return {
    version,
    locale,
    prefix: isAtRoot ? version.prefix : `${version.prefix}/${slugOf(locale.code)}`,
    translate,
    pages: [],
    byKey: new Map(),
    byId: new Map(),
    repeatedIds: new Map(),
    folderPages: new Map(),
    navigations: [],
    books: [],
    blogs: [],
    menus: {},
    collections: [],
  };
}
