// A site's `_zeropress/search_pagefind.js`: copied over `search.js`, it answers from Pagefind's index instead.
import type { PagefindSettings } from '../../src/search/pagefind-settings.js';
import { limitOf, type SearchAnswer, type SearchOptions } from './api.js';
import { adaptData, siteUrl, type PagefindData } from './pagefind-data.js';
import { scopeOf } from './scope.js';

declare const ZEROPRESS_SITE: PagefindSettings;

interface PagefindResult {
  id: string;
  score: number;
  data(): Promise<PagefindData>;
}

interface Pagefind {
  options(options: { basePath: string; baseUrl: string }): Promise<void>;
  init(): Promise<void>;
  search(query: string): Promise<{ results: PagefindResult[] }>;
}

let loading: Promise<Pagefind> | undefined;
let failures = 0;

function load(): Promise<Pagefind> {
  loading ??= start().catch((failure: unknown) => {
    loading = undefined;
    failures++;
    throw failure;
  });
  return loading;
}

async function start(): Promise<Pagefind> {
  const folder = new URL('pagefind/', import.meta.url);
  // A browser remembers a failed import, so another try needs another URL.
  const pagefind = (await import(`${folder.href}pagefind.js${failures > 0 ? `?${failures}` : ''}`)) as Pagefind;
  await pagefind.options({ basePath: folder.pathname, baseUrl: '/' });
  await pagefind.init();
  return pagefind;
}

export async function preload(): Promise<void> {
  await load();
}

export async function search(input: string, options?: SearchOptions): Promise<SearchAnswer> {
  const query = String(input ?? '').trim();
  if (!query) return { results: [] };
  const { results } = await (await load()).search(query);
  const kept = await firstInScope(results, limitOf(options), options?.scope);
  return {
    results: kept.map((result) => ({
      id: result.id,
      score: result.score,
      data: async () => adaptData(await result.data(), ZEROPRESS_SITE),
    })),
  };
}

/** Pagefind keeps languages apart but not versions, and only a result's data says where it is. */
async function firstInScope(results: PagefindResult[], limit: number, path?: string): Promise<PagefindResult[]> {
  const { prefixes } = ZEROPRESS_SITE;
  if (prefixes.length < 2) return results.slice(0, limit);
  const scope = scopeOf(prefixes, path);
  const kept: PagefindResult[] = [];
  for (let at = 0; at < results.length && kept.length < limit; at += limit) {
    const batch = results.slice(at, at + limit);
    const scopes = await Promise.all(
      batch.map(async (result) => scopeOf(prefixes, siteUrl((await result.data()).url, ZEROPRESS_SITE))),
    );
    kept.push(...batch.filter((_, number) => scopes[number] === scope));
  }
  return kept.slice(0, limit);
}
