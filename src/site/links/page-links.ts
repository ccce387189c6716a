import { escapeHtml } from '../../core/escape.js';
import { parentOf } from '../../core/paths.js';
import type { Hole } from '../../markdown/document.js';
import type { Written } from '../../source/front-matter-types.js';
import { excerptOf } from '../editions.js';
import { firstUrlOf } from '../navigation/nodes.js';
import type { Content, NavigationNode, Page, PageLinks, Position } from '../site.js';
import { loadImageSizer, type ImageSizer } from './image-sizes.js';
import { inlineHtml } from './inline-markdown.js';
import { referenceAsLink, workingUrl, type LinkChecker } from './link-checker.js';
import { resolveLink } from './resolve-link.js';
import { sourceLink, SymbolLinks } from './symbols.js';
import type { LinkKind, Origin, Target } from './target.js';

type PageOrigin = Origin & { page: Page };

interface HoleHelpers {
  sizeOf: ImageSizer;
  symbols: SymbolLinks;
  position: Position | undefined;
  /** Gathers what the page links to. */
  targets: Target[];
}

/** Fills every page's holes and resolves the URLs in its front matter, reporting those that are broken. */
export async function resolvePageLinks(
  checker: LinkChecker,
  pages: Page[],
  positions: ReadonlyMap<Page, Position>,
): Promise<Map<Page, PageLinks>> {
  const hasImages = pages.some(({ content }) => content && showsImage(content));
  const sizeOf = hasImages ? await loadImageSizer() : (): undefined => undefined;
  const links = new Map<Page, PageLinks>();
  const symbols = new SymbolLinks(checker.site);
  for (const page of pages) {
    const { content, edition } = page;
    if (!content) continue;
    const origin = { edition, page, folder: parentOf(content.file) };
    const { banner } = content.meta;
    const targets: Target[] = [];
    const holes = fillHoles(checker, origin, content, { sizeOf, symbols, position: positions.get(page), targets });
    links.set(page, {
      holes,
      forward: forwardOf(checker, origin, content),
      ...frontMatterLinks(checker, origin, content, { sizeOf, targets }),
      targets: targets.flatMap((target) => (target.page && target.page !== page ? target.page : [])),
      banner: banner && (await inlineHtml(checker, origin, banner.value, { file: content.file, line: banner.line })),
    });
  }
  symbols.reportForeign();
  return links;
}

/** A target that leads nowhere is said, and the page is then shown as it is. */
function forwardOf(checker: LinkChecker, origin: PageOrigin, { meta, file }: Content): PageLinks['forward'] {
  if (!meta.redirectTo || origin.edition.version.policy.redirectingPage !== 'redirect') return undefined;
  const { url, page, fault } = checker.check(origin, meta.redirectTo.value, 'link', { file, line: 1 }, 'notice');
  // Two such pages that named each other would never let the reader go.
  const mayLoop = page?.content?.meta.redirectTo !== undefined;
  return (fault && !page) || mayLoop || url === '' ? undefined : { url, page };
}

function showsImage({ meta, document }: Content): boolean {
  return Boolean(meta.featuredImage ?? meta.cover) || document.summary.holes.some(({ kind }) => kind === 'image-size');
}

function fillHoles(
  checker: LinkChecker,
  origin: PageOrigin,
  { file, document }: Content,
  { sizeOf, symbols, position, targets }: HoleHelpers,
): string[] {
  return document.summary.holes.map((hole: Hole): string => {
    if (hole.kind === 'label') return escapeHtml(origin.edition.translate(hole.raw));
    if (hole.kind === 'children') return childCards(position?.node);
    if (hole.kind === 'symbol') return symbols.open(hole, origin.page, targets);
    if (hole.kind === 'symbol-end') return symbols.close();
    if (hole.kind === 'source') return sourceLink(hole, origin.edition);
    // Only those who make the smaller copies know which are worth having.
    if (hole.kind === 'srcset') return '';
    const from = hole.file === file ? origin : { ...origin, folder: parentOf(hole.file) };
    if (hole.kind === 'image-size') {
      const size = sizeOf(resolveLink(checker.site, from, hole.raw, 'image'));
      return size ? ` width="${size.width}" height="${size.height}"` : '';
    }
    const target = checker.check(from, hole.raw, hole.kind, hole);
    targets.push(target);
    return escapeHtml(target.url);
  });
}

