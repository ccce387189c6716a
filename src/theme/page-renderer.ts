import type { JsonObject } from '../core/json.js';
import { isExternalUrl } from '../core/urls.js';
import { relatedFinder } from '../site/blog/related.js';
import type { WantedCopy } from '../site/copies.js';
import { frameOf, homeOf, isListed } from '../site/editions.js';
import { LinkChecker } from '../site/links/link-checker.js';
import { resolveLink } from '../site/links/resolve-link.js';
import type { Edition, Page, Site } from '../site/site.js';
import { DIAGRAM_MODULE, feedPathOf, SEARCH_MODULE, searchScopeOf } from '../site/well-known-paths.js';
import type { PageSummary, Site as SiteContext, TemplateContext } from './context.js';
import { accentColours } from './context/accent.js';
import { headTags, iconTags } from './context/head-tags.js';
import { directionOf } from './context/languages.js';
import { listsOf } from './context/lists.js';
import { pageContext } from './context/page-context.js';
import { menuItemsOf, sidebarOf } from './context/sidebar.js';
import { summariser } from './context/summaries.js';
import { switchersOf } from './context/switchers.js';
import { html } from './html.js';
import type { Theme } from './theme.js';

type RenderPage = (page: Page) => string;

export interface PageRenderer {
  render: RenderPage;
  /** The files that templates have named through the `url` filter and the Site lacks, by output path. */
  wantedCopies: ReadonlyMap<string, WantedCopy>;
}

/** Joins the Site to the theme. What an edition's pages share is worked out once, for the first of them. */
export async function pageRenderer(site: Site, theme: Theme, data: JsonObject): Promise<PageRenderer> {
  const accent = await accentColours(site.loaded.config.site.accent);
  const renderers = new Map<Edition, RenderPage>();
  const checker = new LinkChecker(site);
  return {
    render(page) {
      const render =
        renderers.get(page.edition) ?? editionRenderer(site, page.edition, theme, { accent, data, checker });
      renderers.set(page.edition, render);
      return render(page);
    },
    wantedCopies: checker.wantedCopies,
  };
}

function editionRenderer(
  site: Site,
  edition: Edition,
  theme: Theme,
  shared: { accent: SiteContext['accent']; data: JsonObject; checker: LinkChecker },
): RenderPage {
  const { language } = edition.locale;
  const summarise = summariser(site, language);
  const helpers = {
    summarise,
    relatedTo: relatedFinder(site, edition),
    diagramScript: theme.features.diagrams ? site.urls.file(DIAGRAM_MODULE) : '',
  };
  const siteFields = siteContext(site, edition, shared.accent);
  const icons = iconTags(site);
  const collections = Object.fromEntries(
    frameOf(site, edition).collections.map(({ id, title, description, pages }) => [
      id,
      { title, description, count: pages.length, items: pages.map(summarise) },
    ]),
  );
  const renderHelpers = { translate: edition.translate, url: urlFilter(shared.checker, edition) };
  let listed: PageSummary[] | undefined;

  return (page) => {
    const fields = pageContext(site, page, helpers);
    const isFront = page === homeOf(edition);
    const title = page.content?.meta.seoTitle ?? page.title;
    const { listing, posts, pagination, archive, author } = listsOf(site, page, summarise);
    const { blogs, books, locales, versions } = switchersOf(site, page);
    const context: TemplateContext = {
      site: siteFields,
      page: fields,
      route: {
        type: page.type,
        is_front_page: isFront,
        is_post_index: page.type === 'post_index',
        path: page.route,
        url: page.url,
      },
      meta: {
        title: title === site.title ? title : `${title} | ${site.title}`,
        head_tags: html(headTags(site, page, { breadcrumbs: fields.breadcrumbs, feedUrl: siteFields.feed_url, icons })),
      },
      language,
      direction: directionOf(language),
      navigation: sidebarOf(site, page),
      menus: Object.fromEntries(
        Object.entries(frameOf(site, edition).menus).map(([id, { name, items }]) => [
          id,
          { name, items: menuItemsOf(items, page) },
        ]),
      ),
      collections,
      get pages() {
        return (listed ??= edition.pages.filter(isListed).map(summarise));
      },
      listing,
      posts,
      pagination,
      archive,
      author,
      blogs,
      books,
      locales,
      versions,
      data: shared.data,
    };
    return theme.render(context, renderHelpers);
  };
}

function siteContext(site: Site, edition: Edition, accent: SiteContext['accent']): SiteContext {
  const { urls, title } = site;
  const logoUrl = frameOf(site, edition).branding.logo;
  const config = site.loaded.config.site;
  const { forge } = site.current;
  const hasSearch = site.features.search;
  return {
    title,
    description: site.description,
    url: urls.absolute(urls.base) ?? '',
    base_path: urls.base,
    home_url: homeOf(edition).url,
    locale: edition.locale.language,
    logo: logoUrl ? { src: logoUrl, alt: config.logo?.alt ?? '' } : null,
    accent,
    expose_generator: config.expose_generator,
    indexing: config.indexing,
    search: hasSearch,
    search_url: hasSearch ? urls.file(SEARCH_MODULE) : '',
    search_scope: searchScopeOf(site, edition),
    feed_url: urls.origin === undefined ? '' : urls.file(feedPathOf(site, edition)),
    repository: forge ? { url: forge.url, label: forge.label } : null,
    footer: { copyright_text: config.footer.copyright_text ?? title, attribution: config.footer.attribution },
    meta: config.meta,
  };
}

/** A template's path goes through the resolver like any other, so one that has the base path does not get it twice. */
function urlFilter(checker: LinkChecker, edition: Edition): (path: string) => string {
  const origin = { edition, folder: edition.version.sourceFolder };
  const known = new Map<string, string>();
  return (path) => {
    if (path.startsWith('#')) return path;
    const url =
      known.get(path) ??
      checker.use(
        resolveLink(checker.site, origin, isExternalUrl(path) || path.startsWith('/') ? path : `/${path}`, 'link'),
      ).url;
    known.set(path, url);
    return url;
  };
}
