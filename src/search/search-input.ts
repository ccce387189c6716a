import type { Section } from '../markdown/output/section.js';

export interface SearchPage {
  /** With the base path. */
  url: string;
  title: string;
  description: string;
  type: 'page' | 'post';
  /** The titles of its breadcrumbs, outermost first. */
  trail?: string[];
  /** The URLs of the other pages that it links to. */
  linksTo?: string[];
  publishedAt?: string;
  updatedAt?: string;
  categories: string[];
  tags: string[];
  /** Words that find the page, though it may not show them. */
  keywords?: string[];
  /** What the page's score is multiplied by. */
  boost?: number;
  /** Loads the page's body: call it once, and do not keep the text of every page in memory. */
  sections(): Section[];
}

/** One language of one version. A query never leaves its scope. */
export interface SearchScope {
  /** The URL path that its pages start with, base path included: `/repo/`, `/repo/v1/ko/`. */
  prefix: string;
  language: string;
  pages: SearchPage[];
}
