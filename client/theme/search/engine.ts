// The theme knows search only as this API, so that Pagefind can stand in for the built-in module.
import { importerOf } from './importer.js';

export interface Section {
  title: string;
  url: string;
  /** Escaped HTML, with `<mark>` around each match. */
  excerpt: string;
}

export interface Hit {
  url: string;
  excerpt: string;
  meta: { title?: string; trail?: string[] };
  sub_results?: Section[];
}

/** How the query was read. Pagefind does not say. */
export interface Changes {
  corrected?: { from: string; to: string }[];
  dropped?: string[];
}

interface Found extends Changes {
  results: { data(): Promise<Hit> }[];
}

interface SearchModule {
  preload(options: { scope: string }): Promise<unknown>;
  search(query: string, options: { limit: number; scope: string }): Promise<Found>;
}

export interface Answer extends Changes {
  hits: Hit[];
  hasMore: boolean;
}

export interface Engine {
  /** Starts the download while the reader is still typing. */
  warm(): void;
  find(query: string, count: number): Promise<Answer>;
}

export function createEngine(url: string, scope: string): Engine {
  const load = importerOf<SearchModule>(url);
  return {
    warm() {
      // A failure shows when the first query meets it again.
      load()
        .then((module) => module.preload({ scope }))
        .catch(() => undefined);
    },
    async find(query, count) {
      const { results, ...changes } = await (await load()).search(query, { limit: count + 1, scope });
      const hits = await Promise.all(results.slice(0, count).map((result) => result.data()));
      return { ...changes, hits, hasMore: results.length > count };
    },
  };
}
