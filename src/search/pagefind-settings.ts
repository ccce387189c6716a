/** What the Pagefind adapter must know of the site. The build writes it at the top of the adapter. */
export interface PagefindSettings {
  basePath: string;
  /** Whether links end in `.html`. */
  htmlUrls: boolean;
  /** Of the scopes, the default first. */
  prefixes: string[];
}

export const PAGEFIND_SETTINGS_NAME = 'ZEROPRESS_SITE';
