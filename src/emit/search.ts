import { availableParallelism } from 'node:os';
import { MiB } from '../core/limits.js';
import type { OutputFile } from '../core/output-file.js';
import { indexOnWorker, type PageFacts, type ScopeOf } from '../search/worker-job.js';
import { allEditions, excerptOf, isListed } from '../site/editions.js';
import type { Page, Site } from '../site/site.js';
import { SEARCH_MODULE, searchScopeOf } from '../site/well-known-paths.js';
import { breadcrumbsOf } from '../theme/context/sidebar.js';
import type { Emitter } from './emitter.js';

/** Of encoded Documents. Less does not pay for starting a worker, and more would be held twice in memory. */
const WORKER_BYTES = { least: 4 * MiB, most: 128 * MiB };
/** A reference mentions every word of the guides many times, and must not crowd them out. Names win regardless. */
const REFERENCE_BOOST = 0.5;
const NO_SECTIONS = Buffer.from('[]');

export const search: Emitter = {
  kind: 'search',
  paths: (site) =>
    site.features.search ? [SEARCH_MODULE, '_zeropress/search.json', '_zeropress/search_pagefind.js'] : [],
  costlyPrefix: '_zeropress/search',
  startsEarly: true,
  async files({ site, workers }) {
    if (!site.features.search) return [];
    const fromWorker = paysForWorker(site, workers) ? await filesFromWorker(site) : undefined;
    if (fromWorker) return fromWorker;
    const { searchFiles } = await import('../search/search-files.js');
    const scopes = scopesOf(site, (page) => ({
      ...factsOf(site, page),
      sections: () => page.content?.document.sections() ?? [],
    }));
    return { [Symbol.iterator]: () => searchFiles(scopes, site.urls.base)[Symbol.iterator]() };
  },
};

function paysForWorker(site: Site, workers = availableParallelism() - 1): boolean {
  const pages = allEditions(site).flatMap((edition) => edition.pages);
  const bytes = pages.reduce((sum, { content }) => sum + (content?.document.encoded.length ?? 0), 0);
  return workers > 0 && bytes >= WORKER_BYTES.least && bytes <= WORKER_BYTES.most;
}

function filesFromWorker(site: Site): Promise<OutputFile[] | undefined> {
  const scopes = scopesOf(site, (page) => ({
    facts: factsOf(site, page),
    sections: page.content?.document.encodedSections() ?? NO_SECTIONS,
  }));
  return indexOnWorker(scopes, site.urls.base);
}

function scopesOf<Described>(site: Site, describe: (page: Page) => Described): ScopeOf<Described>[] {
  return allEditions(site).map((edition) => ({
    prefix: searchScopeOf(site, edition),
    language: edition.locale.language,
    pages: edition.pages.filter((page) => isListed(page) && page.content?.meta.inSearch).map(describe),
  }));
}

function isMostlySymbols({ content }: Page): boolean {
  const { symbols = [], headings = [] } = content?.document.summary ?? {};
  return symbols.length > 0 && (content?.input.sourceFile === undefined || symbols.length * 2 > headings.length);
}

function factsOf(site: Site, page: Page): PageFacts {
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
    keywords: content?.meta.keywords,
    boost: content?.meta.searchBoost ?? (isMostlySymbols(page) ? REFERENCE_BOOST : undefined),
  };
}
