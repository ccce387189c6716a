import type { JsonObject, JsonValue, Scalar } from '../core/json.js';

/** A page's front matter as written. Dates stay text. */
export interface FrontMatter {
  values: JsonObject;
  /** The line in the file of each key and list item, by JSON pointer: `/tags/0`. */
  lines: Record<string, number>;
  /** By JSON pointer, how a number or boolean was typed where that differs from its value: `1.10`. */
  spellings: Record<string, string>;
  /** Set after an error in the front matter itself: the page's title and keys are unknown, not missing. */
  isUnreadable?: true;
}

/** A value that the resolver may have to report. */
export interface Written {
  value: string;
  line: number;
}

export interface WrittenDate extends Written {
  /** `2024-03-01`: the day as it was written, which in UTC may be another. */
  day: string;
}

/** A tag for the page's head that can run nothing and load nothing. */
export interface HeadTag {
  tag: 'meta' | 'link';
  attributes: Record<string, string>;
}

/** What front matter says, under one name each, whichever generator's spelling it used. */
export interface PageMeta {
  title?: string;
  description?: string;
  /** For `<title>` and the description tag only. */
  seoTitle?: string;
  seoDescription?: string;
  discoverability: 'default' | 'noindex' | 'delist';
  /** False under `delist`, `index: false` and `sitemap: false`. */
  inSitemap: boolean;
  inSearch: boolean;
  /** Words that find the page in search. */
  keywords?: string[];
  /** What the page's score in search is multiplied by. */
  searchBoost?: number;
  /** The contract's `path`, already checked: `guides/install`. */
  path?: Written;
  slug?: Written;
  id?: Written;
  /** From `redirect_from` and from `aliases`. An alias that clashes with a page is no reason to fail. */
  redirectFrom: (Written & { isAlias?: true })[];
  /** Beside a dialect, the page is only a redirect to this. */
  redirectTo?: Written;
  slugHistory: Written[];
  order?: number;
  inNavigation: boolean;
  navigationTitle?: string;
  navigationBadge?: string;
  /** The pages below it in the sidebar are listed after its text. */
  listsChildren?: boolean;
  /** A page to stand in place of the sidebar's neighbour, or false for none. */
  previous?: Written | false;
  next?: Written | false;
  /** Inline Markdown to show above the page. */
  banner?: Written;
  head: HeadTag[];
  layout?: string;
  /** The levels of the headings that the outline lists, or false for no outline. */
  outline?: { from?: number; to?: number } | false;
  isWide: boolean;
  /** An http(s) URL, or false for no edit link. */
  editUrl?: string | false;
  /** False keeps the question of `site.feedback` off this page. */
  asksFeedback: boolean;
  /** An ISO time in UTC, from front matter or else from the file's or its folder's name. Line 1 for a name. */
  date?: WrittenDate;
  /** An ISO time in UTC, from `updated` or `updated_at`. */
  updated?: WrittenDate;
  /** `updated_at: none` or `git`. */
  updatedSource?: 'none' | 'git';
  tags: Written[];
  categories: string[];
  topics: string[];
  /** A key of the config's `authors` or a name, unless the page describes the author itself. */
  authors: { name: string; url?: string; avatar?: string }[];
  series?: { id: string; title?: string; index?: number; /** Of this part. */ label?: string };
  /** `seriesOrder`, which also orders the parts of a `_series.yaml` folder. */
  seriesOrder?: number;
  pinned: boolean;
  related: Written[];
  cover?: Written;
  coverAlt?: string;
  featuredImage?: Written;
  deprecated?: { successor?: Written; message?: string };
  /** A landing page's `hero` and `features`. */
  hero?: {
    name?: string;
    text?: string;
    tagline?: string;
    image?: { src: Written; dark?: Written; alt: string };
    actions: { text: string; link: Written }[];
  };
  features: { title: string; details?: string; link?: Written; icon?: string; image?: Written }[];
  meta: Record<string, Scalar>;
  data?: JsonValue;
}
