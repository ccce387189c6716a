import type { Emitter } from './emitter.js';

/** Each language and version as one long page, or as a few if it is very large. */
export const print: Emitter = {
  kind: 'page',
  async files({ site, renderer }) {
    if (site.printParts.size === 0) return [];
    const { printRenderer } = await import('../theme/print/print-renderer.js');
    return [...site.printParts.values()].flatMap((parts) => {
      const render = printRenderer(site, parts, renderer);
      return parts.map((part) => ({ path: part.page.outputPath, url: part.page.url, render: () => render(part) }));
    });
  },
};
