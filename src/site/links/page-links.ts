import { escapeHtml } from '../../core/escape.js';
import { parentOf } from '../../core/paths.js';
import type { Hole } from '../../markdown/document.js';
import type { Written } from '../../source/front-matter-types.js';
import type { Content, Page, PageLinks, Site } from '../site.js';
import { checkedUrl, referenceAsLink } from './checked-url.js';
import type { ImageSizer } from './image-sizes.js';
import { resolveLink } from './resolve-link.js';
import type { LinkKind, Target } from './target.js';

/** Fills a page's holes and resolves the URLs in its front matter, reporting those that are broken. */
export function resolvePageLinks(site: Site, page: Page, content: Content, sizeOf: ImageSizer): PageLinks {
  const { edition } = page;
  const { meta, file } = content;
  const origin = { edition, page, folder: parentOf(file) };
  const targets: Page[] = [];
  const record = (target: Target): Target => {
    if (target.page && target.page !== page) targets.push(target.page);
    return target;
  };

  const fill = (hole: Hole): string => {
    if (hole.kind === 'label') return escapeHtml(edition.translate(hole.raw));
    const from = hole.file === file ? origin : { ...origin, folder: parentOf(hole.file) };
    if (hole.kind === 'image-size') return sizeOf(resolveLink(site, from, hole.raw, 'image'));
    return escapeHtml(record(checkedUrl(site, from, hole.raw, hole.kind, hole)).url);
  };
  const resolve = ({ value, line }: Written, kind: LinkKind): Target => {
    const target = record(checkedUrl(site, origin, value, kind, { file, line }));
    // The sanitiser never sees front matter, so a scheme that could run script is dropped here.
    return /^(?!https?:|mailto:|tel:)[^/?#]*:/i.test(target.url) ? { url: '' } : target;
  };
  const resolveReference = ({ value, line }: Written): Target =>
    resolve({ value: referenceAsLink(site, origin, value), line }, 'link');
  const imageUrl = (written: Written | undefined): string | undefined => {
    const target = written && resolve(written, 'image');
    return target?.fault ? undefined : target?.url;
  };

  const successor = meta.deprecated?.successor && resolveReference(meta.deprecated.successor);
  return {
    holes: content.document.summary.holes.map(fill),
    targets,
    cover: imageUrl(meta.cover),
    featuredImage: imageUrl(meta.featuredImage),
    successor:
      successor?.url && !successor.fault
        ? { title: successor.page?.title ?? successor.url, url: successor.url }
        : undefined,
    related: [...new Set(meta.related.flatMap((written) => resolveReference(written).page ?? []))].filter(
      (other) => other !== page,
    ),
    heroActions: (meta.hero?.actions ?? []).map(({ link }) => workingUrl(resolve(link, 'link'))),
    features: meta.features.map(({ link }) => (link ? workingUrl(resolve(link, 'link')) : '')),
  };
}

function workingUrl({ url, fault }: Target): string {
  return fault?.severity === 'warning' ? '' : url;
}
