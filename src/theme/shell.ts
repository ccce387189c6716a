import { isExternalUrl } from '../core/urls.js';
import type { Hero, Link, MenuItem, NavigationItem, TemplateContext } from './context.js';
import type { ThemeSettings, Translate } from './theme.js';

/** How the bundled templates arrange what stands around a page's text. They know it as `shell`. */
export interface Shell {
  /** The items of `menus.primary`. */
  menu: MenuItem[];
  /** The menu is the sidebar, and so is not in the header. */
  menu_is_sidebar: boolean;
  /** In characters, roughly, with the switchers. */
  menu_width: number;
  /** The menu is too long to stand beside the search field, and gets a row of its own. */
  has_long_menu: boolean;
  /** The blogs that the menu does not name, which get links of their own. */
  unnamed_blogs: TemplateContext['blogs'];
  has_switchers: boolean;
  /** The site's languages, then the translations that `menus.languages` names. */
  languages: Link[];
  sidebar: (NavigationItem | MenuItem)[];
  has_sidebar: boolean;
  /** Every top group of the sidebar starts open. */
  expands_sidebar: boolean;
  /** The sidebar may scroll or has groups, so it has a state to keep from page to page. */
  sidebar_has_state: boolean;
  has_outline: boolean;
  /** The text has a picture or a diagram. */
  has_pictures: boolean;
  /** The head's tags name an icon. */
  has_icon: boolean;
  /** The site has a repository, and neither its links nor the header's menu lead there already. */
  shows_repository: boolean;
  /** The site's links, without those that the footer's menu has. */
  footer_links: Link[];
  /** The page's own, filled up from the site's name, description and logo. It always leads into the docs. */
  hero: Hero;
  /** The home page lists too many pages for a card each. */
  has_long_listing: boolean;
  /** The blog's other lists. */
  blog_links: Link[];
}

const SWITCHER_WIDTH = 12;
const ICON_WIDTH = 5;
const HEADER_ROOM = 52;
/** How many rows of the sidebar fit on a large screen, and on a small one. */
const MANY_ROWS = 28;
const FEW_ROWS = 12;
const FEW_GROUPS = 6;
const MOST_HOME_CARDS = 18;

export function shellOf(context: TemplateContext, settings: ThemeSettings, translate: Translate): Shell {
  const { site, page, blogs, books, versions, locales } = context;
  const menu = context.menus.primary?.items ?? [];
  const menuIsSidebar = settings.sidebar === 'menu' && (menu.length > 1 || menu.some(hasChildren));
  const sidebar = menuIsSidebar ? menu : context.navigation;
  const inHeader = menuIsSidebar ? [] : menu;
  const switchers = [books.length > 0, versions.length > 1, locales.length > 1].filter(Boolean).length;
  const unnamedBlogs = blogs.filter((blog) => blog.url !== site.home_url && !namesBlog(menu, blog, blogs.length === 1));
  const menuWidth =
    [...menu, ...unnamedBlogs].map(({ title }) => title).join('   ').length + SWITCHER_WIDTH * switchers;
  return {
    menu,
    menu_is_sidebar: menuIsSidebar,
    menu_width: menuWidth,
    has_long_menu: !menuIsSidebar && menu.length > 2 && menuWidth + ICON_WIDTH * site.links.length > HEADER_ROOM,
    unnamed_blogs: unnamedBlogs,
    has_switchers: switchers > 0,
    languages: [...locales, ...(context.menus.languages?.items ?? []).map(({ title, url }) => ({ title, url }))],
    sidebar,
    has_sidebar:
      menuIsSidebar ||
      context.navigation.length > 1 ||
      context.navigation.some((item) => item.is_group || item.url !== site.home_url),
    expands_sidebar: menuIsSidebar || fitsExpanded(sidebar),
    sidebar_has_state: sidebar.length > FEW_ROWS || sidebar.some(hasChildren),
    has_outline: page.toc.length > 0 && !page.hero && !context.posts,
    has_pictures: page.diagram_script !== '' || String(page.html).includes('<img'),
    shows_repository: site.repository !== null && ![...site.links, ...inHeader].some(isLinkInto(site.repository.url)),
    footer_links: site.links.filter((link) => !holdsLink(context.menus.footer?.items ?? [], link)),
    hero: filledHero(context, translate),
    has_long_listing: context.route.is_front_page && (context.listing?.length ?? 0) > MOST_HOME_CARDS,
    blog_links: blogLinks(context, translate),
    has_icon: String(context.meta.head_tags).includes('rel="icon"'),
  };
}

