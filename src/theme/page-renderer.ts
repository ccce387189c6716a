import { isExternalUrl } from '../core/urls.js';
import { relatedFinder } from '../site/blog/related.js';
import type { WantedCopy } from '../site/copies.js';
import { frameOf, homeOf, isListed } from '../site/editions.js';
import { LinkChecker } from '../site/links/link-checker.js';
import { resolveLink } from '../site/links/resolve-link.js';
import type { Edition, Page, Site } from '../site/site.js';
import { DIAGRAM_MODULE } from '../site/well-known-paths.js';
import type { PageSummary, TemplateContext, TemplatePrint, TemplateSite } from './context.js';
import { accentColours, siteContext } from './context/site-context.js';
import { headTags, iconTags } from './context/head-tags.js';
import { directionOf } from './context/languages.js';
import { listsOf } from './context/lists.js';
import { pageContext } from './context/page-context.js';
import { headValuesOf } from './context/page-meta.js';
import { readingOrderOf } from './context/reading-order.js';
import { menuItemsOf, sidebarOf } from './context/sidebar.js';
import { linkTo, summariser } from './context/summaries.js';
import { notFoundPagesOf, switchersOf } from './context/switchers.js';
import { taxonomiesOf } from './context/taxonomies.js';
import { html } from './html.js';
import type { Theme } from './theme.js';

/** `print` is given for a print page. */
type RenderPage = (page: Page, print?: TemplatePrint) => string;

export interface PageRenderer {
  render: RenderPage;
  /** The files that templates have named through the `url` filter and the Site lacks, by output path. */
  wantedCopies: ReadonlyMap<string, WantedCopy>;
}

/** Joins the Site to the theme. What an edition's pages share is worked out once, for the first of them. */
export async function pageRenderer(site: Site, theme: Theme): Promise<PageRenderer> {
  const accent = await accentColours(site.loaded.config.site.accent);
  const renderers = new Map<Edition, RenderPage>();
  const checker = new LinkChecker(site);
  return {
    render(page, print) {
      const render = renderers.get(page.edition) ?? editionRenderer(site, page.edition, theme, { accent, checker });
      renderers.set(page.edition, render);
      return render(page, print);
    },
    wantedCopies: checker.wantedCopies,
  };
}

function editionRenderer(
  site: Site,
  edition: Edition,
  theme: Theme,
  shared: { accent: TemplateSite['accent']; checker: LinkChecker },
): RenderPage {
  const { language } = edition.locale;
  const summarise = summariser(site, language);
  const order = readingOrderOf(site, edition);
  const helpers = {
    summarise,
    order,
    relatedTo: relatedFinder(site, edition),
    diagramScript: theme.features.diagrams ? site.urls.file(DIAGRAM_MODULE) : '',
  };
  const siteFields = siteContext(site, edition, shared.accent);
  const icons = iconTags(site, edition);
  const start = order.start?.page ? { title: order.start.title, url: order.start.page.url } : null;
  const taxonomies = taxonomiesOf(edition).map(linkTo);
  const collections = Object.fromEntries(
    frameOf(site, edition).collections.map(({ id, title, description, pages }) => [
      id,
      { title, description, count: pages.length, items: pages.map(summarise) },
    ]),
  );
  const renderHelpers = { translate: edition.translate, url: urlFilter(shared.checker, edition) };
  let listed: PageSummary[] | undefined;
  // One getter for all pages. V8 keeps a getter of a page's own, and so that page's HTML, until a full collection.
  const pages = { enumerable: true, get: () => (listed ??= edition.pages.filter(isListed).map(summarise)) };

  return (page, print) => {
    const fields = pageContext(site, page, helpers);
    const isFront = page === homeOf(edition);
    const values = headValuesOf(site, page);
    const tags = headTags(site, page, values, { breadcrumbs: fields.breadcrumbs, feedUrl: siteFields.feed_url, icons });
    const { listing, posts, pagination, archive, author } = listsOf(site, page, summarise, order);
    const { blogs, books, locales, versions } = switchersOf(site, page);
    const context: Omit<TemplateContext, 'pages'> = {
      site: siteFields,
      page: fields,
      route: {
        type: page.type,
        is_front_page: isFront,
        is_post_index: page.type === 'post_index',
        path: page.route,
        url: page.url,
      },
      meta: Object.assign(values, { head_tags: html(tags) }),
      language,
      direction: directionOf(site, edition.locale),
      navigation: sidebarOf(site, page),
      start,
      menus: Object.fromEntries(
        Object.entries(frameOf(site, edition).menus).map(([id, { name, items }]) => [
          id,
          { name, items: menuItemsOf(items, page) },
        ]),
      ),
      collections,
      listing,
      posts,
      pagination,
      archive,
      print: print ?? null,
      author,
      blogs,
      books,
      locales,
      versions,
      taxonomies,
      not_found_pages: notFoundPagesOf(site, page),
      data: edition.version.data,
    };
    return theme.render(Object.defineProperty(context, 'pages', pages) as TemplateContext, renderHelpers);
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
