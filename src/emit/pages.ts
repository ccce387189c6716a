import { homeOf, defaultEdition } from '../site/editions.js';
import { writtenHomeOf } from '../site/written-home.js';
import type { Emitter } from './emitter.js';

export const pages: Emitter = {
  kind: 'page',
  *files({ site, renderer }) {
    const { front_page: frontPage } = site.loaded.config;
    const untouched =
      frontPage.type === 'html' && !frontPage.layout ? site.loaded.html.frontPageBytes : writtenHomeOf(site)?.read();
    const home = homeOf(defaultEdition(site.current));
    for (const [path, claim] of site.table.entries()) {
      if (claim.kind !== 'page') continue;
      const { page } = claim;
      yield {
        path,
        url: page.url,
        source: page.content?.file,
        render: () => (page === home && untouched) || renderer.render(page),
      };
    }
  },
};
