import { about, notice } from '../../core/diagnostic.js';
import { groupBy } from '../../core/group-by.js';
import type { Content, SiteContext } from '../site.js';

/** A folder that is named for a language, such as `de`, `pt-BR`, `ckb-IR` or `zh_Hans`. */
const LANGUAGE_FOLDER = /^([a-z]{2}|[a-z]{2,3}[-_](?:[a-z]{2}|[a-z]{4}|\d{3}))\//i;

/**
 * The pages in folders that are named for a language which `locales` lacks, and that mostly repeat the default
 * language's paths. They count as the default language's, but no other language should borrow them.
 */
export function unlistedTranslations({ locales }: SiteContext, pages: Content[]): Set<Content> {
  if (locales.length < 2) return new Set();
  const own = pages.filter(({ locale }) => locale === locales[0]);
  const keys = new Set(own.map(({ key }) => key));
  const folders = groupBy(own, ({ key }) => LANGUAGE_FOLDER.exec(key)?.[1] ?? '');
  const isTranslation = ([folder, inside]: [string, Content[]]): boolean => {
    const repeated = inside.filter(({ key }) => keys.has(key.slice(folder.length + 1)));
    return folder !== '' && repeated.length * 2 > inside.length && isLanguage(folder);
  };
  return new Set([...folders].filter(isTranslation).flatMap(([, inside]) => inside));
}

function isLanguage(folder: string): boolean {
  const [code = ''] = folder.split(/[-_]/);
  return new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(code) !== undefined;
}

export function reportUnlistedLanguages(site: SiteContext, contents: Content[]): void {
  const unlisted = [...unlistedTranslations(site, contents)];
  if (!unlisted[0]) return;
  const folders = [...new Set(unlisted.map(({ key }) => key.split('/')[0]))].join(', ');
  const message = `These folders hold translations that "locales" does not list, so they are published once, as part of the default language: ${folders}. Add each to "locales", or to "exclude".`;
  site.report(about([], notice('locale-unlisted', message, { file: unlisted[0].file })));
}
