import type { Site } from '../site/site.js';
import type { Theme } from '../theme/theme.js';
import { assets } from './assets.js';
import { copies } from './copies.js';
import { diagrams } from './diagrams.js';
import type { Emitter } from './emitter.js';
import { feed } from './feed.js';
import { llms } from './llms.js';
import { markers } from './markers.js';
import { pages } from './pages.js';
import { redirects } from './redirects.js';
import { robots } from './robots.js';
import { search } from './search.js';
import { sitemap } from './sitemap.js';

export const EMITTERS: readonly Emitter[] = [
  markers,
  pages,
  assets,
  diagrams,
  copies,
  redirects,
  sitemap,
  robots,
  feed,
  llms,
  search,
];

export function reservedPaths(site: Site, theme: Theme): { always: string[]; unlessCopied: string[] } {
  const pathsOf = (emitters: Emitter[]): string[] => emitters.flatMap((emitter) => emitter.paths?.(site, theme) ?? []);
  return {
    always: pathsOf(EMITTERS.filter((emitter) => !emitter.yieldsToPublicFile)),
    unlessCopied: pathsOf(EMITTERS.filter((emitter) => emitter.yieldsToPublicFile)),
  };
}
