import { defaultEdition } from './editions.js';
import { loadImageSizer } from './links/image-sizes.js';
import { inlineHtml } from './links/inline-markdown.js';
import { workingUrl, type LinkChecker } from './links/link-checker.js';
import { resolveLink } from './links/resolve-link.js';
import { configOrigin, type LinkKind } from './links/target.js';
import type { Branding, Edition, ImageSize } from './site.js';

export async function resolveBranding(checker: LinkChecker, edition: Edition): Promise<Branding> {
  const { loaded, current } = checker.site;
  const { logo, favicon, share_image: shareImage, styles, scripts, links, announcement } = loaded.config.site;
  const resolve = (raw: string | undefined, kind: LinkKind, ...path: (string | number)[]): string | undefined => {
    // Every version looks as the current one does.
    const origin = configOrigin(kind === 'link' ? edition : defaultEdition(current));
    return (raw && workingUrl(checker.check(origin, raw, kind, loaded.placeOf('site', ...path)))) || undefined;
  };
  const shared = shareImage === 'generate' ? undefined : resolve(shareImage, 'image', 'share_image');
  const sizeOf = async (raw = ''): Promise<ImageSize | undefined> =>
    (await loadImageSizer())(resolveLink(checker.site, configOrigin(defaultEdition(current)), raw, 'image'));
  return {
    logo: resolve(logo?.src, 'image', 'logo', 'src'),
    darkLogo: resolve(logo?.dark, 'image', 'logo', 'dark'),
    favicon: resolve(favicon, 'image', 'favicon'),
    shareImage: shared,
    shareImageSize: shared === undefined ? undefined : await sizeOf(shareImage),
    styles: styles.flatMap((raw, index) => resolve(raw, 'media', 'styles', index) ?? []),
    scripts: scripts.flatMap((script, index) => {
      const src = resolve(script.src, 'media', 'scripts', index, 'src');
      return src === undefined ? [] : { ...script, src };
    }),
    links: links.flatMap(({ title, url: raw }, index) => {
      const url = resolve(raw, 'link', 'links', index, 'url');
      return url === undefined ? [] : { title, url };
    }),
    announcement:
      announcement &&
      (await inlineHtml(checker, configOrigin(edition), announcement, loaded.placeOf('site', 'announcement'))),
  };
}
