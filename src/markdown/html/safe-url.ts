import { warning } from '../../core/diagnostic.js';
import type { PageState } from '../page-state.js';
import type { Element } from '../tree/nodes.js';
import { setOf } from '../tree/tags.js';
import { parseSrcset, schemeOf, urlKind } from '../urls.js';

/** Schemes that run code or read the reader's own files. Any other only hands the link to an application. */
const UNSAFE_SCHEMES = setOf('javascript vbscript livescript data blob file filesystem jar view-source');

/** Removes the element's URLs that could run code, unless the page's HTML is trusted. */
export function removeUnsafeUrls(element: Element, page: PageState): void {
  if (page.options.html === 'trusted') return;
  for (const [name, value] of Object.entries(element.attributes)) {
    const kind = urlKind(element.tag, name);
    if (!kind) continue;
    const urls = name === 'srcset' ? parseSrcset(value).map(({ url }) => url) : [value.trim()];
    for (const url of urls) {
      const scheme = schemeOf(url);
      if (!scheme || !UNSAFE_SCHEMES.has(scheme) || page.options.linkSchemes.includes(scheme)) continue;
      if (kind === 'image' && /^data:image\//i.test(url)) continue;
      Reflect.deleteProperty(element.attributes, name);
      const message = `A "${scheme}:" address is not safe to publish, so it was removed. Use a path or an https: URL.`;
      page.report(warning('html-unsafe-url', message, element.attributePlaces?.[name] ?? element.place));
    }
  }
}
