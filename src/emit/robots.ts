import type { Emitter } from './emitter.js';
import { SITEMAP } from './sitemap.js';

const ROBOTS = 'robots.txt';

export const robots: Emitter = {
  kind: 'meta',
  paths: () => [ROBOTS],
  yieldsToPublicFile: true,
  *files({ site }) {
    const sitemap = site.urls.absolute(site.urls.file(SITEMAP));
    const rules = site.loaded.config.site.indexing
      ? `Allow: /\n${sitemap ? `\nSitemap: ${sitemap}\n` : ''}`
      : 'Disallow: /\n';
    yield { path: ROBOTS, render: () => `User-agent: *\n${rules}` };
  },
};
