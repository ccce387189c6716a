import { isLfsPointer } from '../source/checkout-gaps.js';
import { planBlogs } from './blog/blogs.js';
import { groupSeries } from './blog/series.js';
import { planTaxonomies } from './blog/taxonomies.js';
import { resolveBranding } from './branding.js';
import { addContentPages, addMissingPages } from './content-pages.js';
import { addCopy, addMarkdownCopies, addOwnFiles, addPublicFiles, reportCopies } from './copies.js';
import { allEditions, frameOf, homeOf } from './editions.js';
import { reportEmptyPages } from './empty-pages.js';
import { LinkChecker } from './links/link-checker.js';
import { resolvePageLinks } from './links/page-links.js';
import { resolveCollections, resolveMenus } from './menus.js';
import { buildFolders } from './navigation/folders.js';
import { addFolderListings, addIndexPages } from './navigation/listings.js';
import { planNavigations } from './navigation/navigations.js';
import { positionsOf } from './navigation/positions.js';
import { leadingSidebar } from './navigation/priority.js';
import type { SidebarSources } from './navigation/sidebar-nodes.js';
import type { EmptyPlan } from './plan-site.js';
import { claimPrintPage, planPrintParts } from './print/print-parts.js';
import { addRedirects, resolveHostRules } from './redirects/add-redirects.js';
import { claimMovedFeeds, movedPages, type MovedPage } from './redirects/moved-pages.js';
import { wantedRedirects } from './redirects/wanted.js';
import type { Blog, Edition, Frame, Page, PageList, PageTerms, Position, Site, SitePlan } from './site.js';

/** The paths of the theme's assets and the emitters' files: those that beat a public file, and those that yield. */
export interface ReservedPaths {
  always: string[];
  unlessCopied: string[];
}

/** The generated pages of one edition, and what was learnt in making them. */
interface Listings extends SidebarSources {
  blogs: Blog[];
  blogOf: Map<Page, Blog>;
  terms: Map<Page, PageTerms>;
  lists: Map<Page, PageList>;
  moved: MovedPage[];
}

interface Arranged {
  frame: Frame;
  lists: Map<Page, PageList>;
  positions: Map<Page, Position>;
}

/** Claims every path in order of precedence, resolves links once all are known, and freezes the result. */
export async function buildSite(plan: EmptyPlan, reserved: ReservedPaths): Promise<Site> {
  const editions = allEditions(plan);
  const checker = new LinkChecker(plan);

  for (const edition of editions) addContentPages(plan, edition);
  for (const edition of editions) addMissingPages(plan, edition);
  for (const path of reserved.always) plan.table.claim(path, { kind: 'reserved' });
  const markdownCopies = new Map(plan.versions.flatMap((version) => addMarkdownCopies(plan, version)));
  const heldBack = new Map(plan.versions.map((version) => [version, addPublicFiles(plan, version)]));
  for (const version of plan.versions) addOwnFiles(plan, version);
  for (const path of reserved.unlessCopied) plan.table.claim(path, { kind: 'reserved' });

  const redirects = wantedRedirects(plan);
  for (const { outputPath } of redirects) plan.redirectPaths.add(outputPath);
  const listings = editions.map((edition) => planListings(plan, checker, edition));
  const printPages = plan.loaded.config.site.print ? editions.map((edition) => claimPrintPage(plan, edition)) : [];
  addRedirects(
    plan,
    checker,
    redirects,
    listings.flatMap(({ moved }) => moved),
  );

  const movedFeeds = new Map(plan.current.editions.flatMap((edition) => claimMovedFeeds(plan, edition)));

  const arranged = new Map<Edition, Arranged>();
  for (const own of listings) arranged.set(own.edition, await arrange(plan, own));
  const frames = new Map([...arranged].map(([edition, { frame }]) => [edition, frame]));
  const printParts = new Map(
    printPages.map((page) => [page.edition, planPrintParts(plan, page, frameOf({ frames }, page.edition))]),
  );
  const positions = merged([...arranged.values()].map((own) => own.positions));
  const links = await resolvePageLinks(
    checker,
    editions.flatMap(({ pages }) => pages),
    positions,
  );
  reportEmptyPages({ current: plan.current, links, positions });
  const hostRules = resolveHostRules(checker);

  const used = [...checker.wantedCopies.values()].filter((copy) => addCopy(plan, copy));
  for (const [version, files] of heldBack) {
    const pointers = used.filter((copy) => copy.version === version && isLfsPointer(version.tree.head(copy.file)));
    reportCopies(
      version,
      files,
      pointers.map(({ file }) => file),
    );
  }
  plan.table.reportClashes(plan.report);
  plan.table.freeze();
  return Object.freeze({
    ...plan,
    frames,
    positions,
    lists: merged([...arranged.values()].map(({ lists }) => lists)),
    terms: merged(listings.map(({ terms }) => terms)),
    series: new Map(editions.flatMap(groupSeries)),
    blogOf: merged(listings.map(({ blogOf }) => blogOf)),
    links,
    markdownCopies,
    printParts,
    hostRules,
    movedFeeds,
    soughtFiles: checker.soughtFiles,
  });
}

function planListings(plan: SitePlan, checker: LinkChecker, edition: Edition): Listings {
  const taxonomies = planTaxonomies(plan, checker, edition);
  const {
    blogs,
    blogOf,
    lists: blogLists,
  } = planBlogs(plan, edition, Object.values(taxonomies.indexes).filter(Boolean));
  const indexPages = addIndexPages(plan, edition);
  const root = buildFolders(edition, blogs);
  const { indexes, lists: folderLists } = addFolderListings(plan, edition, root);
  const lists = new Map([...taxonomies.lists, ...blogLists, ...folderLists]);
  const moved = movedPages(plan, edition, taxonomies, blogs);
  return { checker, edition, root, indexes, indexPages, blogs, blogOf, terms: taxonomies.ofPages, lists, moved };
}

/** An edition's sidebars, menus and branding, which may link to any page or redirect. */
async function arrange(plan: SitePlan, listings: Listings): Promise<Arranged> {
  const { checker, edition, blogs, blogOf } = listings;
  const sidebars = planNavigations(plan, listings, listings.lists);
  const lists = new Map([...listings.lists, ...sidebars.lists]);
  const positions = positionsOf(edition, sidebars, {
    lists,
    blogs,
    blogOf,
    indexPages: new Set(listings.indexPages.values()),
  });
  const menus = resolveMenus(checker, edition);
  const navigations = [sidebars.main, ...sidebars.others.values()];
  const leading = leadingSidebar(edition, navigations, menus.primary?.items ?? [], positions);
  if (leading) positions.set(homeOf(edition), { navigation: leading });
  const frame: Frame = {
    navigations: leading ? [leading, ...navigations.filter((other) => other !== leading)] : navigations,
    books: navigations.filter(({ isBook }) => isBook).map(({ root }) => root),
    blogs,
    menus,
    collections: resolveCollections(plan, edition),
    branding: await resolveBranding(checker, edition),
  };
  return { frame, lists, positions };
}

function merged<Key, Value>(maps: Map<Key, Value>[]): Map<Key, Value> {
  return maps.length === 1 && maps[0] ? maps[0] : new Map(maps.flatMap((map) => [...map]));
}
