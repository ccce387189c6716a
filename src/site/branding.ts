import { escapeHtml } from '../core/escape.js';
import { memoize } from '../core/memoize.js';
import { defaultEdition } from './editions.js';
import { loadImageSizer } from './links/image-sizes.js';
import { inlineHtml } from './links/inline-markdown.js';
import { workingUrl, type LinkChecker } from './links/link-checker.js';
import { resolveLink } from './links/resolve-link.js';
import { configOrigin, type LinkKind } from './links/target.js';
import { inkOf } from './logo-ink.js';
import type { Branding, Edition, ImageSize, SitePaths } from './site.js';

/** The ink of the logo that both schemes share, or of the favicon in its place. Every edition has the same. */
const inkOfLogo = memoize(async (site: SitePaths): Promise<Branding['logoInk']> => {
  const { logo, favicon } = site.loaded.config.site;
  const written = logo?.src ?? favicon;
  if (written === undefined || logo?.dark) return undefined;
  const { copy, wanted } = resolveLink(site, configOrigin(defaultEdition(site.current)), written, 'image');
  const file = copy ?? wanted;
  return file && inkOf(file);
});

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
    logoInk: await inkOfLogo(checker.site),
    copyright: await copyrightOf(checker, edition),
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

async function copyrightOf(checker: LinkChecker, edition: Edition): Promise<Branding['copyright']> {
  const { loaded, title } = checker.site;
  const { copyright, copyright_text: plain } = loaded.config.site.footer;
  // Most lines have no markup, and need no parser.
  if (plain !== undefined || copyright === undefined || !/[\\`*_[<&{~]/.test(copyright)) {
    const text = plain ?? copyright ?? title;
    return { html: escapeHtml(text), text };
  }
  // An imported line's links were never checked, so a broken one must not fail a strict build.
  const place = loaded.placeOf('site', 'footer', 'copyright');
  const html = await inlineHtml(checker, configOrigin(edition), copyright, place, 'notice');
  const { decodeHTML } = await import('entities/decode');
  return { html, text: decodeHTML(html.replace(/<[^<>]*>/g, '')) };
}
