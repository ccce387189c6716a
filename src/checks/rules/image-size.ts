import { about, notice } from '../../core/diagnostic.js';
import { formatBytes, MiB } from '../../core/limits.js';
import { parentOf } from '../../core/paths.js';
import { resolveLink } from '../../site/links/resolve-link.js';
import type { Rule } from '../rule.js';

const HEAVY_BYTES = 1 * MiB;
const RESIZABLE = /\.(?:png|jpe?g)$/i;

export const imageSize: Rule = {
  name: 'image-size',
  *check(pages, site) {
    const weighed = new Set<string>();
    for (const { page, facts } of pages) {
      for (const image of facts.images) {
        const { copy } = resolveLink(
          site,
          { edition: page.edition, page, folder: parentOf(image.file) },
          image.src,
          'image',
        );
        if (!copy || weighed.has(copy.file)) continue;
        if (site.loaded.config.images.resize && RESIZABLE.test(copy.file)) continue;
        weighed.add(copy.file);
        const bytes = copy.read().length;
        if (bytes <= HEAVY_BYTES) continue;
        yield about(
          [image.src],
          notice(
            'image-size',
            `"${image.src}" weighs ${formatBytes(bytes)}, which is slow on a phone. Scale it down, or save it as WebP or AVIF.${RESIZABLE.test(copy.file) ? ' Or set "images.resize".' : ''}`,
            image,
          ),
        );
      }
    }
  },
};
