import { about, error, notice } from '../../core/diagnostic.js';
import { joinPath, nameOf, parentOf } from '../../core/paths.js';
import { sitePathOf } from '../../source/mounts.js';
import { HOME_KEY } from '../editions.js';
import type { Candidate, SiteContext, VersionSource } from '../site.js';
import { isOptional, leaveOutOptional } from './candidates.js';
import { splitLocale } from './locales.js';

/** The default language's own folder as it is spelt, or an empty string if its pages lie at the root. */
export function defaultLocaleFolderOf({ locales: [{ code }] }: SiteContext, contents: Candidate[]): string {
  return contents.find((content) => isInFolder(content, code))?.path.slice(0, code.length) ?? '';
}

/** Gives each folder's own page the key `index`, and the root's to the front page. Drops what is displaced. */
export function assignKeys(site: SiteContext, version: VersionSource, contents: Candidate[]): Candidate[] {
  const inOwnFolder = (content: Candidate): boolean => isInFolder(content, site.locales[0].code);
  const keyOf = keyFinder(site, version, contents);
  const leaveOut = (content: Candidate, reason: string, fix: string): void => {
    version.files.publication.withhold(content.file, { kind: 'navigation', reason });
    version.report(about([], notice('page-displaced', `This file is left out, because ${reason}. ${fix}`, content)));
  };
  // The earlier of two namesakes stays: the one in the default language's own folder, and Markdown before MDX.
  const rankOf = (content: Candidate): number => (isOptional(version, content) ? 2 : inOwnFolder(content) ? 0 : 1);
  const kept = new Map<string, Candidate>();
  for (const content of contents.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const key = keyOf(content);
    const other = kept.get(`${content.locale.code}/${key}`);
    if (key === undefined) {
      leaveOut(content, 'the config\'s "front_page" names another home page', 'Rename it, or give it a "path".');
    } else if (!other) {
      kept.set(`${content.locale.code}/${key}`, key === content.key ? content : { ...content, key });
    } else if (isOptional(version, content)) {
      leaveOutOptional(version, content, `${site.displayPath(other.file)} is the same page`);
    } else if (inOwnFolder(other) && !inOwnFolder(content)) {
      leaveOut(content, `${other.path} is the same page in the default language`, 'Rename or remove one of them.');
    } else if (version.policy.namesakes === 'separate-pages') {
      // Its generator tells the two apart, and may give each an address of its own.
      kept.set(`${content.locale.code}/${content.file}`, {
        ...content,
        key: splitLocale(content.path, site.locales).path,
      });
    } else {
      const message = `This file and ${site.displayPath(other.file)} are the same page. Rename or remove one.`;
      version.report(about([key], error('route-clash', message, content)));
    }
  }
  return [...kept.values()];
}

/** Returns a function that gives a page its key, or undefined if another page has taken its place as the home. */
function keyFinder(
  site: SiteContext,
  version: VersionSource,
  contents: Candidate[],
): (content: Candidate) => string | undefined {
  const [defaultLocale] = site.locales;
  const frontPage = site.loaded.config.front_page;
  const frontFile =
    frontPage.type === 'markdown' ? joinPath(version.namedFolder, frontPage.file.normalize()) : undefined;
  const frontPath = frontFile && splitLocale(sitePathOf(version.mounts, frontFile) ?? '', site.locales).path;
  const isFront = ({ file, path }: Candidate): boolean =>
    file === version.readme || (!!frontPath && splitLocale(path, site.locales).path === frontPath);
  const localesWithFront = new Set(contents.filter(isFront).map(({ locale }) => locale));
  if (
    frontPage.type === 'markdown' &&
    version.isCurrent &&
    version.source === undefined &&
    !localesWithFront.has(defaultLocale)
  ) {
    const message = `The front page, ${frontPage.file}, is not a published page. Publish it, or name another file.`;
    site.report(error('front-page-unpublished', message, site.loaded.placeOf('front_page', 'file')));
  }
  const isHomeTaken = ({ locale }: Candidate): boolean =>
    localesWithFront.has(locale) ||
    frontPage.type === 'theme_index' ||
    (frontPage.type === 'html' && locale === defaultLocale);
  const isNamed = ({ key }: Candidate, name: string): boolean => nameOf(key).toLowerCase() === name;
  const folderIdOf = ({ locale, key }: Candidate): string => `${locale.code}/${parentOf(key)}`;
  const indexes = contents.filter((content) => isNamed(content, 'index') && !isOptional(version, content));
  const foldersWithIndex = new Set(indexes.map(folderIdOf));

  return (content) => {
    const { key, meta } = content;
    if (isFront(content)) return HOME_KEY;
    const atTakenHome = parentOf(key) === '' && isHomeTaken(content);
    if (isNamed(content, 'index') && atTakenHome) return meta.path || meta.slug ? 'index.md' : undefined;
    const standsForIndex = isNamed(content, 'readme') && !atTakenHome && !foldersWithIndex.has(folderIdOf(content));
    return isNamed(content, 'index') || standsForIndex ? joinPath(parentOf(key), 'index') : key;
  };
}

function isInFolder({ path }: Candidate, code: string): boolean {
  return code !== '' && path.toLowerCase().startsWith(`${code.toLowerCase()}/`);
}
