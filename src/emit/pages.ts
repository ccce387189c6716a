import { homeOf, defaultEdition } from '../site/editions.js';
import { writtenHomeOf } from '../site/written-home.js';
import type { Emitter } from './emitter.js';
import { redirectPage } from './redirects.js';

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
      const forward = site.links.get(page)?.forward;
      yield {
        path,
        url: page.url,
        source: page.content?.file,
        render: () =>
          forward
            ? redirectPage(site, { from: page.url, to: forward.url, page: forward.page, edition: page.edition })
            : (page === home && untouched) || renderer.render(page),
      };
    }
  },
};
