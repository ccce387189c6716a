import type { Language, PublishedPage } from '../../source/conventions.js';
import type { Content, Locale, SiteContext } from '../site.js';
import { splitLocale } from './locales.js';
import { unlistedTranslations } from './unlisted-languages.js';

/** The pages that a language shows: its own, then the default language's that it lacks. */
export function contentsIn(site: SiteContext, all: Iterable<Content>, locale: Locale): Content[] {
  const contents = [...all];
  const own = contents.filter((content) => content.locale === locale);
  if (locale === site.locales[0]) return own;
  const ownKeys = new Set(own.map(({ key }) => key));
  const unlisted = unlistedTranslations(site, contents);
  const isLacking = (content: Content): boolean =>
    content.locale === site.locales[0] && !ownKeys.has(content.key) && !unlisted.has(content);
  return [...own, ...contents.filter(isLacking)];
}

export function languageOf(site: SiteContext, locale: Locale): Language {
  return { code: locale.code, isDefault: locale === site.locales[0] };
}

/** A page as a dialect sees it. */
export function publishedPageOf(site: SiteContext, content: Content): PublishedPage {
  const { file, isDocs, title, meta, document } = content;
  const inFolder = splitLocale(content.pathInFolder, site.locales);
  return {
    file,
    path: splitLocale(content.path, site.locales).path,
    pathInFolder: inFolder.locale === content.locale ? inFolder.path : content.pathInFolder,
    isDocs,
    frontMatter: document.summary.frontMatter.values,
    title,
    date: meta.date?.value,
  };
}