function frontMatterLinks(
  checker: LinkChecker,
  origin: PageOrigin,
  { file, meta }: Content,
  { sizeOf, targets }: { sizeOf: ImageSizer; targets: Target[] },
): Omit<PageLinks, 'holes' | 'targets'> {
  const { site } = checker;
  const resolve = ({ value, line }: Written, kind: LinkKind): Target => {
    const target = checker.check(origin, value, kind, { file, line });
    targets.push(target);
    // The sanitiser never sees front matter, so a scheme that could run script is dropped here.
    return /^(?!https?:|mailto:|tel:)[^/?#]*:/i.test(target.url) ? { url: '' } : target;
  };
  const asLink = ({ value, line }: Written): Written => ({ value: referenceAsLink(site, origin, value), line });
  const image = (written: Written | undefined): Target | undefined => {
    // A generator's theme may have looked for the picture in a folder of its own.
    const { version } = origin.edition;
    const isLenient = version.policy.reporting === 'lenient';
    const fault = isLenient && written && resolveLink(site, origin, written.value, 'image').fault;
    if (fault) return void version.report({ ...fault, severity: 'notice', file, line: written.line });
    const target = written && resolve(written, 'image');
    return target?.fault ? undefined : target;
  };
  // Other generators have these keys too, in looser senses, so one that leads nowhere is only passed over.
  const optionalImage = (written: Written | undefined): string | undefined =>
    written && !resolveLink(site, origin, written.value, 'image').fault ? image(written)?.url : undefined;
  const neighbour = (written: Written | false | undefined): Page | false | undefined =>
    written && resolveLink(site, origin, asLink(written).value, 'link').page;
  // Only a page is shown as related, so a file that is named here is looked up and never published.
  const relatedPage = (written: Written): Page | undefined => {
    const link = asLink(written);
    const { wanted, fault } = resolveLink(site, origin, link.value, 'link');
    // Under another generator the key was the project's own, and may hold anything.
    return wanted || (fault && origin.edition.version.policy.reporting === 'lenient')
      ? undefined
      : resolve(link, 'link').page;
  };

  const successor = meta.deprecated?.successor && resolve(asLink(meta.deprecated.successor), 'link');
  const heroImage = optionalImage(meta.hero?.image?.src);
  const [cover, featuredImage] = [image(meta.cover), image(meta.featuredImage)];
  const shared = featuredImage ?? cover;
  return {
    cover: cover?.url,
    featuredImage: featuredImage?.url,
    shareImageSize: shared && sizeOf(shared),
    successor:
      successor?.url && !successor.fault
        ? { title: successor.page?.title ?? successor.url, url: successor.url }
        : undefined,
    related: [...new Set(meta.related.flatMap((written) => relatedPage(written) ?? []))].filter(
      (other) => other !== origin.page,
    ),
    previous: neighbour(meta.previous),
    next: neighbour(meta.next),
    heroActions: (meta.hero?.actions ?? []).map(({ link }) => workingUrl(resolve(link, 'link'))),
    heroImage: heroImage ? { src: heroImage, dark: optionalImage(meta.hero?.image?.dark) } : undefined,
    features: meta.features.map(({ link }) => (link ? workingUrl(resolve(link, 'link')) : '')),
    featureImages: meta.features.map(({ image }) => optionalImage(image) ?? ''),
  };
}

/** Cards for the sidebar's entries below a page, or else for those beside it. */
function childCards(node: NavigationNode | undefined): string {
  const entries = node?.children.length
    ? node.children
    : (node?.parent?.children.filter((other) => other !== node) ?? []);
  const cards = entries.map((entry) => {
    const excerpt = entry.description ?? (entry.page ? excerptOf(entry.page) : '');
    const title = `<p class="zp-card__title"><a href="${escapeHtml(firstUrlOf(entry))}">${escapeHtml(entry.title)}</a></p>`;
    return `<div class="zp-card">${title}${excerpt && `<p>${escapeHtml(excerpt)}</p>`}</div>`;
  });
  return cards.length > 0 ? `<div class="zp-cards">${cards.join('')}</div>\n` : '';
}
