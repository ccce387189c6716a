import type { ConfigFile, MenuItem } from '../../config/generated/config-file.js';
import { listOf, objectsOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { accentInStyles, firstAccent } from '../shared/brand-colour.js';
import { faviconOf, indexingOf, lineOfHtml, serviceName, shareImageOf, type HeadTag } from '../shared/branding.js';
import { outlineBetween, type Outline } from '../shared/outline.js';
import { filesBelow } from '../shared/files.js';
import { withoutEmpty, wordsOf } from '../shared/values.js';
import type { Language } from './languages.js';
import { linkTo, type Pages } from './pages.js';

/** The entries of `nav`. A group with no title gives its entries to the one above. */
export function menuOf(nav: JsonValue | undefined, pages: Pages, isTop = true): MenuItem[] {
  return objectsOf(nav).flatMap((item): MenuItem[] => {
    const link = textOf(item.link);
    const children = menuOf(item.items, pages, false);
    // The title is often a version, read from a package that is not installed.
    const title = wordsOf(item.text) ?? (isTop && children.length > 0 ? '…' : undefined);
    if (title === undefined || (link === undefined && children.length === 0)) return children;
    return [withoutEmpty({ title, url: link && linkTo(link, pages), children })];
  });
}

export function headOf(written: JsonValue | undefined): HeadTag[] {
  return listOf(written).flatMap((entry) => {
    const [tag, attributes] = listOf(entry);
    return typeof tag === 'string' ? { tag, attributes: objectAt(attributes) } : [];
  });
}

/** A picture that is named by a path, by `src`, or by `light` and `dark`. */
export function imageOf(written: JsonValue | undefined): { src: string; dark?: string; alt?: string } | undefined {
  const image = objectAt(written);
  const pathOf = (value: JsonValue | undefined): string | undefined => textOf(value) ?? textOf(objectAt(value).src);
  const src = pathOf(written) ?? pathOf(image.light) ?? pathOf(image.dark);
  if (src === undefined) return undefined;
  return withoutEmpty({ src, dark: image.light ? pathOf(image.dark) : undefined, alt: textOf(image.alt) });
}

export function siteOf({ values, theme, tag }: Language, head: HeadTag[], pages: Pages): ConfigFile['site'] {
  const logo = imageOf(theme.logo);
  const footer = objectAt(theme.footer);
  const notices = [footer.message, footer.copyright].flatMap((text) => lineOfHtml(text) ?? []);
  return withoutEmpty({
    title: textOf(values.title) ?? wordsOf(theme.siteTitle),
    description: textOf(values.description),
    locale: tag,
    logo: logo && { ...logo, ...(theme.siteTitle === false && { replaces_title: true }) },
    favicon: faviconOf(head),
    share_image: shareImageOf(head),
    outline: outlineOf(theme),
    indexing: indexingOf(head),
    announcement: announcementOf(objectAt(theme.banner), pages),
    links: objectsOf(theme.socialLinks).flatMap(({ icon, link, ariaLabel }) => {
      const url = textOf(link);
      return url === undefined ? [] : { title: textOf(ariaLabel) ?? serviceName(textOf(icon), url), url };
    }),
    footer: withoutEmpty({ copyright: notices.join(' ') || undefined }),
  });
}

/** One number is the only level that is listed. */
function outlineOf({ outline, aside }: JsonObject): Outline {
  const levels = objectAt(outline).level ?? outline;
  if (levels === false || aside === false) return false;
  const [first, last = first] = levels === 'deep' ? [2, 6] : [levels ?? []].flat();
  return outlineBetween(first, last);
}

export function stylesheetsOf(tree: SourceTree, project: string): string[] {
  const theme = joinPath(project, '.vitepress/theme');
  return filesBelow(tree, theme)
    .filter((path) => /\.s?css$/.test(path))
    .map((path) => joinPath(theme, path));
}

/** The theme's brand colour, under its present name or its earlier one, or else the colour for the browser's bar. */
export function accentOf(tree: SourceTree, stylesheets: string[], head: HeadTag[]): string | undefined {
  const forBrowser = head.filter(({ attributes }) => attributes.name === 'theme-color');
  return (
    accentInStyles(tree, stylesheets, '--vp-c-brand-1') ??
    accentInStyles(tree, stylesheets, '--vp-c-brand') ??
    firstAccent(forBrowser.map(({ attributes }) => textOf(attributes.content)))
  );
}

/** The default theme has no banner, but themes built on it write one so. */
function announcementOf(banner: JsonObject, pages: Pages): string | undefined {
  const words = wordsOf(banner.text)?.replace(/[\\[\]*_`<]/g, '\\$&');
  const link = textOf(banner.url) ?? textOf(banner.link);
  return words && link ? `[${words}](<${linkTo(link, pages)}>)` : words;
}
