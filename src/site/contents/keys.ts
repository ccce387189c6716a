import { error, notice } from '../../core/diagnostic.js';
import { joinPath, nameOf, parentOf } from '../../core/paths.js';
import { HOME_KEY } from '../editions.js';
import type { Content, Site, SiteVersion } from '../site.js';
import { splitLocale } from './locales.js';

/** Gives each folder's own page the key `index`, and the root's to the front page. Drops what is displaced. */
export function assignKeys(site: Site, version: SiteVersion, contents: Content[]): Content[] {
  const [defaultLocale] = site.locales;
  const inOwnFolder = ({ path }: Content): boolean =>
    path.toLowerCase().startsWith(`${defaultLocale.code.toLowerCase()}/`);
  version.defaultLocaleFolder = contents.find(inOwnFolder)?.path.slice(0, defaultLocale.code.length) ?? '';

  const frontPage = site.loaded.config.front_page;
  const frontPath =
    frontPage.type === 'markdown' ? splitLocale(frontPage.file.normalize(), site.locales).path : undefined;
  const isFront = (content: Content): boolean =>
    content.file === version.readme ||
    (frontPath !== undefined && splitLocale(content.path, site.locales).path === frontPath);
  const localesWithFront = new Set(contents.filter(isFront).map(({ locale }) => locale));
  const isHomeTaken = ({ locale }: Content): boolean =>
    localesWithFront.has(locale) ||
    frontPage.type === 'theme_index' ||
    (frontPage.type === 'html' && locale === defaultLocale);
  const idOf = (content: Content, key: string): string => `${content.locale.code}/${key}`;
  const indexKeyOf = (content: Content): string => joinPath(parentOf(content.key), 'index');
  const isNamed = (content: Content, name: string): boolean => nameOf(content.key).toLowerCase() === name;
  const indexes = new Set(contents.filter((c) => isNamed(c, 'index')).map((c) => idOf(c, indexKeyOf(c))));

  const kept = new Map<string, Content>();
  const leaveOut = (content: Content, reason: string, fix: string): void => {
    version.files.omissions.set(content.file, { kind: 'navigation', reason });
    version.report(notice('page-displaced', `This file is left out, because ${reason}. ${fix}`, content));
  };
  // The default language's own folder goes first, so that its pages beat their namesakes at the root.
  for (const content of [...contents.filter(inOwnFolder), ...contents.filter((c) => !inOwnFolder(c))]) {
    const atTakenHome = parentOf(content.key) === '' && isHomeTaken(content);
    if (isFront(content)) content.key = HOME_KEY;
    else if (isNamed(content, 'index') && atTakenHome) {
      if (!content.meta.path && !content.meta.slug) {
        leaveOut(content, 'the config\'s "front_page" names another home page', 'Rename it, or give it a "path".');
        continue;
      }
      content.key = 'index.md';
    } else if (isNamed(content, 'index')) content.key = indexKeyOf(content);
    else if (isNamed(content, 'readme') && !atTakenHome && !indexes.has(idOf(content, indexKeyOf(content)))) {
      content.key = indexKeyOf(content);
    }
    const other = kept.get(idOf(content, content.key));
    if (!other) kept.set(idOf(content, content.key), content);
    else if (inOwnFolder(other) && !inOwnFolder(content)) {
      leaveOut(content, `${other.path} is the same page in the default language`, 'Rename or remove one of them.');
    } else {
      version.report(
        error(
          'route-clash',
          `This file and ${site.displayPath(other.file)} are the same page. Rename or remove one.`,
          content,
        ),
      );
    }
  }
  if (frontPath !== undefined && version.ref === undefined && !localesWithFront.has(defaultLocale)) {
    const message = `The front page, ${frontPath}, is not a published page. Publish it, or name another file.`;
    site.report(error('front-page-unpublished', message, site.loaded.placeOf('front_page', 'file')));
  }
  return [...kept.values()];
}