/** All the groups fit on a screen, or there are few and the page is in none of them. */
function fitsExpanded(sidebar: Shell['sidebar']): boolean {
  const rows = sidebar.reduce((sum, { children }) => sum + 1 + children.length, 0);
  return rows <= MANY_ROWS || (sidebar.length <= FEW_GROUPS && !sidebar.some((item) => item.open && hasChildren(item)));
}

/** An item may lead to the author's own list of the posts in place of ours. */
function namesBlog(menu: MenuItem[], blog: Link, isOnlyBlog: boolean): boolean {
  const stemOf = (url: string): string => url.replace(/(?:\/|\.html)$/, '');
  const isOwnList = ({ url }: MenuItem): boolean =>
    isOnlyBlog && !isExternalUrl(url) && /\/(?:blog|news|posts)$/i.test(stemOf(url));
  return menu.some(
    (item) =>
      stemOf(item.url) === stemOf(blog.url) ||
      (item.url !== '' && item.title.toLowerCase() === blog.title.toLowerCase() && !isExternalUrl(item.url)) ||
      isOwnList(item) ||
      namesBlog(item.children, blog, isOnlyBlog),
  );
}

/** To the repository or to one of its folders, but not to its issues or discussions. */
function isLinkInto(repository: string): (link: Link) => boolean {
  return ({ url }) =>
    url.startsWith(repository) && /^(?:\.git)?(?:\/?$|\/(?:-\/)?tree\/)/.test(url.slice(repository.length));
}

function holdsLink(menu: MenuItem[], link: Link): boolean {
  return menu.some(({ url, children }) => url === link.url || holdsLink(children, link));
}

function hasChildren({ children }: NavigationItem | MenuItem): boolean {
  return children.length > 0;
}

function filledHero({ site, page, start }: TemplateContext, translate: Translate): Hero {
  const { name = '', text = '', tagline = '', image = null, actions = [] } = page.hero ?? {};
  const opensWithDescription =
    page.html !== '' && page.description === '' && isSameText(page.excerpt, site.description);
  const leadsIn = actions.some(({ url }) => !isExternalUrl(url) && !url.startsWith('#'));
  const toDocs = start && !leadsIn ? [{ title: translate('home.start'), url: start.url }] : [];
  const toRepository =
    site.repository && name + text + tagline === '' && actions.length === 0
      ? [{ title: site.repository.label, url: site.repository.url }]
      : [];
  return {
    name: text && name,
    text: text || name || site.title,
    tagline: tagline || (opensWithDescription ? '' : site.description || page.description),
    image: image ?? (site.logo && { ...site.logo, alt: '' }),
    actions: [...actions, ...toDocs, ...toRepository],
  };
}

function isSameText(one: string, other: string): boolean {
  const lettersOf = (text: string): string => text.replace(/[\s\p{P}]/gu, '');
  return lettersOf(one) === lettersOf(other);
}

function blogLinks({ blogs, taxonomies, pagination, route }: TemplateContext, translate: Translate): Link[] {
  const own = blogs.filter(({ current }) => current);
  const lists = (own.length > 0 ? own : blogs).flatMap(({ title, url, archive_url }, _, shown) =>
    shown.length > 1
      ? [{ title, url }]
      : [
          { title: translate('blog.all'), url },
          { title: translate('title.archive'), url: archive_url },
        ],
  );
  const here = pagination?.pages[0]?.url ?? route.url;
  return [...lists, ...taxonomies].filter(({ url }) => url !== here);
}
