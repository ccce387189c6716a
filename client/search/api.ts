export interface SearchOptions {
  limit?: number;
  /** The URL path that the pages of one language and version start with. By default, the reader's own. */
  scope?: string;
}

export interface SubResult {
  title: string;
  url: string;
  /** HTML: escaped text, with `<mark>` around the matches. */
  excerpt: string;
}

export interface ResultData {
  url: string;
  excerpt: string;
  plain_excerpt: string;
  meta: {
    title: string;
    /** The groups of the sidebar that the page is in, outermost first, if there are any. */
    trail?: string[];
    type: 'page' | 'post';
    published_at_iso: string;
    updated_at_iso: string;
    categories: string[];
    tags: string[];
  };
  sub_results: SubResult[];
}

export interface SearchResult {
  id: string;
  score: number;
  data(): Promise<ResultData>;
}

export interface SearchAnswer {
  results: SearchResult[];
  /** The words that were taken for typos, if any were. */
  corrected?: { from: string; to: string }[];
  /** The words that no page has, if the results are for the others. */
  dropped?: string[];
}

export const MOST_SUB_RESULTS = 3;
const DEFAULT_LIMIT = 20;

export function limitOf(options: SearchOptions | undefined): number {
  const limit = Number(options?.limit ?? DEFAULT_LIMIT);
  return limit >= 0 ? Math.floor(limit) : DEFAULT_LIMIT;
}
