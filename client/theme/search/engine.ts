// The theme knows search only as this API, so that Pagefind can stand in for the built-in module.

export interface Section {
  title: string;
  url: string;
  /** Escaped HTML, with `<mark>` around each match. */
  excerpt: string;
}

export interface Hit {
  url: string;
  excerpt: string;
  meta: { title?: string };
  sub_results?: Section[];
}

interface SearchModule {
  preload(): Promise<unknown>;
  search(query: string, options: { limit: number; scope: string }): Promise<{ results: { data(): Promise<Hit> }[] }>;
}

export interface Engine {
  /** Starts the download while the reader is still typing. */
  warm(): void;
  find(query: string): Promise<Hit[]>;
}

const LIMIT = 10;

export function createEngine(url: string, scope: string): Engine {
  const load = (): Promise<SearchModule> => import(url);
  return {
    warm() {
      // A failure shows when the first query meets it again.
      load()
        .then((module) => module.preload())
        .catch(() => undefined);
    },
    async find(query) {
      const { results } = await (await load()).search(query, { limit: LIMIT, scope });
      return Promise.all(results.slice(0, LIMIT).map((result) => result.data()));
    },
  };
}
