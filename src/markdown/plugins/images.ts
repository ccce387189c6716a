import type { Plugin } from '../plugin.js';
import { addClass, visitElements } from '../tree/nodes.js';

const SCHEME_FRAGMENT = /#(?:gh-(dark|light)-mode-only|only-(dark|light))$/;

/** Images for one colour scheme, and lazy loading for all but the first, which is often in the first screen. */
export const images: Plugin = {
  finish(page) {
    if (!page.mentions(/!\[|<img/i)) return;
    let isFirst = true;
    visitElements(page.tree.root, (image) => {
      if (image.tag !== 'img') return;
      const { attributes } = image;
      const match = SCHEME_FRAGMENT.exec(attributes.src ?? '');
      if (match) {
        attributes.src = match.input.slice(0, match.index);
        addClass(image, `zp-${match[1] ?? match[2]}-only`);
      }
      if (!isFirst) attributes.loading ??= 'lazy';
      isFirst = false;
    });
  },
};
