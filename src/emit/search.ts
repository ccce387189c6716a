import { allEditions, excerptOf, isListed } from '../site/editions.js';
import type { Page, Site } from '../site/site.js';
import { SEARCH_MODULE, searchScopeOf } from '../site/well-known-paths.js';
import { breadcrumbsOf } from '../theme/context/sidebar.js';
import type { Emitter } from './emitter.js';
import type { SearchPage, SearchScope } from '../search/search-input.js';

export const search: Emitter = {
  kind: 'search',
  paths: (site) =>
    site.features.search ? [SEARCH_MODULE, '_zeropress/search.json', '_zeropress/search_pagefind.js'] : [],
  costlyPrefix: '_zeropress/search',
  async files({ site }) {
    if (!site.features.search) return [];
    const { searchFiles } = await import('../search/search-files.js');
    return { [Symbol.iterator]: () => searchFiles(scopesOf(site), site.urls.base)[Symbol.iterator]() };
  },
};

function scopesOf(site: Site): SearchScope[] {
  return allEditions(site).map((edition) => ({
    prefix: searchScopeOf(site, edition),
    language: edition.locale.language,
    pages: edition.pages
      .filter((page) => isListed(page) && page.content?.meta.inSearch)
      .map((page) => searchPage(site, page)),
  }));
}

function searchPage(site: Site, page: Page): SearchPage {
  const { content } = page;
  return {
    url: page.url,
    title: page.title,
    description: excerptOf(page),
    type: page.type === 'post' ? 'post' : 'page',
    trail: breadcrumbsOf(site, page).map(({ title }) => title),
    linksTo: site.links.get(page)?.targets.map(({ url }) => url),
    publishedAt: content?.meta.date?.value,
    updatedAt: content?.updatedAt,
    categories: site.terms.get(page)?.categories.map(({ name }) => name) ?? [],
    tags: site.terms.get(page)?.tags.map(({ name }) => name) ?? [],
    sections: () => content?.document.sections() ?? [],
  };
}
